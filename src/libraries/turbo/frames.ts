import { writeAttribute } from '../../dom/attributes.js';
import { unshadowed } from '../../dom/nodes.js';
import type { Submission } from '../../guard/submission.js';
import type { Wrapper } from '../../guard/wrapper.js';

const FRAME = 'turbo-frame';
export const FRAME_TARGET = 'data-turbo-frame';

/** The id of the frame that a form in the button's place would navigate. */
function frameTarget(button: Wrapper): string | undefined {
  const frame = button.closest(FRAME);
  const named =
    button.getAttribute(FRAME_TARGET) ??
    button.control.getAttribute(FRAME_TARGET) ??
    frame?.getAttribute('target');
  if (named === '_top' || frame?.hasAttribute('disabled')) return;
  if (named === '_parent') return frame?.parentElement?.closest(FRAME)?.id;
  return named && button.ownerDocument.getElementById(named)?.matches(FRAME) ? named : frame?.id;
}

/** Makes Turbo treat a detached form as it would where its button stands. */
export function copyFrameContext(
  { edits }: Submission,
  form: HTMLFormElement,
  button: Wrapper,
): void {
  const id = frameTarget(button);
  const optIn = button.control.closest('[data-turbo]')?.getAttribute('data-turbo');
  // Turbo puts this id in a selector as it is.
  const selector = id && (globalThis.CSS?.escape?.(id) ?? id);
  writeAttribute(unshadowed(form), FRAME_TARGET, selector || '_top');
  // A submitter's own target comes first, and Turbo would look for `_self` or `_parent` from the form.
  edits.setAttribute(button.control, FRAME_TARGET, null);
  // In a frame Turbo takes a form even with Drive off. The empty value masks the host's place.
  writeAttribute(unshadowed(form), 'data-turbo', optIn ?? (button.closest(FRAME) ? 'true' : ''));
}
