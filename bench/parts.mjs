import { CONTENDERS, GUARDED, PEERS } from './contenders.mjs';
import { lifecycle, memory, press, writes } from './samples.mjs';

const ALL = Object.keys(CONTENDERS).filter((name) => name !== GUARDED);
const WITHOUT_PEERS = ALL.filter((name) => !PEERS.includes(name));
const SENDERS = ['Inline forms', 'app-button-to'];

/**
 * What is measured in a browser. In each round, each of `names` is sampled with `count` buttons, and
 * with `smallCount` too where there is one.
 */
export const PARTS = {
  1000: { sample: lifecycle, names: ALL, count: 1000, rounds: 9 },
  10000: { sample: lifecycle, names: WITHOUT_PEERS, count: 10_000, rounds: 7 },
  100000: {
    sample: lifecycle,
    names: ['Plain buttons', 'app-button', 'app-button-to'],
    count: 100_000,
    rounds: 3,
  },
  writes: {
    sample: writes,
    names: ['Plain buttons', 'app-button', GUARDED],
    count: 100,
    rounds: 9,
  },
  press: { sample: press, names: SENDERS, count: 10_000, smallCount: 100, rounds: 7 },
  memory: { sample: memory, names: ALL, count: 1000, rounds: 1, only: 'chromium' },
};
