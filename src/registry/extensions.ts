import { extensionRows } from '../generated/facts/extensions.ts';
import type { ExtensionRow } from './rows.ts';
import { checkString, lazyTable } from './table.ts';

/** One way to satisfy an extension: at least this version, and all of these extensions. */
export interface ExtensionDependency {
  readonly apiVersion: number;
  readonly extensions: readonly string[];
}

/** What the registry says about an extension. */
export interface ExtensionInfo {
  readonly name: string;
  readonly level: 'instance' | 'device';
  readonly specVersion: number;
  /** What it needs directly. Any one entry is enough, and there is always at least one. */
  readonly dependencies: readonly ExtensionDependency[];
  /** The API version that it was promoted to. */
  readonly coreVersion?: number;
  /** The extension that it was promoted to. */
  readonly promotedTo?: string;
  readonly deprecated: boolean;
  /** What to use instead: an extension, or a version such as `VK_VERSION_1_1`. */
  readonly deprecatedBy?: string;
  /** The window system or OS that it belongs to, such as `win32` or `wayland`. */
  readonly platform?: string;
  readonly provisional: boolean;
}

function decode([name, level, specVersion, alternatives, rare]: ExtensionRow): ExtensionInfo {
  const dependencies = alternatives.map(([apiVersion, ...extensions]) => ({ apiVersion, extensions }));
  return { name, level, specVersion, dependencies, deprecated: false, provisional: false, ...rare };
}

const extensions = lazyTable(extensionRows, ([name]) => [name], decode);

/** The facts of an extension. A driver may be newer than the registry, so an unknown name gives `undefined`. */
export function extensionInfo(name: string): ExtensionInfo | undefined {
  checkString('extensionInfo', 'name', name);
  return extensions.get(name);
}

/** Every extension, in the registry's order. */
export function extensionNames(): readonly string[] {
  return extensions.names();
}
