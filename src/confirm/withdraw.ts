import { showNotice } from '../dialog/notice.js';
import { emit } from '../dom/events.js';
import { pageLabel } from '../dom/labels.js';
import type { Change } from './change.js';

const KEEP_ROWS = 'Give each row an id, so that an update keeps the row with its record.';
const NAME_RECORD = 'If the record is still the same, name it with "confirm-key".';

/** The reasons that are no new value. */
const OTHER_REASONS = {
  removed: `the button or its dialog left the page. ${KEEP_ROWS}`,
  unavailable: 'the button could no longer be pressed. Keep it enabled while it asks.',
};

export type Reason = Change | keyof typeof OTHER_REASONS;

function explain(reason: Reason): string {
  if (typeof reason === 'string') return OTHER_REASONS[reason];
  return `"${reason.name}" took a new value. ${reason.of === 'request' ? KEEP_ROWS : NAME_RECORD}`;
}

/** Tells the user and the page that a press will not be sent. `box` is where it was made. */
export function withdraw(button: HTMLElement, reason: Reason, box: DOMRect): void {
  const text = pageLabel(button, 'withdrawn');
  showNotice(text, button, box);
  emit(button, 'app-error', {
    attribute: typeof reason === 'string' ? 'confirm' : reason.name,
    message: `<${button.localName}>: the press was withdrawn, as ${explain(reason)}`,
  });
}
