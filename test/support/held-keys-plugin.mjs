import { clickInFirefox, newSpot } from './click-series.mjs';

const WEBDRIVER_KEYS = { Enter: '\uE006' };

const COMMANDS = {
  /** Holds or releases a key. A key that is held again repeats. */
  'hold-key': {
    puppeteer: ({ keyboard }, { key, isDown }) => keyboard[isDown ? 'down' : 'up'](key),
    webdriver: ({ key, isDown }) => ({
      type: 'key',
      id: 'keyboard',
      actions: [{ type: isDown ? 'keyDown' : 'keyUp', value: WEBDRIVER_KEYS[key] ?? key }],
    }),
  },
  /** One click of a series. Chromium is told its number, and WebKit counts for itself. */
  'counted-click': {
    async puppeteer({ mouse }, { position, number }) {
      if (number === 1) await mouse.move(...position);
      await mouse.down({ clickCount: number });
      await mouse.up({ clickCount: number });
    },
    webdriver: ({ position: [x, y], number }) => ({
      type: 'pointer',
      id: 'mouse',
      actions: [
        ...(number === 1 ? [{ type: 'pointerMove', duration: 0, x, y }] : []),
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ],
    }),
  },
  /** A whole series, for Firefox. */
  'click-series': {
    puppeteer: (page, { position, count, pause }) => clickInFirefox(page, position, count, pause),
  },
};

/** The input that `sendKeys` and `sendMouse` cannot make. */
export function heldKeysPlugin() {
  return {
    name: 'held-keys',
    async executeCommand({ command, payload, session: { id, browser } }) {
      // One browser runs many test files, so only the server knows where it was last pressed.
      if (command === 'new-spot') return newSpot(payload);
      if (!COMMANDS[command]) return;
      const { puppeteer, webdriver } = COMMANDS[command];
      if (browser.type === 'puppeteer') await puppeteer(browser.getPage(id), payload);
      else await browser.driverManager.performActions(id, [webdriver(payload)]);
      return true;
    },
  };
}
