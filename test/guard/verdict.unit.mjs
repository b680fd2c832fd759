import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strictestOf, verdictOn } from '../../src/guard/verdict.ts';

const NOTHING = { isSpentGesture: false, repeatsUnseen: false, repeatsUnfinished: false };
const PLAIN = {
  age: 'fresh',
  isAutosave: false,
  mayBeFinished: false,
  isEdited: false,
  isSameRequest: false,
};
const SAME = { isSameRequest: true };

/** What it is, who makes it, the write that is under way, any other facts, and the verdict. */
const ROWS = [
  ['a first press', 'press', undefined, {}, 'send'],
  ['a first submission by script', 'own', undefined, {}, 'send'],
  ['the rest of a gesture', 'press', undefined, { isSpentGesture: true }, 'drop'],
  [
    'the rest of a gesture, after an edit',
    'prompted',
    { isEdited: true },
    { isSpentGesture: true },
    'drop',
  ],
  ['a quick repeat of an unseen request', 'press', undefined, { repeatsUnseen: true }, 'drop'],

  ["the page's own, after an edit", 'own', { isEdited: true }, {}, 'send'],
  ["a key handler's, after an edit", 'prompted', { isEdited: true }, {}, 'send'],
  ["the page's own, with no edit", 'own', SAME, {}, 'drop'],
  ["the page's own, with a new token", 'own', {}, {}, 'drop'],
  ["the page's own, even after the timeout", 'own', { age: 'overdue' }, {}, 'drop'],
  ['the page finishing a press', 'own', { mayBeFinished: true }, {}, 'send'],
  [
    'a press during an autosave, after an edit',
    'press',
    { isAutosave: true, isEdited: true },
    {},
    'send',
  ],
  ['a press that adds its name to an autosave', 'press', { isAutosave: true }, {}, 'send'],
  ['a press that adds nothing to an autosave', 'press', { isAutosave: true, ...SAME }, {}, 'drop'],
  ["a toolbar button's change, during an autosave", 'prompted', { isAutosave: true }, {}, 'send'],
  ["a timer's new token, during an autosave", 'own', { isAutosave: true }, {}, 'drop'],
  ['a press for the same request', 'press', SAME, {}, 'drop'],
  ['the same, two seconds on', 'press', { age: 'slow', ...SAME }, {}, 'drop'],
  ['the same, while the page may finish', 'press', { mayBeFinished: true, ...SAME }, {}, 'drop'],
  ['another press', 'press', {}, {}, 'tell'],
  ['a press after an edit', 'press', { isEdited: true }, {}, 'tell'],
  ['another press, two seconds on', 'press', { age: 'slow' }, {}, 'ask'],
  ['a link that submits other values', 'prompted', {}, {}, 'tell'],
  ['that link, two seconds on', 'prompted', { age: 'slow' }, {}, 'ask'],
  ['a link that submits the same values', 'prompted', { age: 'slow', ...SAME }, {}, 'drop'],

  ['the same press after the timeout', 'press', { age: 'overdue', ...SAME }, {}, 'ask'],
  ['a repeat of an unfinished write', 'press', undefined, { repeatsUnfinished: true }, 'ask'],
  [
    'that repeat, during an autosave',
    'press',
    { isAutosave: true },
    { repeatsUnfinished: true },
    'ask',
  ],
  ["the page's own retry", 'own', undefined, { repeatsUnfinished: true }, 'send'],
];

for (const [what, origin, earlier, facts, verdict] of ROWS) {
  test(`${what}: ${verdict}`, () => {
    const all = { ...NOTHING, origin, earlier: earlier && { ...PLAIN, ...earlier }, ...facts };
    assert.equal(verdictOn(all), verdict);
  });
}

test('the strictest of several verdicts holds', () => {
  const found = [['send'], ['send', 'ask'], ['ask', 'tell'], ['tell', 'drop', 'send']].map(
    strictestOf,
  );
  assert.deepEqual(found, ['send', 'ask', 'tell', 'drop']);
});
