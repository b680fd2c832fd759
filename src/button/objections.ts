import { ask, needsAnswer } from '../confirm/question.js';
import type { Objection, RepeatTest, Wrapper } from '../guard/wrapper.js';
import { reportRefusal } from '../request/fault-reports.js';
import { intentOf } from '../request/intent.js';

/** A request that cannot be sent as written is refused, and a `confirm` is asked. */
export function objectionTo(
  button: Wrapper,
  event: Event,
  isRepeat: RepeatTest,
): Objection | undefined {
  const { fault } = intentOf(button);
  if (fault) return { isQuestion: false, raise: () => reportRefusal(button, fault) };
  if (!needsAnswer(button, event, isRepeat)) return;
  return { isQuestion: true, raise: (repeat) => void ask(button, repeat) };
}
