import { keyword } from '../core/attributes.js';
import type { Field } from './intent.js';
import { settings } from '../core/settings.js';

/** Matches the field of every framework that we know, and tells it from a host's other inputs. */
const TOKEN_FIELD = /[cx]srf|token|nonce/i;

function meta(page: Document, name: string): string | undefined {
  return page.querySelector<HTMLMetaElement>(`meta[name="${name}" i]`)?.content.trim();
}

/** Rails' session-wide token, which is good for any path and verb. */
export function railsToken(page: Document): Field[] {
  const name = meta(page, 'csrf-param');
  const value = meta(page, 'csrf-token');
  return name && value ? [[name, value]] : [];
}

/** The token of the metas or of Django's cookie, with the field name that its source implies. */
function pageToken(page: Document): [name?: string, value?: string] {
  const metaToken = meta(page, 'csrf-token');
  if (metaToken) return [undefined, metaToken];

  const springToken = meta(page, '_csrf');
  if (springToken) return [meta(page, '_csrf_parameter') || '_csrf', springToken];

  // A sandboxed document throws when its cookies are read.
  const cookies = page.defaultView?.origin === 'null' ? '' : page.cookie;
  const djangoToken = /(?:^|; )csrftoken=([^;]+)/.exec(cookies)?.[1];
  return djangoToken ? ['csrfmiddlewaretoken', djangoToken] : [];
}

export interface TokenSources {
  page: Document;
  /** The button's `csrf` attribute. */
  own?: string | null;
  /** The host's `csrf-param` attribute. */
  param?: string | null;
  hostFields: Field[];
  sameOrigin: boolean;
}

/** What goes with a POST: the host's hidden inputs, with the token of the first source that has one. */
export function csrfFields({ page, own, param, hostFields, sameOrigin }: TokenSources): Field[] {
  const pageParam = param?.trim() || meta(page, 'csrf-param');
  const isToken = ([name]: Field): boolean => name === pageParam || TOKEN_FIELD.test(name);
  const hostToken = hostFields.find(isToken);
  const [foundName, foundValue] = hostToken ?? pageToken(page);

  const { csrf } = settings();
  const configured = typeof csrf === 'function' ? csrf() : csrf;
  const ownToken = keyword(own) === 'false' ? false : own?.trim() || undefined;
  const chosen = ownToken ?? configured ?? (hostToken ? undefined : foundValue);

  const name = param?.trim() || foundName || pageParam || '_token';
  const token: Field[] = !chosen
    ? []
    : [typeof chosen === 'string' ? [name, chosen] : [chosen.name, chosen.value]];

  // Only a token that the page wrote on this very button may leave the origin.
  if (!sameOrigin) return ownToken ? token : [];
  return chosen === undefined ? hostFields : [...hostFields.filter((f) => !isToken(f)), ...token];
}
