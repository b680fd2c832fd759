import type {} from 'app-buttons/vue';
import type { GlobalComponents } from 'vue';

type Props = InstanceType<GlobalComponents['app-button-to']>['$props'];

export const right: Props = { action: '/a', form: 'f', params: '{"id":1}', size: 'small' };
export const loose: Props = { value: 7, label: null, csrf: false };
export const listening: Props = { onAppToggle: (event) => event.detail.pressed };
// @ts-expect-error: not a size
export const wrong: Props = { size: 'huge' };
