/** How a program is made again from newer shaders, and takes them on while its users keep the same object. */

import type { LayoutOptions } from '../layout/options.ts';
import type { ShaderSource } from '../types.ts';

/** What differs from the options that a program was first made with. */
export interface Revision {
  source(original: ShaderSource): ShaderSource;
  layout(original: LayoutOptions | undefined): LayoutOptions;
}

/** For fields that only users must see as read-only. */
export function exchangeFields<T>(a: T, b: T, ...keys: (keyof T)[]): void {
  for (const key of keys) [a[key], b[key]] = [b[key], a[key]];
}
