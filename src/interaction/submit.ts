import { buttonOf } from '../core/button.js';
import { swallow } from '../core/listeners.js';
import { flushUpdates } from '../core/updates.js';
import { addFields } from '../forms/fields.js';
import { isHosted, ownerOf } from '../forms/form-store.js';
import { refusePress } from '../forms/refusals.js';
import { noteSubmitter } from '../forms/submitters.js';
import { integrations } from '../integrations/index.js';
import { isBlocked } from '../submission/busy.js';
import { confirmFirst, needsConfirming } from '../submission/confirm.js';
import { isDisabled } from './press.js';

/** The submit event of each form whose data is about to be read. */
const current = new WeakMap<HTMLFormElement, SubmitEvent>();

/** Drops a submission that must not be sent, and prepares any other. */
export function onSubmit(event: SubmitEvent): void {
  const form = event.target as HTMLFormElement;
  if (isBlocked(form)) return swallow(event);

  flushUpdates();
  const owner = ownerOf(form);
  const button = owner ?? buttonOf(event.submitter);
  if (button) {
    if (isDisabled(button) || refusePress(button)) return swallow(event);
    if (needsConfirming(button, event)) {
      return confirmFirst(button, event, () => form.requestSubmit(event.submitter));
    }
  }

  noteSubmitter(form, event.submitter);
  current.set(form, event);
  setTimeout(() => current.get(form) === event && current.delete(form));
  if (owner) for (const integration of integrations) integration.copyContext?.(form, owner);
}

/** The browser, Turbo and htmx all read a form's data through this event. */
export function onFormData(event: FormDataEvent): void {
  const form = event.target as HTMLFormElement;
  const submit = current.get(form);
  // A library reads the data during the submit event, and the browser straight after it. Only
  // `currentTarget` tells these apart: Firefox still reports an `eventPhase` afterwards.
  const isLibrary = !!submit?.currentTarget;
  const isBrowser = !isLibrary && submit?.isTrusted && !submit.defaultPrevented;
  if (!isLibrary) current.delete(form);

  // A form in a host exists only for its buttons, so its data has their fields whenever it is read.
  if (isLibrary || isBrowser || isHosted(form)) addFields(event.formData, form);
  if (isBrowser) for (const integration of integrations) integration.onBrowserSubmit?.(form);
}
