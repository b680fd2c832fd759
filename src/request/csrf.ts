import { keyword } from '../dom/attributes.js';
import { readCookie } from '../dom/nodes.js';
import { settings } from '../dom/settings.js';
import type { Field } from './fields.js';

/** The field names of the frameworks that we know. */
const KNOWN_TOKEN = /[cx]srf|^(authenticity_|_)token$|RequestVerificationToken/i;

/** May be the token, as WordPress's `_wpnonce` is, or something else, such as `invite_token`. */
const POSSIBLE_TOKEN = /[cx]srf|token|nonce/i;

/** Whole names only: a field that merely holds one of these words may name a record. */
const TOKEN_NAME =
  /^(authenticity_token|_token|csrfmiddlewaretoken|__RequestVerificationToken|_wpnonce|(_|x-)?[cx]srf([-_]?token)?|\w+\[_token])$/i;

/** A server may write a new token each time that it renders the same form. */
export function isTokenName(name: string): boolean {
  return TOKEN_NAME.test(name);
}

/** Gives the content of the meta with this name. */
type Metas = (name: string) => string | undefined;

/** One search serves for all the names, as it goes through the whole page. */
function metasOf(page: Document): Metas {
  const metas = [...page.getElementsByTagName('meta')];
  return (name) => metas.find((meta) => keyword(meta.name) === name)?.content.trim();
}

/** Rails' session-wide token, which is good for any path and verb. */
export function railsToken(page: Document): Field[] {
  const meta = metasOf(page);
  const name = meta('csrf-param');
  const value = meta('csrf-token');
  return name && value ? [[name, value]] : [];
}

/** The tokens of the metas and of Django's cookie, each under the name that its source implies. */
function pageTokens(page: Document, meta: Metas): Field[] {
  const sources = [
    [meta('csrf-param') || '_token', meta('csrf-token')],
    [meta('_csrf_parameter') || '_csrf', meta('_csrf')],
    ['csrfmiddlewaretoken', readCookie(page, 'csrftoken')],
  ];
  return sources.filter((source): source is Field => !!source[1]);
}

export interface TokenSources {
  page: Document;
  /** The button's `csrf` attribute. */
  own?: string;
  /** The host's `csrf-param` attribute. */
  param?: string;
  hostFields: Field[];
  /** The fields of the form that the server wrote for browsers with no script. */
  fallbackFields: Field[];
  sameOrigin: boolean;
}

export interface CsrfFields {
  fields: Field[];
  /** Those among them that are tokens. */
  tokens: Field[];
}

/** The tokens that the page offers, from the nearest source that has any. */
function offeredTokens(
  { page, param, hostFields, fallbackFields }: TokenSources,
  meta: Metas,
): Field[] {
  const name = param || meta('csrf-param');
  const isKnown = (field: Field): boolean => field[0] === name || KNOWN_TOKEN.test(field[0]);
  const ofPage = pageTokens(page, meta);
  const ofFallback = fallbackFields.filter(isKnown);
  const sources = [
    hostFields.filter(isKnown),
    // Once the page has named the field, there is only one to fill. Until then a meta's name is a
    // guess, so the field that the server wrote goes too, with the page's value if it has one.
    name
      ? ofPage.slice(0, 1).map((token): Field => [param || token[0], token[1]])
      : [...new Map([...ofFallback, ...ofPage])],
    ofFallback,
    hostFields.filter((field) => POSSIBLE_TOKEN.test(field[0])).slice(0, 1),
  ];
  return sources.find((tokens) => tokens.length) ?? [];
}

/** What goes with a POST besides the button's own fields: the host's inputs, and the tokens. */
export function csrfFields(sources: TokenSources): CsrfFields {
  const { page, own, param, hostFields, sameOrigin } = sources;
  const meta = metasOf(page);
  const offered = offeredTokens(sources, meta);
  const { csrf } = settings();
  const ownToken = keyword(own) === 'false' ? false : own?.trim() || undefined;
  const chosen = ownToken ?? (typeof csrf === 'function' ? csrf() : csrf);

  let tokens = offered;
  if (typeof chosen === 'string' && chosen) {
    const names =
      param || !offered.length
        ? [param || meta('csrf-param') || '_token']
        : offered.map(([name]) => name);
    tokens = names.map((name) => [name, chosen]);
  } else if (chosen != null) {
    tokens = typeof chosen === 'object' ? [[chosen.name, chosen.value]] : [];
  }

  // Only a token that the page wrote on this very button may leave the origin.
  if (!sameOrigin) return ownToken ? { fields: tokens, tokens } : { fields: [], tokens: [] };
  const kept = hostFields.filter((field) => tokens === offered || !offered.includes(field));
  return { fields: [...new Set([...kept, ...tokens])], tokens };
}
