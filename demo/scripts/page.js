/* global demo */
// What any server-rendered application does around a request. It calls nothing of the package.
window.demo = {
  tell({ notice = '', error }) {
    const region = document.querySelector('#notice');
    region.classList.toggle('error', !!error);
    region.textContent = error ?? notice;
  },
};

/** Notes the user's place, and what they have put in the fields that this request leaves out. */
function rememberPlace({ target: form }) {
  const { activeElement } = document;
  const drafts = [...document.querySelectorAll('[data-draft]')]
    .filter((field) => field.form !== form)
    .filter((field) => field.checked || field.value !== field.defaultValue)
    .map(({ id, value, checked }) => ({ id, value, checked }));
  sessionStorage.place = JSON.stringify({
    path: location.pathname,
    top: scrollY,
    focus: activeElement.closest('[id]')?.id,
    isByKeys: activeElement.matches(':focus-visible'),
    drafts,
  });
}

function takePlace() {
  const place = JSON.parse(sessionStorage.place ?? '{}');
  delete sessionStorage.place;
  return place.path === location.pathname ? place : {};
}

function returnToPlace() {
  const { top, focus, isByKeys = true, drafts = [] } = takePlace();
  for (const { id, value, checked } of drafts) {
    Object.assign(document.getElementById(id) ?? {}, { value, checked });
  }
  if (top) scrollTo({ top });
  // The server names another element where the pressed one is gone.
  const next = document.getElementById(document.querySelector('main').dataset.focus || focus);
  next?.focus({ preventScroll: !isByKeys, focusVisible: isByKeys });
}

function onSubmit(event) {
  rememberPlace(event);
  // The last result would be taken for this request's.
  demo.tell({});
}

document.addEventListener('submit', onSubmit, { capture: true });
for (const type of ['DOMContentLoaded', 'turbo:render', 'htmx:afterSettle']) {
  document.addEventListener(type, returnToPlace);
}
for (const type of ['turbo:fetch-request-error', 'htmx:sendError']) {
  document.addEventListener(type, () =>
    demo.tell({ error: 'The server did not answer. Check the connection, and try again.' }),
  );
}
// A browser may keep a page for Back although it is marked `no-store`.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
