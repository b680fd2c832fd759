// A browser gives no sign of a download or a 204, so a server may say with a cookie that it is done.
import { readCookie } from '../dom/nodes.js';
import { COOKIE_POLLING_TIME } from './durations.js';

const NAME = 'app_button_done';

const watchers = new Set<() => void>();

/** Says whether the cookie was there, and removes it whichever domain it was set for. */
function takeCookie(page: Document): boolean {
  if (readCookie(page, NAME) === undefined) return false;
  const labels = page.location.hostname.split('.');
  const domains = labels.map((_, index) => `; domain=${labels.slice(index).join('.')}`);
  for (const domain of ['', ...domains]) page.cookie = `${NAME}=; path=/; max-age=0${domain}`;
  // One that cannot be removed, as it has another path, would end every submission at once.
  return readCookie(page, NAME) === undefined;
}

/** Calls `onDone` when a response sets the cookie. The returned function stops watching. */
export function watchDoneCookie(page: Document, onDone: () => void): () => void {
  const check = (): void => {
    if (takeCookie(page)) for (const watcher of [...watchers]) watcher();
  };
  // A cookie that is here already belongs to an earlier request.
  check();
  watchers.add(onDone);
  const timer = setInterval(check, COOKIE_POLLING_TIME);
  return () => {
    clearInterval(timer);
    watchers.delete(onDone);
  };
}
