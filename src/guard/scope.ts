// Which forms and buttons the guard looks after.
import { keyword } from '../dom/attributes.js';
import { closestAround, elementsOf, safely } from '../dom/nodes.js';
import type { Press } from './press.js';
import { ownerOf, wrapperOf } from './wrapper.js';

const ATTRIBUTE = 'data-app-guard';

/**
 * What the nearest `data-app-guard` says. With none, only the forms of wrappers are guarded, and
 * only while the browser or an integration sends them.
 */
export type GuardSetting = 'on' | 'off' | undefined;

function guardSettingAt(element: Element | undefined): GuardSetting {
  const holder = closestAround(element, `[${ATTRIBUTE}]`);
  return holder && (keyword(safely(holder).getAttribute(ATTRIBUTE)) === 'false' ? 'off' : 'on');
}

/** A detached form counts as standing where its button does. */
export function guardSettingOf({ form, button }: Press): GuardSetting {
  return guardSettingAt(form && (ownerOf(form) ?? form)) ?? guardSettingAt(button);
}

export function mayGuardIn(root: ShadowRoot): boolean {
  return guardSettingAt(root.host) === 'on' || !!root.querySelector(`[${ATTRIBUTE}]`);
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
