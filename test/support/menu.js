import { expect, open, until } from './page.js';

export const WHOLE = 'app-buttons.min.js';

export const ITEMS = `
  <app-button id="edit" href="edit">Edit</app-button>
  <app-button-to id="archive" action="archive">Archive</app-button-to>
  <hr>
  <app-button-to id="delete" action="a" method="delete" variant="danger" confirm="Delete it?">Delete</app-button-to>`;

export const opener = (attributes = '', id = 'more') =>
  `<app-button id="${id}" type="button" popovertarget="menu" ${attributes}>More</app-button>`;

export const menu = (items = ITEMS) =>
  `<div id="menu" class="app-button-menu" popover>${items}</div>`;

export const visit = (body, { load = [], ...options } = {}) =>
  open(body, { load: [WHOLE, ...load], ...options });

export const isOpen = (root) => root.getElementById('menu').matches(':popover-open');

/** The id of what has focus, or of the element around it. */
export const focusIn = (root) => root.activeElement?.closest('[id]')?.id;

export async function openBy(page, target = '#more', root = page.document) {
  await page.click(target);
  await until(() => root.getElementById('menu').contains(root.activeElement), 'focus in the menu');
}

/** Presses each key, and gives where focus was after it. */
export async function walk(page, keys, root = page.document) {
  const stops = [];
  for (const key of keys) {
    await page.key(key);
    await page.settle();
    stops.push(focusIn(root));
  }
  return stops.join(' ');
}

/** How an overlay stands to a button, such as `below left`. It must be inside the window. */
export function standing(page, overlay, button) {
  const [own, box] = [overlay, button].map((each) => page.$(each).getBoundingClientRect());
  const { clientWidth, clientHeight } = page.document.documentElement;
  if (own.left < 0 || own.top < 0 || own.right > clientWidth || own.bottom > clientHeight) {
    return 'outside the window';
  }
  const isGap = (gap) => gap > 2 && gap < 10;
  const isLevel = (edge) => Math.abs(own[edge] - box[edge]) < 1.5;
  const isCentred = Math.abs(own.left + own.right - box.left - box.right) < 3;
  const side = isGap(own.top - box.bottom)
    ? 'below'
    : isGap(box.top - own.bottom)
      ? 'above'
      : 'apart';
  return `${side} ${['left', 'right'].find(isLevel) ?? (isCentred ? 'centre' : 'shifted')}`;
}

export async function expectStanding(page, wanted, overlay = '#menu', button = '#more') {
  await until(() => standing(page, overlay, button) === wanted).catch(() => {});
  expect(standing(page, overlay, button)).to.equal(wanted);
}

/** The page must load axe.js. */
export async function expectNoViolations(page) {
  const isRunning = ({ playState }) => playState === 'running';
  await until(() => !page.document.getAnimations().some(isRunning), 'the entrance');
  await page.settle();
  const { violations } = await page.window.axe.run(page.document, {
    runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
  });
  expect([...violations].map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.deep.equal([]);
}
