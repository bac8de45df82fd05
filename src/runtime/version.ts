import { integerIn } from './encoding/put-scalars.ts';
import { checking } from './faults.ts';

/** Packs a version number, as `VK_MAKE_API_VERSION` does. The variant is 0 for Vulkan. */
export function makeApiVersion(variant: number, major: number, minor: number, patch: number): number {
  return checking(
    'makeApiVersion',
    () =>
      integerIn(variant, 0, 7, 'variant') * 2 ** 29 +
      integerIn(major, 0, 127, 'major') * 2 ** 22 +
      integerIn(minor, 0, 1023, 'minor') * 2 ** 12 +
      integerIn(patch, 0, 4095, 'patch'),
  );
}

/** The variant of a packed version number. */
export function apiVersionVariant(version: number): number {
  return version >>> 29;
}

/** The major part of a packed version number. */
export function apiVersionMajor(version: number): number {
  return (version >>> 22) & 0x7f;
}

/** The minor part of a packed version number. */
export function apiVersionMinor(version: number): number {
  return (version >>> 12) & 0x3ff;
}

/** The patch part of a packed version number. */
export function apiVersionPatch(version: number): number {
  return version & 0xfff;
}
