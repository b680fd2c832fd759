// Orca and a Chromium window, worked by real keys.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import puppeteer from 'puppeteer-core';
import { findBrowsers, puppeteerOptions } from '../../scripts/browsers.mjs';
import { eventually } from '../support/eventually.mjs';
import { Desktop } from './desktop.mjs';

/** Orca's log has a line for all that it says, but `--debug-file` would hold lines in a buffer. */
const LOG_TO_OUTPUT = `
import orca.debug
orca.debug.debugLevel = orca.debug.LEVEL_INFO
orca.debug.debugFile = open(1, 'w', buffering=1, closefd=False)
`;

/** Orca would otherwise speak each key, and read out each new page while the test is typing. */
const SETTINGS = {
  general: { enableKeyEcho: false, sayAllOnLoad: false, pageSummaryOnLoad: false },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

export class Reader {
  #desktop = new Desktop();
  #browser;
  #unheard = [];
  page;

  async start() {
    await this.#desktop.start();
    await this.#startOrca();

    const { chromium } = await findBrowsers();
    const options = puppeteerOptions('chromium', chromium);
    this.#browser = await puppeteer.launch({
      ...options,
      // With no toolbar or notice, nothing but the page can take focus.
      args: [...options.args, '--force-renderer-accessibility', '--kiosk'],
      ignoreDefaultArgs: ['--enable-automation'],
      env: this.#desktop.env,
      headless: false,
      defaultViewport: null,
      timeout: 120_000,
    });
    [this.page] = await this.#browser.pages();
  }

  async #startOrca() {
    this.#desktop.write('.local/share/orca/orca-customizations.py', LOG_TO_OUTPUT);
    this.#desktop.write('.local/share/orca/user-settings.conf', JSON.stringify(SETTINGS));
    const log = await this.#desktop.run('orca');
    log.on('line', (line) => {
      const [, words] = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|None|$)/.exec(line) ?? [];
      if (words?.trim()) this.#unheard.push(words.trim());
    });
    await this.hear(/Screen reader on/).catch((cause) => {
      throw new Error('Orca did not start. It allows only one copy for each user.', { cause });
    });
  }

  async stop() {
    await this.#browser?.close();
    this.#desktop.stop();
  }

  /** Waits for an utterance, and gives all that was said since the last call, up to that one. */
  async hear(pattern) {
    const count = await eventually(
      () => this.#unheard.findIndex((words) => pattern.test(words)) + 1,
      () => `Orca to say ${pattern}. It said: ${JSON.stringify(this.#unheard)}`,
    );
    return this.#unheard.splice(0, count);
  }

  /** The key goes through the X server, as Orca does not see those of the debugging protocol. */
  async press(key) {
    await promisify(execFile)('xdotool', ['key', key], { env: this.#desktop.env });
  }
}
