// An icon that cannot be drawn leaves a blank, and a browser seldom says why.
import { rootOf } from '../dom/nodes.js';
import { findPart } from '../dom/parts.js';
import { isSameOrigin, resolveAction } from '../dom/urls.js';

/** By URL. One that could not be read is `undefined`, as nothing is known of it. */
const sprites = new Map<string, Promise<Document | undefined>>();

function spriteAt(url: string): Promise<Document | undefined> {
  const read = async (): Promise<Document> => {
    const response = await fetch(url, { cache: 'force-cache' });
    return new DOMParser().parseFromString(await response.text(), 'image/svg+xml');
  };
  if (!sprites.has(url))
    sprites.set(
      url,
      read().catch(() => undefined),
    );
  return sprites.get(url)!;
}

export async function iconProblem(
  control: Element,
  side: 'icon' | 'icon-end',
): Promise<string | undefined> {
  const href = findPart(control, side)?.firstElementChild?.getAttribute('href');
  const page = control.ownerDocument;
  // A simulated DOM draws nothing, and its tests seldom load a sprite.
  if (!href || !page.documentElement.clientWidth) return;

  const [file, id = ''] = href.split('#');
  const url = file ? resolveAction(file, control) : undefined;
  if (url !== undefined && !isSameOrigin(url, page)) {
    return `its "${side}" is blank, as browsers draw no sprite from another origin. Serve ${file} from the page's own.`;
  }
  const sprite = url ? await spriteAt(url.href) : rootOf(control);
  if (!sprite || sprite.getElementById?.(id)) return;
  const cure = file ? 'Check the name and the URL' : 'Add it, or set "iconSprite"';
  return `its "${side}" is blank, as ${file || 'the page'} has no <symbol id="${id}">. ${cure}.`;
}
