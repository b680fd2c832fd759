// What libraries read on a native control, as data. No other file of the core names a library.
import type { Attributes, WantedAttributes } from './attributes.js';

interface ControlAttributes {
  names: RegExp;
  /** For common names, which a page may use itself: the globals of which one shows the library. */
  onlyWith?: string[];
  /** An attribute that the element must have as well. */
  onlyBeside?: string;
}

const READ_ON_CONTROL: ControlAttributes[] = [
  // Turbo
  { names: /^data-turbo/ },
  // Unpoly. Those left out are about an element's place in the page, and must not stand twice.
  { names: /^up-(?!(id|keep|poll|defer|hungry|data|main|expand|source|etag|time|\w+-for)$)/ },
  { names: /^data-(confirm|method)$/, onlyWith: ['up.form'] },
  // rails-ujs and jquery-ujs
  {
    names: /^data-(confirm|method|remote|disable(-with)?|params|url|type|with-credentials)$/,
    onlyWith: ['_rails_loaded', 'jQuery.rails'],
  },
  // LiveView. It finds `phx-click` and its like on the element, from a click inside.
  { names: /^phx-disable-with$/ },
  // A live link must be the `<a>`, whose `href` is a whole URL. Its click is then read there too.
  { names: /^(data-phx-link|phx-(click$|target|value-))/, onlyBeside: 'data-phx-link' },
  // Astro, swup and Fresh
  { names: /^(data-astro-(reload|history|prefetch)|data-swup-(form|preload)|f-partial)$/ },
  // The opt-outs of Barba, Taxi, Vike, instant.page, and Vaadin's router and those like it
  { names: /^(data-(barba-prevent|taxi-ignore|vike|no-instant)|(data-)?router-ignore)$/ },
];

/** What libraries read on a form: rails-ujs and jquery-ujs, Astro, swup. */
export const READ_ON_FORM = [
  'data-remote',
  'data-type',
  'data-with-credentials',
  'data-astro-reload',
  'data-swup-form',
];

/** What they read on a form or on anything around it: SvelteKit, swup, Fresh. */
export const READ_AROUND_FORM = [
  'data-sveltekit-reload',
  'data-sveltekit-replacestate',
  'data-sveltekit-keepfocus',
  'data-sveltekit-noscroll',
  'data-no-swup',
  'data-swup-animation',
  'data-swup-history',
  'f-client-nav',
];

/** Where LiveView, htmx, Bootstrap's tooltips and Headless UI keep their own notes on an element. */
export const LIBRARY_STATE = /^data-((phx|htmx)-.+|(bs-)?original-title|headlessui-state)$/;

/** Its value may be relative to the form's place, so a detached form gets it worked out instead. */
const NOT_FOR_DETACHED = 'data-turbo-frame';

/** For each integration, the globals of which one shows that its library is on the page. */
export const LIBRARY_GLOBALS = {
  turbo: ['Turbo.session'],
  htmx: ['htmx.process'],
  unpoly: ['up.form'],
  ujs: ['_rails_loaded', 'jQuery.rails'],
  bootstrap: ['bootstrap.Modal'],
};

/** Whether a global such as `up.form` exists. The member tells it from an element with that id. */
export function hasGlobal(path: string): boolean {
  const member = (owner: unknown, name: string): unknown =>
    Reflect.get(Object(owner) as object, name);
  return !!path.split('.').reduce(member, globalThis);
}

/** Whether a library looks for this attribute of the element on the control. */
export function isLibraryAttribute(
  name: string,
  attributes: Attributes,
  isDetached: boolean,
): boolean {
  if (isDetached && name === NOT_FOR_DETACHED) return false;
  return READ_ON_CONTROL.some(
    ({ names, onlyWith, onlyBeside }) =>
      names.test(name) &&
      (!onlyBeside || onlyBeside in attributes) &&
      (onlyWith?.some(hasGlobal) ?? true),
  );
}

/** A Stimulus action that names no event, such as `clipboard#copy`. */
const ACTION_WITHOUT_EVENT = /(^|\s)([\w-]+#\w)/g;

/** Stimulus assumes a click only on the native tags, so on an element the event must be named. */
export function spellOutShorthand(
  element: Element,
  attributes: Attributes,
): WantedAttributes | undefined {
  const actions = attributes['data-action'];
  if (!actions || !element.closest('[data-controller]')) return;
  return { 'data-action': actions.replace(ACTION_WITHOUT_EVENT, '$1click->$2') };
}

/** React Router marks its forms. It sends the verb that it finds on the pressed control. */
export const VERB_ROUTER_FORM = '[data-discover]';

/**
 * An object that React has as a prop of this element, and has not set. Its server renderer leaves
 * objects out, and its hydration sets no properties. The key is private to React, and was read in
 * 19.3; without it, this finds nothing.
 */
export function unsetProp(element: Element, name: string): object | undefined {
  if (element.hasAttribute(name)) return;
  const key = Object.keys(element).find((each) => each.startsWith('__reactProps$'));
  const prop = key && (Reflect.get(element, key) as Record<string, unknown> | null)?.[name];
  return prop && typeof prop === 'object' ? prop : undefined;
}
