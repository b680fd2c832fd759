import { setTimeout as delay } from 'node:timers/promises';

/** Far longer than anything takes, as only a failing test waits it out. */
const PATIENCE = 90_000;

/** Waits on other programs. `describe` gives the error's words, which may tell what happened meanwhile. */
export async function eventually(condition, describe) {
  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline) {
    const value = await condition();
    if (value) return value;
    await delay(50);
  }
  throw new Error(`Timed out waiting for ${describe()}`);
}
