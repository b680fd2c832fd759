// Has each click and submit event judged, and offers those that go on to the senders.
import { hideNotice } from '../dialog/notice.js';
import { isHidden, swallow } from '../dom/listeners.js';
import { isForm, unshadowed } from '../dom/nodes.js';
import { partOf } from '../dom/parts.js';
import { currentInput } from '../dom/user-input.js';
import { warn } from '../dom/warn.js';
import { activitiesAt, hasWriteUnderWay } from './busy.js';
import { isRetired } from './copies.js';
import type { JudgedPress } from './facts.js';
import { admit, isUnavailable, judge, pressOf } from './judge.js';
import { requestWriting } from './request-writer.js';
import { buttonBehind, followsEveryClick, guardSettingOf, isLookedAfter } from './scope.js';
import { browser } from './senders/browser.js';
import { type Integration, integrations } from './senders/integration.js';
import { script } from './senders/page-script.js';
import { Submission } from './submission.js';
import { isControl } from './user-acts.js';
import { controlOf, isWrapper, type Wrapper } from './wrapper.js';

function senders(): Integration[] {
  return isRetired ? [] : [browser, script, ...integrations];
}

function isNativeButton(node: EventTarget): node is HTMLElement {
  return isControl(node) || (!isForm(node) && activitiesAt(node as Element).length > 0);
}

function offerClick(press: JudgedPress): void {
  const submission = Submission.offer(press);
  if (press.button) for (const sender of senders()) sender.onClick?.(submission, press.button);
}

function onWrapperClick(press: JudgedPress, button: Wrapper, repeat: () => void): void {
  // Beside the control, a click presses nothing. Yet the element's own listeners would hear it.
  if (!press.event.composedPath().includes(button.control)) {
    const verdict = judge(press);
    if (verdict !== 'send' && typeof verdict === 'string') swallow(press.event);
  } else if (admit(press, repeat)) {
    offerClick(press);
  }
}

function onNativeClick(press: JudgedPress, control: HTMLElement, repeat: () => void): void {
  const { form } = press;
  if (form && buttonBehind(form, control) !== control) press.button = undefined;
  if (!admit(press, repeat)) return;
  const isMethodLink = integrations.some((each) => each.isMethodLink?.(control));
  const isFollowed = form
    ? !!press.button || isLookedAfter(form)
    : followsEveryClick(control) || (isMethodLink && guardSettingOf(press) === 'on');
  if (isFollowed) offerClick(press);
}

const isDialog = (node: EventTarget): boolean => !isForm(node) && partOf(node as Node) === 'dialog';

export function guardClick(event: MouseEvent): void {
  const path = event.composedPath();
  // A click in a shadow root passes the listeners of the window and of that root.
  if (Submission.of(event) || path.some(isDialog)) return;
  const input = currentInput();
  // The first click has answered our dialog, and this one has fallen on what lay under it.
  if (input?.isRest && input.gesture.path.some(isDialog)) return swallow(event);

  const button = path.find(isWrapper) ?? path.find(isNativeButton);
  if (!button) return;
  const press = pressOf(button, event);
  press.isTaken = integrations.some(
    (each) => each.takesClick?.(button) || each.isMethodLink?.(button),
  );
  // The copy keeps the modifier keys, so a link still opens where the user meant it to.
  const repeat = (): boolean => controlOf(button).dispatchEvent(new MouseEvent('click', event));
  if (isWrapper(button)) onWrapperClick(press, button, repeat);
  else onNativeClick(press, button, repeat);

  if (DEVELOPMENT && event.detail === 3 && isHidden(event) && !isUnavailable(press)) {
    warn(
      button,
      'a quick series of clicks sends only once. If each click is to count, write data-app-guard="false" on it.',
    );
  }
}

export function guardSubmit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  const link = senders()
    .map((sender) => sender.beforeSubmit?.(event, form))
    .find((each): each is HTMLElement => !!each);
  const submitter = event.submitter as HTMLButtonElement | null;
  const press = { event, form, submitter, button: buttonBehind(form, submitter) };
  const repeat = (): void => unshadowed(form).requestSubmit(submitter);
  // A link for which a library has made the form was judged at its click. Two quick clicks may both have
  // passed before the first form is sent.
  if (link && hasWriteUnderWay(link)) return swallow(event);
  if (!link && !admit(press, repeat)) return;

  const submission = Submission.offer({ ...press, button: link ?? press.button });
  if (submission.attempt.isPress) hideNotice();
  for (const sender of senders()) sender.onSubmit?.(submission, form);
}

export function tellOfReading(event: FormDataEvent, form: HTMLFormElement): void {
  requestWriting?.completeData(form, event.formData);
  for (const sender of senders()) sender.onRead?.(form, event.formData);
}
