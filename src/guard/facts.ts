// Reads from the page what the verdict depends on, and changes nothing.
import { currentInput, type UserInput } from '../dom/user-input.js';
import { Attempt } from './attempt.js';
import { activitiesAt, activitiesOfButton, type Activity } from './busy.js';
import { UNSEEN_REQUEST_TIME, WAITING_TIME } from './durations.js';
import { busyTimeout } from './page-exit.js';
import { isUsersPress, isUsersRepeat, type Press, viewOf } from './press.js';
import { guardSettingOf, isLookedAfter } from './scope.js';
import { Submission } from './submission.js';
import { isAfterControlClick } from './user-acts.js';
import type { Earlier, Facts } from './verdict.js';
import { controlOf, isWrapper } from './wrapper.js';

/** A press with its event, before any listener of the page has that. */
export interface JudgedPress extends Press {
  event: Event;
  /** Whether a library will answer the click itself, so that no submit event follows. */
  isTaken?: boolean;
}

function isPlainLink(control: HTMLElement): boolean {
  return controlOf(control).matches('[href]:not([href^="#"],[href^="javascript:"])');
}

/** Whether a later click has landed on a control that the gesture may not press. */
function isSpentOn(press: JudgedPress, { gesture, origin }: UserInput): boolean {
  const { event, form, isTaken } = press;
  const setting = guardSettingOf(press);
  const made = Attempt.madeBy(gesture);
  const isFromEarlierPage = !gesture.path.length;
  if (setting === 'off') return false;
  if (event.type === 'submit') {
    // A second click on a checkbox is an edit, and so is each repeat of an arrow key.
    return (
      !!setting && (made ? !made.isBeforeEditOf(form) : isFromEarlierPage && isUsersPress(press))
    );
  }

  const control = (press.button ?? press.submitter)!;
  if (!setting && !isWrapper(control) && !(form && isLookedAfter(form))) return false;
  if ([control, origin].some((node) => gesture.path.includes(node))) {
    // A morph may have given the same element to the next row.
    return !!made && (!!setting || !made.isSameRequest(press));
  }
  return !!(made || form || isTaken) || (isFromEarlierPage && !isPlainLink(control));
}

/** The page cancelled the last submit event, and may have sent it by a way that we cannot see. */
function repeatsUnseen(press: JudgedPress): boolean {
  const earlier = Submission.pendingAt(press.form);
  if (earlier?.event?.type !== 'submit' || earlier.hasRequest) return false;
  return (
    earlier.event.defaultPrevented &&
    press.event.timeStamp - earlier.event.timeStamp < UNSEEN_REQUEST_TIME &&
    guardSettingOf(earlier) === 'on' &&
    isUsersRepeat(press, earlier.input) &&
    earlier.attempt.isSameRequest(press)
  );
}

/** The writes under way that this press has to reckon with. */
export function writesBefore(press: JudgedPress): Activity[] {
  const { event, form, button, submitter } = press;
  const isClick = event.type !== 'submit';
  const control = button ?? submitter;
  const own = Submission.clickBehind(press)?.attempt;
  // A click listener may make its own button busy, and the submission that follows is still due.
  const ofButton = isClick ? activitiesOfButton(control) : [];
  return [...new Set([...activitiesAt(form), ...ofButton])].filter(
    ({ work: { holds, attempt } }) => {
      if (!holds || (own && attempt === own)) return false;
      if (holds === 'copies')
        return isUsersRepeat(press, attempt!.input) && attempt!.isSameRequest(press);
      // What a press adds to an autosave shows only once its click listeners have run.
      return !(attempt?.isAutosave && isClick && form);
    },
  );
}

function ageOf({ began, work }: Activity, view: Window): Earlier['age'] {
  const age = view.performance.now() - began;
  if (age >= busyTimeout(work.button)) return 'overdue';
  return age >= WAITING_TIME ? 'slow' : 'fresh';
}

/** A widget may set a field and submit, with no event that shows the edit. */
function isEditedByWidget(attempt: Attempt, press: Press): boolean {
  const isWidgetsTurn = !attempt.isByControl && attempt.isBeforeLatestAct && !isAfterControlClick();
  return isWidgetsTurn && !attempt.hasValuesOf(press);
}

function describeEarlier(activity: Activity, press: Press, isPress: boolean): Earlier {
  const { attempt, mayBeFinished } = activity.work;
  const finishes = !!mayBeFinished?.() && !isUsersRepeat(press, attempt?.input);
  // The page has made the button busy for a reason of its own, which nothing can be compared with.
  if (!attempt) {
    return {
      age: 'fresh',
      isAutosave: false,
      mayBeFinished: finishes,
      isEdited: false,
      isSameRequest: true,
    };
  }
  return {
    age: ageOf(activity, viewOf(press)),
    isAutosave: attempt.isAutosave,
    mayBeFinished: finishes,
    isEdited: attempt.isBeforeEditOf(press.form) || isEditedByWidget(attempt, press),
    // A script's submission lacks the button's name, so only the values tell.
    isSameRequest: isPress ? attempt.isSameRequest(press) : attempt.hasValuesOf(press),
  };
}

/** The facts as they stand beside each earlier write, or on their own if there is none. */
export function factsOf(press: JudgedPress): Facts[] {
  const click = Submission.clickBehind(press);
  const input = click ? undefined : currentInput();
  const isPress = click?.attempt.isPress ?? isUsersPress(press);
  const writes = guardSettingOf(press) === 'off' ? [] : writesBefore(press);
  const isSpent = !!input?.isRest && isSpentOn(press, input);
  const unfinished = click ? [] : Attempt.repeatedBy(press);
  const alone: Facts = {
    isSpentGesture: isSpent,
    origin: isPress ? 'press' : input ? 'prompted' : 'own',
    repeatsUnseen: repeatsUnseen(press),
    repeatsUnfinished: unfinished.some((attempt) => input !== attempt.input),
  };
  const beside = writes.map((write): Facts => {
    const { attempt } = write.work;
    // The script of a `javascript:` link runs only after its click.
    const isAfterLink = isAfterControlClick() && attempt?.isBeforeLatestAct;
    const isPrompted = input ? input !== attempt?.input : isAfterLink;
    return {
      ...alone,
      origin: isPress ? 'press' : isPrompted ? 'prompted' : 'own',
      earlier: describeEarlier(write, press, isPress),
    };
  });
  return beside.length ? beside : [alone];
}
