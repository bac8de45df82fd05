import { show } from '../checks/index.ts';
import * as vk from '../index.ts';

/** A packed version such as `vk.API_VERSION_1_3`, or the same as text: `'1.3'`. */
export type Version = number | `${number}.${number}` | `${number}.${number}.${number}`;

export function parseVersion(path: string, version: Version): number {
  if (typeof version === 'number' && version === version >>> 0) return version;
  const match = typeof version === 'string' ? /^(\d+)\.(\d+)(?:\.(\d+))?$/.exec(version) : null;
  if (match) {
    const [major, minor, patch] = match.slice(1).map((part) => Number(part ?? 0));
    if (major < 128 && minor < 1024 && patch < 4096) return vk.makeApiVersion(0, major, minor, patch);
  }
  throw new TypeError(`${path}: expected a version such as '1.3' or vk.API_VERSION_1_3, got ${show(version)}`);
}

/** Patch releases add nothing to the API, so they take no part in comparisons. */
export function withoutPatch(version: number): number {
  return version - vk.apiVersionPatch(version);
}

export function parseApiVersion(path: string, version: Version): number {
  const packed = withoutPatch(parseVersion(path, version));
  if (packed < vk.API_VERSION_1_0) throw new RangeError(`${path}: ${show(version)} is below Vulkan 1.0`);
  return packed;
}

/** `1.3` or `1.3.239`. */
export function formatVersion(version: number): string {
  const patch = vk.apiVersionPatch(version);
  return `${vk.apiVersionMajor(version)}.${vk.apiVersionMinor(version)}${patch ? `.${patch}` : ''}`;
}
