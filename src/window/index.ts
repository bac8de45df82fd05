export { headlessSurface } from '../context/index.ts';

export type { MouseButton, WindowEvents } from './events.ts';
export type { KeyCode } from './keys.ts';
export { type NativeHandles, nativeSurface } from './native-surface.ts';
export { createWindow, type Window, type WindowOptions } from './window.ts';
