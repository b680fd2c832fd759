import { readCookies, unshadowed } from '../dom/nodes.js';
import { settings } from '../dom/settings.js';
import { TemporaryEdits } from '../dom/temporary-edits.js';
import { submitterAttribute } from '../guard/press.js';
import type { RequestWriter, WrittenPress } from '../guard/request-writer.js';
import type { Submission } from '../guard/submission.js';
import { ownerOf } from '../guard/wrapper.js';
import { type Field, hiddenFields, isFilledField, replaceEntries } from './fields.js';
import { lendAttributes, lendIds } from './form-attributes.js';
import { nearestHost } from './form-store.js';
import { addedFields, pageElementsOf, writeRequest } from './form-writer.js';
import { asFilled, readAgain } from './input-copies.js';
import { type Intent, intentOf } from './intent.js';
import { addedBy, applyRequest, type PlannedRequest, planRequest, type Source } from './plan.js';

/** All that a plan depends on and that a listener may change, as one text. */
function situationOf(source: Source): string {
  const { form, submitter, intent } = source;
  const page = unshadowed(form).ownerDocument;
  const host = nearestHost(form);
  const hostFields = hiddenFields(host?.children ?? []);
  return JSON.stringify([
    intent,
    submitter?.name,
    ['action', 'method'].map((name) => submitterAttribute(source, name)),
    hostFields.length && pageElementsOf(form).map((field) => isFilledField(field) && field.name),
    ['method-param', 'csrf-param'].map((name) => host?.getAttribute(name)),
    [...(intent.fields ?? []), ...hostFields].map((field) => asFilled(form, field)),
    [...(page.head?.querySelectorAll('meta') ?? [])].map(({ content }) => content),
    readCookies(page),
    settings().csrf,
  ]);
}

/** The request of one press, and what of it stands in the form. */
export class WrittenRequest implements RequestWriter {
  /** What was written last. */
  request?: PlannedRequest;
  /** The field that the submitter was given to carry. */
  carriedField?: Field;

  readonly #press: WrittenPress;
  #intent: Intent;
  #plan?: PlannedRequest;
  /** The states of the page for which that plan holds. */
  #situations: string[] = [];
  #inForm?: TemporaryEdits;
  readonly #onSubmitter = new TemporaryEdits();

  constructor(press: WrittenPress) {
    this.#press = press;
    this.#intent = intentOf(press.button);
  }

  /** Its intent is what the button asked for at the press, whatever has become of the button since. */
  get source(): Source {
    return { ...this.#press, intent: this.#intent };
  }

  get isInForm(): boolean {
    return !!this.#inForm;
  }

  /** Works the request out once, and again only if the page has changed it. */
  plan(source: Source): PlannedRequest {
    const situation = situationOf(source);
    if (!this.#situations.includes(situation)) {
      this.#plan = planRequest(source, addedFields(source.form));
      this.#situations = [situation];
    }
    return this.#plan!;
  }

  writeFor(event: Event): void {
    // The listeners of its click may have changed the button.
    if (this.request) this.#intent = intentOf(this.#press.button);
    this.write();
    lendIds(this.#press, this.request!.fields);
    if (event.type === 'submit') lendAttributes(this.#press);
  }

  setAside(event: Event): void {
    if (!this.isInForm) return;
    this.takeBack();
    if (event.defaultPrevented) this.#leaveWithSubmitter();
  }

  completeSentData(data: FormData): void {
    const { request } = this;
    if (request) replaceEntries(data, applyRequest([...data], request, addedBy(request)));
  }

  /** Puts the request in the form. */
  write(): void {
    this.takeBack();
    const { source } = this;
    this.request = this.plan(source);
    this.#inForm = writeRequest(source, this.request);
    // Our own changes are no reason to plan again.
    this.#situations.push(situationOf(source));
  }

  /** Takes in what the page's listeners have filled into hidden inputs. */
  readInputs(): void {
    const read = (field: Field): Field => readAgain(this.#press.form, field);
    this.#intent = { ...this.#intent, fields: this.#intent.fields?.map(read) };
    this.request &&= { ...this.request, fields: this.request.fields.map(read) };
  }

  takeBack(): void {
    if (this.isInForm) this.readInputs();
    this.#inForm?.undo();
    this.#inForm = undefined;
    this.#onSubmitter.undo();
  }

  /**
   * After a cancelled event the fields cannot stay, as `form.submit()` would send them. Yet the page
   * may still call `new FormData(form, submitter)`, and only the submitter's own field tells those
   * two apart. So a submitter with no name carries the last field of the request.
   */
  #leaveWithSubmitter(): void {
    const { form, submitter } = this.#press;
    const { methodField, fields, query } = this.request!;
    const field = methodField ?? fields.at(-1) ?? query.at(-1);
    // The value of an `<input>` is its label.
    const canCarry = submitter?.localName === 'button' && !submitter.name;
    if (!field || !canCarry || ownerOf(form)) return;
    this.carriedField = field;
    this.#onSubmitter.setAttribute(submitter, 'name', field[0]);
    this.#onSubmitter.setAttribute(submitter, 'value', field[1]);
  }
}

/** The request of a submission that has a form, unless there is nothing to add to that form. */
export function writtenOf(submission: Submission | undefined): WrittenRequest | undefined {
  return submission?.writer as WrittenRequest | undefined;
}
