/* global expect */
// An application that has only the guard, and native buttons.
import { screen, waitFor } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { busyUntil } from 'app-buttons/guard';

const errors = [];
console.error = (error) => errors.push(error);
window.addEventListener('error', (event) => errors.push(event.error));

afterEach(() => {
  document.body.innerHTML = '';
  expect(errors).toEqual([]);
});

test('defines no element', () => {
  expect(customElements.get('app-button')).toBe(undefined);
});

test('drops a second press until the first has its answer', async () => {
  document.body.innerHTML = '<form method="post" data-app-guard><button>Pay</button></form>';
  const button = screen.getByRole('button', { name: 'Pay' });
  const answers = [];
  document.forms[0].addEventListener('submit', (event) => {
    event.preventDefault();
    busyUntil(button, new Promise((resolve) => answers.push(resolve)));
  });

  await userEvent.click(button);
  await userEvent.click(button);
  expect([answers.length, button.hasAttribute('data-busy')]).toEqual([1, true]);

  answers[0]();
  await waitFor(() => expect(button.hasAttribute('data-busy')).toBe(false));
  await userEvent.click(button);
  expect(answers.length).toBe(2);
  answers[1]();
});
