import { type AppBusyChangeEvent, busyUntil, configure, type Labels } from 'app-buttons/guard';
import 'app-buttons/locales';
import 'app-buttons/menu';
import 'app-buttons/tooltip';
import 'app-buttons/turbo';
// @ts-expect-error: the guard has no elements
export { AppButton } from 'app-buttons/guard';

const labels: Labels = { waiting: 'One moment' };
configure({ labels, busyTimeout: 5000 });

const button = document.querySelector('button')!;
button.addEventListener('app-busy-change', (event: AppBusyChangeEvent) => event.detail.busy);
export const answer: Promise<number> = busyUntil(button, Promise.resolve(7));
