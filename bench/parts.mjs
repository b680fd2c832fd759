import { BUTTONS, FORMS, GUARDED, MENUS, WITH_CLASS, WRAPPER } from './contenders.mjs';
import { lifecycle, memory, menus, press, pressInForm, processorTime, writes } from './samples.mjs';

const ALL = Object.keys(BUTTONS).filter((name) => name !== GUARDED);
const SENDERS = ['Inline forms', 'app-button-to'];

/**
 * What is measured in a browser. In each round, each of `names` is sampled with `count` buttons, and
 * with `smallCount` too where there is one.
 */
export const PARTS = {
  1000: { sample: lifecycle, names: ALL, count: 1000, rounds: 5 },
  10000: {
    sample: lifecycle,
    names: ['Plain buttons', 'app-button', ...SENDERS],
    count: 10_000,
    rounds: 5,
  },
  100000: {
    sample: lifecycle,
    names: ['Plain buttons', 'app-button', 'app-button-to'],
    count: 100_000,
    rounds: 2,
  },
  wrapper: {
    sample: processorTime,
    names: ['Plain buttons', WITH_CLASS, WRAPPER, 'app-button'],
    count: 3000,
    rounds: 7,
    only: 'chromium',
  },
  menus: { sample: menus, names: Object.keys(MENUS), count: 1000, rounds: 3 },
  writes: {
    sample: writes,
    names: ['Plain buttons', 'app-button', GUARDED],
    count: 100,
    rounds: 5,
  },
  press: { sample: press, names: SENDERS, count: 10_000, smallCount: 100, rounds: 5 },
  form: { sample: pressInForm('buttons'), names: Object.keys(FORMS), count: 10_000, rounds: 5 },
  fields: { sample: pressInForm('fields'), names: Object.keys(FORMS), count: 10_000, rounds: 3 },
  memory: { sample: memory, names: ALL, count: 1000, rounds: 1, only: 'chromium' },
};
