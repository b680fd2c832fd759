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
