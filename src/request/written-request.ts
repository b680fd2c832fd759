import { TemporaryEdits } from '../dom/temporary-edits.js';
import type { Field } from './fields.js';
import { ownerOf } from './form-store.js';
import { addedFields, writeRequest } from './form-writer.js';
import { type PlannedRequest, planRequest, type Source } from './plan.js';
import { situationOf } from './situation.js';

/** The request of one press, and what of it stands in the form. */
export class WrittenRequest {
  /** What was written last. */
  request?: PlannedRequest;
  /** The field that the submitter was given to carry. */
  carriedField?: Field;

  #plan?: PlannedRequest;
  /** The states of the page for which that plan holds. */
  #situations: string[] = [];
  #inForm?: TemporaryEdits;
  readonly #onSubmitter = new TemporaryEdits();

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

  /** Puts the request in the form. */
  write(source: Source): void {
    this.takeBack();
    this.request = this.plan(source);
    this.#inForm = writeRequest(source, this.request);
    // Our own changes are no reason to plan again.
    this.#situations.push(situationOf(source));
  }

  /** Leaves the form as the page wrote it. */
  takeBack(): void {
    this.#inForm?.undo();
    this.#inForm = undefined;
    this.#onSubmitter.undo();
  }

  /**
   * After a cancelled event the fields cannot stay, as `form.submit()` would send them. Yet the page
   * may still call `new FormData(form, submitter)`, and only the submitter's own field tells those
   * two apart. So a submitter with no name carries the last field of the request.
   */
  leaveWithSubmitter({ form, submitter }: Source): void {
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
