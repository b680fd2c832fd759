// Applications run their unit tests in happy-dom, which differs from a browser in two ways that
// would fail those tests. Both cures touch only our own elements and their controls.
import { rootOf } from '../dom/nodes.js';
import { AppButton } from './app-button.js';
import { refresh, updateDom } from './updates.js';

type Methods = Record<symbol, (this: AppButton, ...details: unknown[]) => unknown>;

/** Makes every button do something more after one of its methods. */
function after(key: symbol, follow: (button: AppButton) => void): void {
  const methods = AppButton.prototype as unknown as Methods;
  const method = methods[key]!;
  methods[key] = function (...details) {
    const result = method.apply(this, details);
    follow(this);
    return result;
  };
}

/** happy-dom prefers the form around a button to the one that its `form` attribute names. */
function honourFormAttribute(button: AppButton): void {
  for (const control of button.querySelectorAll('button, input[type=submit]')) {
    Object.defineProperty(control, 'form', {
      configurable: true,
      get() {
        const id = control.getAttribute('form');
        if (id === null || !control.isConnected) return control.closest('form');
        return rootOf(control).getElementById(id);
      },
    });
  }
}

export function supportHappyDom(): void {
  const parserAppend = Object.getOwnPropertySymbols(globalThis.Node?.prototype ?? {}).find(
    (key) => key.description === 'appendChild',
  );
  if (!parserAppend) return;

  // Its `innerHTML` connects an element before adding the children, and nothing public tells of
  // those until a microtask later. A test that looks for the button at once would find no label.
  after(parserAppend, (button) => button.isConnected && refresh(button));
  after(updateDom, honourFormAttribute);
}
