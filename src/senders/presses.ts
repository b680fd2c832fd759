// Hears each press before the page does, has it judged, and offers it to the senders.
import { isForm, rootOf, unshadowed } from '../core/dom.js';
import { listen, swallow } from '../core/listeners.js';
import { completeFormData } from '../guard/form-data.js';
import { admit, judge, pressOf } from '../guard/judge.js';
import { buttonBehind } from '../guard/scope.js';
import { Submission } from '../guard/submission.js';
import { controlOf, isWrapper } from '../request/wrapper.js';
import { browser } from './browser.js';
import { addWindow, type Integration, integrations } from './integration.js';

function senders(): Integration[] {
  return [browser, ...integrations];
}

function onClick(event: MouseEvent): void {
  const path = event.composedPath();
  const button = path.find(isWrapper);
  // A click in a shadow root passes the listeners of the window and of that root.
  if (!button || Submission.of(event)) return;

  const control = controlOf(button);
  const press = pressOf(button, event);
  if (!path.includes(control)) {
    if (judge(press) === 'drop') swallow(event);
    return;
  }
  // The copy keeps the modifier keys, so a link still opens where the user meant it to.
  const repeat = (): boolean => controlOf(button).dispatchEvent(new MouseEvent('click', event));
  if (!admit(press, repeat)) return;

  const submitter = press.form && (control as HTMLButtonElement);
  const submission = new Submission({ ...press, submitter });
  for (const sender of senders()) sender.onClick?.(submission, button);
}

function onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
  const links = senders().map((sender) => sender.beforeSubmit?.(event, form));
  const submitter = event.submitter as HTMLButtonElement | null;
  const button = buttonBehind(form, submitter);
  const link = button ? undefined : links.find((each): each is HTMLElement => !!each);
  const repeat = (): void => unshadowed(form).requestSubmit(submitter);
  if (!admit({ event, form, button, link }, repeat)) return;

  const submission = new Submission({ event, form, submitter, button: button ?? link });
  for (const sender of senders()) sender.onSubmit?.(submission, form);
}

function onFormData(event: FormDataEvent, form: HTMLFormElement): void {
  completeFormData(form, event.formData);
  for (const sender of senders()) sender.onRead?.(form, event.formData);
}

/** Listens for an event of the root's own forms. Those of a form that is slotted in pass it too. */
export function listenToForms<E extends Event>(
  target: EventTarget,
  root: Node,
  type: string,
  listener: (event: E, form: HTMLFormElement) => void,
): void {
  listen(target, type, (event: E) => {
    if (isForm(event.target) && rootOf(event.target) === root) listener(event, event.target);
  });
}

/** `target` is the shadow root, or a document's window. */
export function listenForPresses(target: Window | ShadowRoot, root: Document | ShadowRoot): void {
  if (target !== root) {
    browser.listen!(target as Window);
    addWindow(target as Window);
  }
  listen(target, 'click', onClick);
  listenToForms(target, root, 'submit', onSubmit);
  listenToForms(target, root, 'formdata', onFormData);
}
