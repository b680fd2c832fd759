import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const TOO_NEW = {
  'URL.parse("a")': 'URL.parse',
  'AbortSignal.any([])': 'AbortSignal.any',
  'button.showPopover()': 'HTMLElement.showPopover',
  'button?.checkVisibility()': 'Element.checkVisibility',
  'button.role': 'Element.role',
  'const { ariaLabel } = button': 'Element.ariaLabel',
  'new URLSearchParams().size': 'URLSearchParams.size',
  'requestIdleCallback(() => 1)': 'requestIdleCallback',
  'new Highlight()': 'Highlight',
  'button instanceof ToggleEvent': 'ToggleEvent',
};
const FINE = ['button.showPopover?.()', 'button.form?.requestSubmit()', '[1].findLast(Boolean)'];

test('the linter reports what the oldest browsers lack, and nothing else', async () => {
  const lines = ['declare const button: HTMLButtonElement', ...Object.keys(TOO_NEW), ...FINE];
  const [{ messages }] = await new ESLint().lintText(`export {}; ${lines.join(';\n')}`, {
    filePath: 'src/entries/script.ts',
  });
  assert.deepEqual(
    messages
      .filter(({ ruleId, fatal }) => fatal || ruleId === 'local/browser-floor')
      .map(({ message }) => message.split(' ')[0]),
    Object.values(TOO_NEW),
  );
});
