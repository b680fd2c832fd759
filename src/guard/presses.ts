// Has each click and submit event judged, and offers those that go on to the senders.
import { swallow } from '../dom/listeners.js';
import { isForm, unshadowed } from '../dom/nodes.js';
import { activitiesAt } from './busy.js';
import { isRetired } from './copies.js';
import { admit, judge, type JudgedPress, pressOf } from './judge.js';
import { requestWriting } from './request-writer.js';
import { buttonBehind, isLookedAfter } from './scope.js';
import { browser } from './senders/browser.js';
import { type Integration, integrations } from './senders/integration.js';
import { script } from './senders/page-script.js';
import { Submission } from './submission.js';
import { controlOf, formSubmittedBy, isWrapper, type Wrapper } from './wrapper.js';

function senders(): Integration[] {
  return isRetired ? [] : [browser, script, ...integrations];
}

function isNativeButton(node: EventTarget): node is HTMLElement {
  const element = node as HTMLElement;
  if (/^(button|input)$/.test(element.localName) && formSubmittedBy(element)) return true;
  return !isForm(element) && activitiesAt(element).length > 0;
}

function onWrapperClick(event: MouseEvent, button: Wrapper, repeat: () => void): void {
  const press = pressOf(button, event);
  press.isTaken = integrations.some((each) => each.takesClick?.(button));
  // Beside the control, a click presses nothing. Yet the element's own listeners would hear it.
  if (!event.composedPath().includes(button.control)) {
    const verdict = judge(press);
    if (verdict === 'drop' || verdict === 'ask to resend') swallow(event);
  } else if (admit(press, repeat)) {
    offerClick(press);
  }
}

function onNativeClick(event: MouseEvent, control: HTMLElement, repeat: () => void): void {
  const press = pressOf(control, event);
  const { form } = press;
  if (form && buttonBehind(form, control) !== control) press.button = undefined;
  if (admit(press, repeat) && form && isLookedAfter(form)) offerClick(press);
}

function offerClick(press: JudgedPress): void {
  const submission = Submission.offer(press);
  if (press.button) for (const sender of senders()) sender.onClick?.(submission, press.button);
}

export function guardClick(event: MouseEvent): void {
  const path = event.composedPath();
  const button = path.find(isWrapper) ?? path.find(isNativeButton);
  // A click in a shadow root passes the listeners of the window and of that root.
  if (!button || Submission.of(event)) return;

  // The copy keeps the modifier keys, so a link still opens where the user meant it to.
  const repeat = (): boolean => controlOf(button).dispatchEvent(new MouseEvent('click', event));
  if (isWrapper(button)) onWrapperClick(event, button, repeat);
  else onNativeClick(event, button, repeat);
}

export function guardSubmit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  const links = senders().map((sender) => sender.beforeSubmit?.(event, form));
  const submitter = event.submitter as HTMLButtonElement | null;
  const button = buttonBehind(form, submitter);
  const link = button ? undefined : links.find((each): each is HTMLElement => !!each);
  const repeat = (): void => unshadowed(form).requestSubmit(submitter);
  if (!admit({ event, form, submitter, button, link }, repeat)) return;

  const submission = Submission.offer({ event, form, submitter, button: button ?? link });
  for (const sender of senders()) sender.onSubmit?.(submission, form);
}

export function tellOfReading(event: FormDataEvent, form: HTMLFormElement): void {
  requestWriting?.completeData(form, event.formData);
  for (const sender of senders()) sender.onRead?.(form, event.formData);
}
