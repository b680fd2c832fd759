import { readCookies, unshadowed } from '../dom/nodes.js';
import { settings } from '../dom/settings.js';
import { submitterAttribute } from '../guard/press.js';
import { hiddenFields, isFilledField } from './fields.js';
import { nearestHost } from './form-store.js';
import { pageElementsOf } from './form-writer.js';
import { asFilled } from './input-copies.js';
import type { Source } from './plan.js';

/** All that a plan depends on and that a listener may change, as one text. */
export function situationOf(source: Source): string {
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
