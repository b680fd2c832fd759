import { expect } from '@open-wc/testing';
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { withLeastScript } from './add-ons.js';
import { html as anyPage, line, Site, until } from './site.js';

export { expect, line, until };

/** A whole page. `load` names files under /lib/, in order. */
export function html(body, { load = ['app-buttons.js'], ...options } = {}) {
  return anyPage(body, { ...options, load: withLeastScript(load) });
}

const pages = [];

export const isChromium = /Chrome/.test(navigator.userAgent);
export const isWebKit = navigator.vendor.startsWith('Apple');

/** Firefox takes a series of clicks only whole, so it cannot wait for a condition between them. */
const FIREFOX_PAUSE = 400;

/** The machine was too slow for the browser to count a series of clicks as one. */
class Uncounted extends Error {
  message = 'The browser did not count the clicks as one gesture.';
}

/** Runs a scenario again if its input did not turn out as meant. */
export async function withCountedClicks(run, tries = 8) {
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof Uncounted) || tries === 1) throw error;
    await closePages();
    return withCountedClicks(run, tries - 1);
  }
}

const [WIDTH, HEIGHT] = [700, 480];
let isPointerAway = false;

/** A pointer left over the frame would shade a button, or make Turbo prefetch a link. */
async function movePointerAway() {
  if (!isPointerAway) await sendMouse({ type: 'move', position: [WIDTH + 20, 20] });
  isPointerAway = true;
}

/** A real page in an iframe, with a server of its own, driven by real input. */
class Page extends Site {
  errors = [];
  warnings = [];
  wereBusy = new Set();
  clickCounts = [];
  frame = document.createElement('iframe');

  get window() {
    return this.frame.contentWindow;
  }

  get document() {
    return this.frame.contentDocument;
  }

  $(selector) {
    return typeof selector === 'string' ? this.document.querySelector(selector) : selector;
  }

  $$(selector) {
    return [...this.document.querySelectorAll(selector)];
  }

  configure(options) {
    this.window.AppButtons.configure(options);
  }

  /** A gesture of its own, however soon it follows the last. */
  click(target) {
    return this.#clickOn(target, 1);
  }

  /** One gesture of this many clicks, all in one spot. `between` runs after each but the last. */
  doubleClick(target, between, count = 2) {
    return this.#clickOn(target, count, between);
  }

  /** In the frame's pixels. WebKit measures a zoomed element in its own. */
  boxOf(target) {
    const element = this.$(target);
    let zoom = 1;
    for (
      let each = element;
      each && !element.currentCSSZoom;
      each = Reflect.get(Node.prototype, 'parentElement', each)
    ) {
      zoom *= this.window.getComputedStyle(each).zoom || 1;
    }
    const { x, y, width, height } = element.getBoundingClientRect();
    return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom);
  }

  /** Where to press a target, so that the press begins a gesture. */
  async spotOf(target) {
    // Pending updates run first, as they may move the target.
    await Promise.resolve();
    const element = this.$(target);
    element.scrollIntoView({ block: 'nearest' });
    const { x, y, width, height } = this.boxOf(element);
    isPointerAway = false;
    const middle = [x + width / 2, y + height / 2].map(Math.round);
    return isWebKit ? executeServerCommand('new-spot', middle) : middle;
  }

  async #clickOn(target, count, between) {
    const position = await this.spotOf(target);
    if (count === 1) return sendMouse({ type: 'click', position });
    this.clickCounts.length = 0;
    if (isChromium || isWebKit) {
      for (let number = 1; number <= count; number++) {
        if (number > 1) await between?.();
        await executeServerCommand('counted-click', { position, number });
      }
    } else await this.#clickInFirefox(position, count, between);
    // A click that falls on a page as it is replaced is heard by none.
    const isCounted = (counted, index) => counted > index;
    if (!this.clickCounts.every(isCounted)) throw new Uncounted();
  }

  async #clickInFirefox(position, count, between) {
    const pause = between ? FIREFOX_PAUSE : 0;
    const series = executeServerCommand('click-series', { position, count, pause });
    await until(() => this.clickCounts.length, 'the first click');
    await between?.();
    const isLate = between && this.clickCounts.length > 1;
    await series;
    if (isLate) throw new Uncounted();
  }

  /** Holds a key down for one press and its repeats. `between` runs before each repeat. */
  async holdKey(key, target, between, repeats = 2) {
    this.$(target).focus();
    for (let number = 0; number <= repeats; number++) {
      if (number) await between?.();
      await executeServerCommand('hold-key', { key, isDown: true });
    }
    await executeServerCommand('hold-key', { key, isDown: false });
  }

  async key(key, target) {
    if (target) this.$(target).focus();
    await sendKeys({ press: key });
  }

  /** Does something that submits and replaces the page, and gives the request as a line. */
  async submit(action) {
    const { document: before } = this;
    const count = (await this.state()).log.length;
    await (typeof action === 'function' ? action() : this.click(action));
    const request = await this.request(count + 1);
    await until(() => this.document !== before && this.isLoaded(), 'the next page');
    return line(request);
  }

  isLoaded() {
    return this.document?.readyState === 'complete' && this.document.URL !== 'about:blank';
  }

  /** Lets the page finish what it has queued: tasks, a frame, and requests on their way. */
  async settle() {
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise((resolve) => requestAnimationFrame(resolve));
    await this.state();
  }

  /** Every request so far, as lines. */
  async sent() {
    await this.settle();
    return (await this.state()).log.map(line);
  }

  /** Collects the `detail` of each event of this type that reaches the document. */
  record(type, target = this.document) {
    const details = [];
    this.$(target).addEventListener(type, (event) => details.push({ ...event.detail }));
    return details;
  }

  /** Takes the logged errors; any that are left fail the test. */
  takeErrors() {
    return this.errors.splice(0);
  }

  /** Waits for a button that has turned busy to come back. One that never did fails the test. */
  idle(target = 'app-button') {
    const isBack = (button) => !button.busy && this.wereBusy.delete(button);
    return until(() => isBack(this.$(target)), 'the button to have been busy and be idle again');
  }
}

/** Opens a page. `page` amends its own reply, and `replies` sets the others. */
export async function open(body, { replies, page: own, wait = true, ...options } = {}) {
  const page = new Page(location.origin);
  pages.push(page);
  await movePointerAway();
  await page.reply({ page: { body: html(body, options), quiet: true, ...own }, ...replies });

  page.frame.testPage = page;
  page.frame.style.cssText = `position:fixed;inset:0;width:${WIDTH}px;height:${HEIGHT}px;border:0;background:#fff`;
  page.frame.src = page.url('page');
  document.body.append(page.frame);
  if (wait) {
    await until(() => page.isLoaded(), 'the page to load');
    page.window.focus();
    await page.settle();
  }
  return page;
}

/** Opens a page that pauses at the word CUT until `release()`. It does not wait for the first part. */
export function openUpToCut(markup, { replies, ...options } = {}) {
  // Browsers wait for the first kilobytes before they parse anything.
  const [body, rest] = html(`<p>${'.'.repeat(2048)}</p>${markup}`, options).split('CUT');
  return open('', { page: { body, rest }, replies, wait: false });
}

export async function closePages() {
  const errors = [];
  for (const page of pages.splice(0)) {
    errors.push(...page.errors);
    page.frame.remove();
    await page.state({ release: true });
  }
  return errors;
}

/** Mocha's `it`, which also closes the test's pages and fails on an error that it did not take. */
export function test(title, run) {
  it(title, async function () {
    let errors;
    try {
      await withCountedClicks(() => run(this));
    } finally {
      errors = await closePages();
    }
    expect(errors, `errors in the page: ${errors.join('; ')}`).to.deep.equal([]);
  });
}

export function attributesOf(element) {
  return Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
}
