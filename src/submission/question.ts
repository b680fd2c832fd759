// A button's `confirm`, and what an answer to it is good for.
import type { ReactiveController } from 'lit';
import type { Button } from '../core/button.js';
import { safely } from '../core/dom.js';
import { settings } from '../core/settings.js';
import { isTokenName } from '../forms/csrf.js';
import { type Field, fieldsOf, without } from '../forms/fields.js';
import { addedFields } from '../forms/form-writer.js';
import { attributesOf, intentOf } from '../forms/intent.js';
import { confirmInDialog } from './confirm-dialog.js';

/** The attributes that say what a press does, or to which record, with those of libraries. */
const MEANINGFUL =
  /^(confirm|name|value|onclick|form(action|method))$|(^|-)(id|href|url|action|method|params?|vals|hx-(get|post|put|patch|delete))$/;

/** What a question was about. */
interface Subject {
  request: string;
  formFields: Field[];
}

interface Question {
  /** `repeating` lasts while the press is made again, and `accepted` until its request leaves. */
  state: 'asking' | 'repeating' | 'accepted';
  subject: Subject;
}

const questions = new WeakMap<Button, Question>();

function meaningOf(element: Element): unknown {
  const attributes = Object.entries(attributesOf(safely(element)));
  return attributes.filter(([name]) => MEANINGFUL.test(name)).sort();
}

/** A morph brings a new token without changing what is asked. */
function withoutTokens(fields: Field[]): Field[] {
  return fields.filter(([name]) => !isTokenName(name));
}

function subjectOf(button: Button): Subject {
  const form = button.control.type === 'submit' ? button.form : null;
  const { fields = [] } = intentOf(button);
  const elements = [button, button.control, ...(form ? [form] : [])];
  const formFields = form ? (without(fieldsOf(form), addedFields(form)) as Field[]) : [];
  return {
    request: JSON.stringify([elements.map(meaningOf), withoutTokens(fields)]),
    formFields: withoutTokens(formFields),
  };
}

/** A field that was empty may be filled in meanwhile, by a captcha or by the page's own dialog. */
function isUnchanged(button: Button, before: Subject): boolean {
  const now = subjectOf(button);
  const filled = new Set(before.formFields.filter(([, value]) => value).map(([name]) => name));
  const [first, second] = [before, now].map(({ formFields }) =>
    JSON.stringify(formFields.filter(([name]) => filled.has(name))),
  );
  return button.isConnected && now.request === before.request && first === second;
}

/** Whether this event of the button must wait for an answer. It changes nothing. */
export function needsAnswer(button: Button, event: Event): boolean {
  if (!button.getAttribute('confirm')?.trim()) return false;
  const question = questions.get(button);
  if (question?.state === 'repeating') return false;
  // A page that cancels a submission, to wait for a captcha say, may submit it again.
  const isResubmitted = event.type === 'submit' && question?.state === 'accepted';
  return !(isResubmitted && isUnchanged(button, question.subject));
}

/** Call it when the button's request has left: the next one asks again. */
export function forgetAnswer(button: Button): void {
  if (questions.get(button)?.state !== 'asking') questions.delete(button);
}

async function answerTo(button: Button, subject: Subject): Promise<boolean> {
  const message = button.getAttribute('confirm')!;
  const { confirm } = settings();
  if (confirm) return confirm(message, button);

  let withdraw: () => void;
  const withdrawn = new Promise<void>((resolve) => (withdraw = resolve));
  let isChecking = false;
  const check = (): void => {
    if (!isUnchanged(button, subject)) withdraw();
    isChecking = false;
  };
  const watcher: ReactiveController = {
    hostUpdated() {
      // The check reads the button's form, which can itself cause an update.
      if (!isChecking) queueMicrotask(check);
      isChecking = true;
    },
  };
  button.addController(watcher);
  return confirmInDialog(message, button, withdrawn).finally(() =>
    button.removeController(watcher),
  );
}

/** Asks, unless it is asking already. Calls `repeat` if the very same request is then accepted. */
export async function ask(button: Button, repeat: () => void): Promise<void> {
  if (questions.get(button)?.state === 'asking') return;
  const question: Question = { state: 'asking', subject: subjectOf(button) };
  questions.set(button, question);
  let isAccepted = false;
  try {
    isAccepted =
      (await answerTo(button, question.subject)) && isUnchanged(button, question.subject);
  } finally {
    if (!isAccepted) questions.delete(button);
  }
  if (!isAccepted) return;

  question.state = 'repeating';
  repeat();
  question.state = 'accepted';
  // The page's listeners have now had their say.
  question.subject = subjectOf(button);
}
