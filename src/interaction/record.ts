import type { Button } from '../core/button.js';
import { elementsOf, safely } from '../core/dom.js';
import { isHiddenInput, partOf } from '../core/parts.js';
import { isButtonTo } from '../forms/intent.js';

/** Attributes that say how a button looks or what state it is in, and not what it acts on. */
const COSMETIC =
  /^(aria-|data-(app|phx|htmx)-|icon|(type|style|title|variant|appearance|size|block|spinner|loading|confirm|autofocus|role|tabindex|novalidate)$)|(class|label|disabled)$/;

/** A server may write a new CSRF token each time that it renders the same form. */
const TOKEN = /[cx]srf|^_token$|authenticity_token|VerificationToken/i;

/**
 * Sums up what a button acts on: its attributes, its form's, and the hidden fields of both. The
 * label is no part of this. A morph that reuses the element for another row changes the result.
 */
export function recordOf(button: Button): string {
  const { control } = button;
  // A form that we made only repeats the button.
  const hasPageForm = !isButtonTo(button) || button.hasAttribute('form');
  const form = hasPageForm ? button.form : null;

  const attributes = [button, partOf(control) ? null : control, form]
    .flatMap((element) => (element ? [...safely(element).attributes] : []))
    .filter(({ name }) => !COSMETIC.test(name));
  const fields = [...button.querySelectorAll('input'), ...(form ? elementsOf(form) : [])]
    .filter(isHiddenInput)
    .filter(({ name }) => !TOKEN.test(name));
  return [...attributes, ...fields]
    .map(({ name, value }) => `${name}=${value}`)
    .sort()
    .join('\n');
}
