// The guard's rules. This file knows nothing of the DOM.

/** A write of the same form or button that is still under way, as it relates to the next one. */
export interface Earlier {
  /** `fresh` for the first two seconds, `overdue` after the timeout, and `slow` between. */
  age: 'fresh' | 'slow' | 'overdue';
  isAutosave: boolean;
  /** Whether the page is still at work on it, and has not finished it yet. */
  mayBeFinished: boolean;
  /** Whether the user has changed a field since it left. */
  isEdited: boolean;
  /** Whether the next one would send the same. */
  isSameRequest: boolean;
}

export interface Facts {
  /** Whether it is a later click or a key's repeat, in a gesture that has had its effect. */
  isSpentGesture: boolean;
  /**
   * - `press`: the user's click on the button, or Enter in a field.
   * - `prompted`: the page's own, in answer to the user's key or click, as on a link.
   * - `own`: the page's own, with nothing new from the user.
   */
  origin: 'press' | 'prompted' | 'own';
  earlier?: Earlier;
  /** Whether it repeats, within a second, a form that the page may have sent out of our sight. */
  repeatsUnseen: boolean;
  /** Whether it repeats a write that has left, and whose end we did not see. */
  repeatsUnfinished: boolean;
}

/** `tell` drops the press with a notice. `drop` needs none, as a spinner or the gesture says why. */
export type Verdict = 'send' | 'drop' | 'tell' | 'ask';

/** Has the user done something new? */
function besideEarlier(origin: Facts['origin'], earlier: Earlier): Verdict {
  const { age, isAutosave, mayBeFinished, isEdited, isSameRequest } = earlier;
  if (origin !== 'press' && (isEdited || mayBeFinished)) return 'send';
  if (origin === 'own') return 'drop';

  if (isAutosave && (isEdited || !isSameRequest)) return 'send';
  if (isSameRequest) return age === 'overdue' ? 'ask' : 'drop';
  return age === 'fresh' ? 'tell' : 'ask';
}

export function verdictOn(facts: Facts): Verdict {
  const { isSpentGesture, origin, earlier, repeatsUnseen, repeatsUnfinished } = facts;
  // Is this the rest of a gesture?
  if (isSpentGesture || repeatsUnseen) return 'drop';

  const verdict = earlier ? besideEarlier(origin, earlier) : 'send';
  // Did we see it end?
  return verdict === 'send' && repeatsUnfinished && origin !== 'own' ? 'ask' : verdict;
}

/** Beside several requests that are under way, the strictest verdict holds. */
export function strictestOf(verdicts: Verdict[]): Verdict {
  return (['drop', 'tell', 'ask'] as const).find((each) => verdicts.includes(each)) ?? 'send';
}
