// Ends a test file as Vitest does, with the given markup pressed and left in the page. The runner
// then stops its worker, so whether a late error fails a run is a race. Here it always does.
import { builtinEnvironments } from 'vitest/runtime';

const [dom, markup] = process.argv.slice(2);
const environment = await builtinEnvironments[dom].setup(globalThis, {});
await import('app-buttons');
const { userEvent } = await import('@testing-library/user-event');

document.addEventListener('submit', (event) => event.preventDefault());
document.body.innerHTML = markup;
await userEvent.click(document.querySelector('button'));
// The checks of the development build were queued before this timer.
await new Promise((resolve) => setTimeout(resolve));
await environment.teardown(globalThis);
console.log('closed');
