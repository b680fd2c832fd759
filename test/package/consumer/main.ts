import { AppButtonTo, type AppBusyChangeEvent, configure } from 'app-buttons';
import { AppButton } from 'app-buttons/elements';
import 'app-buttons/styles.css';

configure({ csrf: { name: 'token', value: 'bundled' } });

const button = document.querySelector('app-button-to')!;
button.params = { isOneClass: button instanceof AppButtonTo && button instanceof AppButton };
button.addEventListener('app-busy-change', (event: AppBusyChangeEvent) => event.detail.busy);
button.label = undefined;
// @ts-expect-error: not a method
document.createElement('app-button-to').method = 'destroy';

// A property reads as what it gives, and takes more than that.
export const read: [string, boolean, HTMLFormElement | null] = [
  button.value.trim(),
  button.disabled,
  button.form,
];
document.createElement('app-button').value = 7;
document.createElement('app-button').disabled = null;
document.createElement('app-button-to').csrf = false;
// @ts-expect-error: a function cannot be an action
document.createElement('app-button').formAction = () => {};
