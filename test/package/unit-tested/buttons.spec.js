/* global expect */
// What an application's tests do. There is no shim here, and none in any configuration.
import { screen, waitFor, within } from '@testing-library/dom';
import { cleanup, render } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { configure } from 'app-buttons';
import { createElement } from 'react';

const button = (name) => screen.getByRole('button', { name });

let requests, errors;
console.error = (error) => errors.push(error);
window.addEventListener('error', (event) => errors.push(event.error));

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (form.closest('dialog')) return;
  event.preventDefault();
  const fields = new URLSearchParams([...new FormData(form, event.submitter)]);
  fields.sort();
  requests.push(`${new URL(form.action).pathname} ${decodeURIComponent(fields)}`);
});

beforeEach(() => {
  [requests, errors] = [[], []];
  document.head.innerHTML = '<meta name="csrf-token" content="secret">';
});

afterEach(() => {
  cleanup();
  configure({ confirm: null });
  document.body.innerHTML = '';
  expect(errors).toEqual([]);
});

test('finds each control by its role straight after rendering', () => {
  document.body.innerHTML = `
    <app-button>Save</app-button>
    <app-button href="/help">Help</app-button>
    <app-button-to action="/cards/7" icon="trash" aria-label="Remove"></app-button-to>`;
  expect(screen.getAllByRole('button')).toEqual([button('Save'), button('Remove')]);
  expect(screen.getByRole('link', { name: 'Help' }).getAttribute('href')).toBe('/help');
});

test('runs a click handler of React once, and none while disabled', async () => {
  let clicks = 0;
  const view = (disabled) =>
    createElement('app-button', { type: 'button', disabled, onClick: () => clicks++ }, 'Add');
  const { rerender } = render(view(false));
  await userEvent.click(button('Add'));
  rerender(view(true));
  await waitFor(() => expect(button('Add').disabled).toBe(true));
  await userEvent.click(button('Add'));
  expect(clicks).toBe(1);
});

test('submits a form by click and by Enter', async () => {
  document.body.innerHTML = `
    <form action="/posts" method="post">
      <input name="title" aria-label="Title"><app-button name="do" value="save">Save</app-button>
    </form>`;
  await userEvent.click(button('Save'));
  await userEvent.type(screen.getByRole('textbox'), 'Hi{Enter}');
  expect(requests).toEqual(['/posts do=save&title=', '/posts do=save&title=Hi']);
});

test('sends formmethod="delete" in place of the verb of its form', async () => {
  document.body.innerHTML = `
    <form action="/posts/1" method="post">
      <input type="hidden" name="_method" value="patch">
      <app-button formmethod="delete">Delete</app-button><app-button>Save</app-button>
    </form>`;
  await userEvent.click(button('Delete'));
  await userEvent.click(button('Save'));
  expect(requests).toEqual(['/posts/1 _method=delete', '/posts/1 _method=patch']);
});

test('sends the fields of a button-to, and none of the form around it', async () => {
  document.body.innerHTML = `
    <form action="/payments" method="post">
      <input name="amount" required>
      <app-button-to action="/cards/7" method="delete" params='{"why":{"age":3}}'>
        <input type="hidden" name="from" value="list">Remove
      </app-button-to>
    </form>`;
  await userEvent.click(button('Remove'));
  expect(requests).toEqual(['/cards/7 _method=delete&_token=secret&from=list&why[age]=3']);
});

test("sends a button-to that has a server's control and fallback form", async () => {
  document.body.innerHTML = `
    <form action="/payments" method="post">
      <app-button-to action="/cards/7" method="delete">
        <button type="submit" class="app-button" form="fallback">Remove</button>
      </app-button-to>
    </form>
    <form id="fallback" action="/stale" method="post" hidden data-app-fallback></form>`;
  await userEvent.click(button('Remove'));
  expect(requests).toEqual(['/cards/7 _method=delete&_token=secret']);
});

test('finds a label that has markup, and renders a button-to in React', async () => {
  const label = [createElement('b', { key: 1 }, 'Remove'), ' all'];
  render(createElement('app-button-to', { action: '/a', params: { n: 1 } }, label));
  await userEvent.click(button('Remove all'));
  expect(requests).toEqual(['/a _token=secret&n=1']);
  document.body.insertAdjacentHTML('beforeend', '<app-button><b>Add</b> one</app-button>');
  expect(button('Add one').type).toBe('submit');
});

test('asks before it sends, and sends nothing when declined', async () => {
  document.body.innerHTML = '<app-button-to action="/a" confirm="Sure?">Remove</app-button-to>';
  async function answer(name) {
    await userEvent.click(button('Remove'));
    const dialog = await screen.findByRole('alertdialog', { name: 'Sure?' });
    expect(requests).toEqual([]);
    await userEvent.click(within(dialog).getByRole('button', { name }));
    await waitFor(() => expect(screen.queryByRole('alertdialog')).toBe(null));
  }
  await answer('Cancel');
  await answer('Confirm');
  await waitFor(() => expect(requests).toEqual(['/a _token=secret']));
});

test('asks a configured function in place of the dialog', async () => {
  const questions = [];
  configure({ confirm: (question) => questions.push(question) > 0 });
  document.body.innerHTML = '<app-button-to action="/a" confirm="Sure?">Remove</app-button-to>';
  await userEvent.click(button('Remove'));
  await waitFor(() => expect(requests).toEqual(['/a _token=secret']));
  expect(questions).toEqual(['Sure?']);
});

test('drops presses while it is busy', async () => {
  document.body.innerHTML = '<app-button type="button">Sync</app-button>';
  const element = document.querySelector('app-button');
  const jobs = [];
  element.addEventListener('click', () => element.busyUntil(new Promise((end) => jobs.push(end))));
  await userEvent.dblClick(button('Sync'));
  expect([jobs.length, button('Sync').getAttribute('aria-disabled')]).toEqual([1, 'true']);
  jobs[0]();
  await waitFor(() => expect(button('Sync').hasAttribute('aria-disabled')).toBe(false));
});

test('flips a toggle', async () => {
  document.body.innerHTML = '<app-button toggle>Bold</app-button>';
  await userEvent.click(screen.getByRole('button', { pressed: false }));
  expect(screen.getByRole('button', { pressed: true })).toBe(button('Bold'));
});
