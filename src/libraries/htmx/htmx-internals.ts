// The private state that htmx keeps on an element, as read in 1.9.12 and 2.0.11. htmx 4 has none
// of that name. Where it is missing, these do nothing.

interface State {
  lastButtonClicked?: Element | null;
}

function stateOf(element: Element): State | undefined {
  return (element as { 'htmx-internal-data'?: State })['htmx-internal-data'];
}

/** Imported as a module htmx has no global, and only this shows that it acts on the element. */
export function isProcessed(element: Element): boolean {
  return !!stateOf(element);
}

/** htmx takes the button that was last clicked or focused for the submitter, which it may not be. */
export function tellSubmitter(form: HTMLFormElement, submitter: Element | null): void {
  const state = stateOf(form);
  if (state) state.lastButtonClicked = submitter;
}
