import { buttonOf } from '../core/button.js';
import { isDispatching, swallow } from '../core/listeners.js';
import { flushUpdates } from '../core/updates.js';
import { addFields } from '../forms/fields.js';
import { FormStore } from '../forms/form-store.js';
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
  // A form in the light DOM that is slotted into a shadow root passes that root's listener too.
  if (current.get(form) === event) return;
  if (isBlocked(form)) return swallow(event);

  flushUpdates();
  const owner = FormStore.of(form).ownerOf(form);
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
  for (const integration of integrations) {
    if (owner) integration.copyContext?.(form, owner);
    integration.onSubmit?.(event, form);
  }
}

/** The browser, Turbo and htmx all read a form's data through this event. */
export function onFormData(event: FormDataEvent): void {
  const form = event.target as HTMLFormElement;
  if (form.getRootNode() !== ((event.currentTarget as Window).document ?? event.currentTarget))
    return;

  const submit = current.get(form);
  const isSubmitting = submit && (isDispatching(submit) || !submit.defaultPrevented);
  if (submit && !isDispatching(submit)) current.delete(form);

  // A form in a host exists only for its buttons, so its data has their fields whenever it is read.
  if (isSubmitting || FormStore.of(form).holds(form)) {
    addFields(event.formData, form);
  }
}
