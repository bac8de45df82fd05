import type { KeyCode } from './keys.ts';

/** A button of the mouse. */
export type MouseButton = 'left' | 'middle' | 'right' | 'back' | 'forward';

interface Key {
  code: KeyCode;
  /** The key is being held, and the system repeats it. */
  repeat: boolean;
  shift: boolean;
  ctrl: boolean;
  alt: boolean;
  meta: boolean;
}

/** What a window reports, by name. Positions and sizes are in pixels, from the top left corner. */
export interface WindowEvents {
  /** The size in pixels changed. It is 0 by 0 while the window is minimised. */
  resize: { type: 'resize'; width: number; height: number };
  /** The user asked to close the window. It then counts as closed, unless a listener prevents that. */
  close: { type: 'close'; preventDefault(): void };
  focus: { type: 'focus'; focused: boolean };
  keydown: { type: 'keydown' } & Key;
  keyup: { type: 'keyup' } & Key;
  /** Typed text, after the keyboard layout and any input method. */
  text: { type: 'text'; text: string };
  mousemove: { type: 'mousemove'; x: number; y: number; dx: number; dy: number; buttons: MouseButton[] };
  mousedown: { type: 'mousedown'; x: number; y: number; button: MouseButton };
  mouseup: { type: 'mouseup'; x: number; y: number; button: MouseButton };
  /** In notches of the wheel: `dy` is positive away from the user, and `dx` to the right. */
  wheel: { type: 'wheel'; dx: number; dy: number };
}

export const EVENT_TYPES: readonly (keyof WindowEvents)[] = [
  'resize',
  'close',
  'focus',
  'keydown',
  'keyup',
  'text',
  'mousemove',
  'mousedown',
  'mouseup',
  'wheel',
];
