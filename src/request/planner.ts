import { readCookies, unshadowed } from '../core/dom.js';
import { settings } from '../core/settings.js';
import { hiddenFields, isFilledField } from './fields.js';
import { nearestHost } from './form-store.js';
import { addedFields, pageElementsOf } from './form-writer.js';
import { type PlannedRequest, planRequest, type Source, submitterAttribute } from './plan.js';

/** All that a plan depends on and that a listener may change, as one text. */
function situationOf(source: Source): string {
  const { form, submitter, intent } = source;
  const page = unshadowed(form).ownerDocument;
  const host = nearestHost(form);
  return JSON.stringify([
    intent,
    submitter?.name,
    ['action', 'method'].map((name) => submitterAttribute(source, name)),
    pageElementsOf(form).map((field) => isFilledField(field) && field.name),
    ['method-param', 'csrf-param'].map((name) => host?.getAttribute(name)),
    hiddenFields(host?.children ?? []),
    [...(page.head?.querySelectorAll('meta') ?? [])].map(({ content }) => content),
    readCookies(page),
    settings().csrf,
  ]);
}

/** Works out the request of one press once, and again only if the page has changed it. */
export class Planner {
  #request?: PlannedRequest;
  #situations: string[] = [];

  plan(source: Source): PlannedRequest {
    const situation = situationOf(source);
    if (!this.#situations.includes(situation)) {
      this.#request = planRequest(source, addedFields(source.form));
      this.#situations = [situation];
    }
    return this.#request!;
  }

  /** Writing the request changes the form, which is no reason to plan again. */
  noteWritten(source: Source): void {
    this.#situations.push(situationOf(source));
  }
}
