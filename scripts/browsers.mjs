import { execFileSync, spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

const isRoot = process.getuid?.() === 0;
const DOWNLOADS = 'node_modules/.cache/browsers';

const ENGINES = {
  chromium: {
    setting: 'CHROME_PATH',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    places: ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    names: ['firefox-esr', 'firefox'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  },
  webkit: { setting: 'WEBKIT_DRIVER_PATH', names: ['WebKitWebDriver'], places: [] },
};

function onPath(name) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

function locate(engine) {
  const { setting, names, places } = ENGINES[engine];
  if (engine === 'webkit' && !onPath('xvfb-run')) return undefined;
  return process.env[setting] || names.map(onPath).find(Boolean) || places.find(existsSync);
}

async function installChromium() {
  if (isRoot && onPath('apt-get')) {
    console.log("No browser found: installing Debian's chromium package.");
    const options = {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    };
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', 'chromium'], options);
    return locate('chromium');
  }
  console.log(`No browser found: downloading Chrome into ${DOWNLOADS}.`);
  const { detectBrowserPlatform, install, resolveBuildId } = await import('@puppeteer/browsers');
  const buildId = await resolveBuildId('chrome', detectBrowserPlatform(), 'stable');
  const cacheDir = join(process.cwd(), DOWNLOADS);
  return (await install({ browser: 'chrome', buildId, cacheDir })).executablePath;
}

/**
 * The browsers to use, as `{ engine: path }`. Each engine that `BROWSERS` names must be there;
 * without that setting it is all that are found, and Chromium is installed if there is none.
 */
export async function findBrowsers() {
  const required = process.env.BROWSERS?.split(',').map((name) => name.trim());
  const found = {};
  for (const engine of required ?? Object.keys(ENGINES)) {
    if (!ENGINES[engine])
      throw new Error(`BROWSERS: "${engine}" is not chromium, firefox or webkit.`);
    const path = locate(engine);
    if (path) found[engine] = path;
    else if (required)
      throw new Error(`${engine} was not found. Install it or set ${ENGINES[engine].setting}.`);
  }
  return Object.keys(found).length ? found : { chromium: await installChromium() };
}

/** The variables with which another process finds these browsers and no others. */
export function settingsFor(browsers) {
  const paths = Object.entries(browsers).map(([engine, path]) => [ENGINES[engine].setting, path]);
  return { BROWSERS: Object.keys(browsers).join(), ...Object.fromEntries(paths) };
}

export function puppeteerOptions(engine, executablePath) {
  if (engine === 'firefox') return { browser: 'firefox', executablePath };
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    // The toolbar's own pages, which nobody sees, take a second of work at each start.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton',
  ];
  return { executablePath, args: isRoot ? [...args, '--no-sandbox'] : args };
}

export function freePort() {
  return new Promise((resolve) => {
    const probe = createServer().listen(0, '127.0.0.1', () => {
      const { port } = probe.address();
      probe.close(() => resolve(port));
    });
  });
}

/** Starts a server process that ends with this one, and waits until `url` answers. */
export async function startServer(command, args, url, options = {}) {
  const child = spawn(command, args, { detached: true, stdio: 'ignore', ...options });
  child.unref();
  const stop = () => {
    process.off('exit', stop);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  };
  process.on('exit', stop);

  for (let tries = 0; tries < 600 && child.exitCode === null; tries++) {
    if (await fetch(url).catch(() => null)) return stop;
    await delay(100);
  }
  stop();
  throw new Error(`${command} ${args.join(' ')} did not start.`);
}

/** Starts WebKit's driver on a virtual display, and gives the options for WebdriverIO. */
export async function startWebKit(driver) {
  const port = await freePort();
  const args = ['-a', '-s', '-screen 0 1280x900x24', driver, '--host=127.0.0.1', `--port=${port}`];
  // With no GPU, WebKit's compositor thread draws through software OpenGL, and can crash there.
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  env.XDG_CONFIG_DIRS = join(import.meta.dirname, 'webkit-settings');
  const stop = await startServer('xvfb-run', args, `http://127.0.0.1:${port}/status`, { env });
  const binary = readdirSync('/usr/lib')
    .flatMap((arch) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${arch}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync);
  const capabilities = {
    browserName: 'MiniBrowser',
    // Otherwise the driver holds back all input while a submission is waiting for its response.
    pageLoadStrategy: 'none',
    'wdio:enforceWebDriverClassic': true,
    'webkitgtk:browserOptions': { binary, args: ['--automation'] },
  };
  return { stop, options: { hostname: '127.0.0.1', port, logLevel: 'error', capabilities } };
}
