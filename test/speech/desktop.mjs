// A private desktop for Orca: its own display, session bus and home, and no sound card.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { eventually } from '../support/eventually.mjs';

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'app-buttons-speech-'));
  /** Little is inherited, so that nothing reaches the developer's own desktop. */
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
  };
  #programs = [];

  constructor() {
    process.on('exit', () => this.stop());
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  }

  write(path, text) {
    mkdirSync(dirname(join(this.home, path)), { recursive: true });
    writeFileSync(join(this.home, path), text);
  }

  /** Each program leads a process group, so that `stop` also ends what it has started. */
  async run(command, ...args) {
    const options = { env: this.env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] };
    const program = spawn(command, args, options);
    await once(program, 'spawn').catch((cause) => {
      throw new Error(`${command} is missing. Install the packages that .ci/run lists.`, { cause });
    });
    this.#programs.push(program);
    return createInterface(program.stdout);
  }

  /** Runs a server that prints its address when it is ready. */
  async #addressOf(command, ...args) {
    for await (const line of await this.run(command, ...args)) return line;
    throw new Error(`${command} ended before it was ready.`);
  }

  async #untilFile(path) {
    await eventually(
      () => existsSync(join(this.home, path)),
      () => path,
    );
  }

  async start() {
    const screen = ['-screen', '0', '1024x768x24', '-nolisten', 'tcp', '-noreset'];
    this.env.DISPLAY = `:${await this.#addressOf('Xvfb', '-displayfd', '1', ...screen)}`;
    const bus = ['--session', '--nofork', '--print-address', `--address=unix:dir=${this.home}`];
    this.env.DBUS_SESSION_BUS_ADDRESS = await this.#addressOf('dbus-daemon', ...bus);

    // Without a window manager, no window is the active one and Orca stays silent.
    await this.run('openbox', '--startup', `touch ${this.home}/has-window-manager`);
    await this.#untilFile('has-window-manager');

    // Speech hangs without a sound card, unless it goes to a null device.
    this.write('.libao', 'default_driver=null\n');
    this.write('.config/speech-dispatcher/speechd.conf', 'AudioOutputMethod "libao"\n');
    await this.run('speech-dispatcher', '--run-single', '--timeout', '0');
    await this.#untilFile('speech-dispatcher/speechd.sock');
  }

  stop() {
    for (const { pid, spawnfile } of this.#programs.splice(0).reverse()) {
      try {
        // Xvfb has files to clear away. Orca may hang on a polite signal once its desktop has gone.
        process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
