/* global expect */
// The core with the add-ons that need no library, in a DOM that has no layout and no popovers.
import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import 'app-buttons/core';
import 'app-buttons/locales';
import 'app-buttons/menu';
import 'app-buttons/tooltip';

const errors = [];
console.error = (error) => errors.push(error);
window.addEventListener('error', (event) => errors.push(event.error));

afterEach(() => {
  document.body.innerHTML = '';
  expect(errors).toEqual([]);
});

test('finds a button by its tooltip, and hovers and focuses it', async () => {
  document.body.innerHTML = '<app-button type="button" icon="star" tooltip="Star"></app-button>';
  const button = screen.getByRole('button', { name: 'Star' });
  await userEvent.hover(button);
  await userEvent.tab();
  expect(document.activeElement).toBe(button);
});

test("presses a menu's opener and an item", async () => {
  document.body.innerHTML = `
    <app-button type="button" popovertarget="more" caret>More</app-button>
    <div id="more" class="app-button-menu" popover>
      <app-button-to action="/7/archive">Archive</app-button-to>
    </div>`;
  const sent = [];
  const onSubmit = (event) => (event.preventDefault(), sent.push(event.target.action));
  document.addEventListener('submit', onSubmit, { once: true });
  await userEvent.click(screen.getByRole('button', { name: 'More' }));
  await userEvent.click(screen.getByText('Archive'));
  expect(sent.map((url) => new URL(url).pathname)).toEqual(['/7/archive']);
});

test('asks in the language of the page', async () => {
  document.body.innerHTML = `
    <p lang="de"><app-button-to action="/7" confirm="Sicher?">Entfernen</app-button-to></p>`;
  await userEvent.click(screen.getByRole('button', { name: 'Entfernen' }));
  await userEvent.click(await screen.findByRole('button', { name: 'Abbrechen' }));
  expect(screen.queryByText('Sicher?')).toBe(null);
});
