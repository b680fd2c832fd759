import { buttonOf, formSubmittedBy } from '../core/button.js';
import { unshadowed } from '../core/dom.js';
import { swallow } from '../core/listeners.js';
import { flushUpdates } from '../core/updates.js';
import { reportRefusal } from '../forms/fault-reports.js';
import { intentOf } from '../forms/intent.js';
import { integrations } from '../integrations/index.js';
import { linkBehind } from '../integrations/method-links.js';
import { restoreSubmitter } from '../integrations/turbo/true-submitter.js';
import { completeFormData } from '../submission/form-data.js';
import { admit } from '../submission/press.js';
import { buttonBehind, hasOurButtons, Submission } from '../submission/submission.js';

/**
 * The browser can act on a scripted click before its listeners' changes have reached the control.
 * This applies them. If that takes the control off the form, the form must not be sent.
 */
function survivesUpdate(event: SubmitEvent): boolean {
  const control = event.submitter as HTMLButtonElement;
  const button = buttonOf(control);
  const before = button && formSubmittedBy(control);
  flushUpdates();
  const after = before && formSubmittedBy(control);
  if (after === before) return true;

  swallow(event);
  const { fault } = intentOf(button!);
  if (fault) reportRefusal(button!, fault);
  else if (after) unshadowed(after).requestSubmit(control);
  return false;
}

export function onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
  if (!survivesUpdate(event)) return;
  if (hasOurButtons(form)) restoreSubmitter(event, unshadowed(form).ownerDocument);
  const submitter = event.submitter as HTMLButtonElement | null;
  const button = buttonBehind(form, submitter);
  const link = button ? undefined : linkBehind(form);
  const repeat = (): void => unshadowed(form).requestSubmit(submitter);
  if (!admit({ event, form, button, link }, repeat)) return;

  const submission = new Submission({ event, form, submitter, button: button ?? link });
  for (const integration of integrations) integration.onSubmit?.(submission, form);
}

export function onFormData(event: FormDataEvent, form: HTMLFormElement): void {
  completeFormData(form, event.formData);
  for (const integration of integrations) integration.onRead?.(form, event.formData);
}
