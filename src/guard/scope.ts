// Which forms and buttons the guard looks after.
import { keyword } from '../dom/attributes.js';
import { closestAround, elementsOf, safely, unshadowed } from '../dom/nodes.js';
import type { Press } from './press.js';
import { formSubmittedBy, isWrapper, ownerOf, wrapperOf } from './wrapper.js';

const ATTRIBUTE = 'data-app-guard';
export const GUARD_HOLDER = `[${ATTRIBUTE}]`;

/**
 * What the nearest `data-app-guard` says. With none, only the forms of wrappers are guarded, and
 * only while the browser or an integration sends them.
 */
export type GuardSetting = 'on' | 'off' | undefined;

function valueAt(element: Element | undefined): string | undefined {
  const holder = closestAround(element, GUARD_HOLDER);
  return holder && keyword(safely(holder).getAttribute(ATTRIBUTE));
}

function guardSettingAt(element: Element | undefined): GuardSetting {
  const value = valueAt(element);
  return value === undefined ? value : value === 'false' ? 'off' : 'on';
}

/**
 * An attribute on the button, or around it inside its form, comes before the form's. A detached form
 * counts as standing where its button does.
 */
export function guardSettingOf({ form, button, submitter }: Press): GuardSetting {
  const control =
    submitter ?? ((isWrapper(button) && button.querySelector(GUARD_HOLDER)) || button);
  const isOwn = control?.hasAttribute(ATTRIBUTE) || button?.hasAttribute(ATTRIBUTE);
  const isNearest = !form || isOwn || unshadowed(form).contains(control ?? null);
  const ofForm = guardSettingAt(form && (ownerOf(form) ?? form));
  return (isNearest ? guardSettingAt(control) : ofForm) ?? guardSettingAt(button);
}

/** Whether any click on this button or link is watched for a write. */
export function followsEveryClick(control: Element): boolean {
  return valueAt(control) === 'all';
}

export function mayGuardIn(root: ShadowRoot): boolean {
  return guardSettingAt(root.host) === 'on' || !!root.querySelector(GUARD_HOLDER);
}

/** Whether one of the form's buttons is a wrapper. A form with none is sent just as it would be without us. */
export function hasWrappers(form: HTMLFormElement): boolean {
  return elementsOf(form).some(wrapperOf);
}

/** Any other form is none of our business. */
export function isLookedAfter(form: HTMLFormElement): boolean {
  return guardSettingOf({ form }) === 'on' || hasWrappers(form);
}

/** The button behind a submission of this form. A detached form always has its own. */
export function buttonBehind(
  form: HTMLFormElement,
  submitter?: HTMLElement | null,
): HTMLElement | undefined {
  const wrapper = ownerOf(form) ?? wrapperOf(submitter);
  if (wrapper || !submitter) return wrapper;
  return guardSettingOf({ form, button: submitter }) === 'on' ? submitter : undefined;
}

/** The button that Enter in one of the form's fields would press. */
export function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  const controls = elementsOf(form).filter(formSubmittedBy);
  const named = controls.find((control) => wrapperOf(control)?.hasAttribute('default'));
  return buttonBehind(form, named ?? controls[0]);
}
