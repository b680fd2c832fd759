import type { Attributes } from '../dom/attributes.js';
import type { Button } from './button.js';
import type { WantedControl } from './describe-control.js';

/** An add-on's say in the control that an element should have. It changes nothing but `wanted`. */
export type Describer = (button: Button, attributes: Attributes, wanted: WantedControl) => void;

export const describers: Describer[] = [];

/** Looks at an element that has just been updated. Only the development build calls these. */
export type Inspector = (element: Element, control?: Element) => void;

export const inspectors: Inspector[] = [];
