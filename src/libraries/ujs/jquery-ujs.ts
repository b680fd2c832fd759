// jquery-ujs, the forerunner of rails-ujs. Its events and its data exist only inside jQuery.
import type { Submission } from '../../guard/submission.js';
import { ownerOf } from '../../guard/wrapper.js';
import { libraryOf } from '../shared/library.js';
import { followRemote } from './remote.js';

interface Collection {
  on(type: string, listener: (event: Event, ...details: never[]) => void): Collection;
  off(type: string): Collection;
  data(values: object | string): unknown;
  removeData(): void;
}

export interface JQuery {
  (element: Element): Collection;
  rails: {
    enableElement(link: Collection): void;
    enableFormElements?(form: Collection): void;
  };
}

type Request = XMLHttpRequest & PromiseLike<unknown>;

/** rails-ujs calls itself `jQuery.rails` too, but has no function of this name. */
export function jQueryWithUjs(view: Window): JQuery | undefined {
  const $ = libraryOf<JQuery>(view, 'jQuery', 'rails');
  return $?.rails.enableFormElements && $;
}

/** Follows the request that a form, link or button is about to make, if it makes one. */
export function listenForRemote($: JQuery, sender: Element): void {
  let method: string;
  $(sender)
    .off('.appButtons')
    .on('ajax:beforeSend.appButtons', (_, __, { type }: { type: string }) => (method = type))
    .on('ajax:send.appButtons', ({ target }, request: Request) => {
      const wasCancelled = (): boolean => /^(abort|timeout)$/.test(request.statusText);
      if (target === sender)
        followRemote(sender, method, request, request.then(wasCancelled, wasCancelled));
    });
}

/** jQuery reads a `data-*` attribute only once, and would miss what we write for one submission. */
export function refreshData(
  $: JQuery,
  { edits, isDownload }: Submission,
  form: HTMLFormElement,
): void {
  if (ownerOf(form)) $(form).removeData();
  else if (isDownload) {
    const remote = $(form).data('remote') ?? false;
    $(form).data({ remote: false });
    edits.onUndo(() => $(form).data({ remote }));
  }
}
