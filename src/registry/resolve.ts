import { didYouMean } from '../runtime/suggest.ts';
import { extensionInfo, extensionNames } from './extensions.ts';
import { checkString } from './table.ts';

/** The options of `resolveExtensions`. */
export interface ResolveExtensionsOptions {
  /** The API version in use: the lower of what the instance asks for and what the device has. */
  readonly apiVersion: number;
  /** The instance and device extensions on offer. Without it, all are taken to be. */
  readonly available?: Iterable<string>;
}

/** What `resolveExtensions` returns. */
export interface ResolvedExtensions {
  /** What to enable on the instance, each after its dependencies. */
  instance: string[];
  /** What to enable on the device, each after its dependencies. */
  device: string[];
  /** The extensions that were asked for and cannot be enabled. Nothing is listed above for their sake. */
  unmet: { extension: string; reason: string }[];
}

/** The extensions to enable, or what stands in the way as a phrase that follows the extension's name. */
type Plan = string[] | string;

function versionText(version: number): string {
  return `${(version >>> 22) & 0x7f}.${(version >>> 12) & 0x3ff}`;
}

function toSet(parameter: string, names: Iterable<string>): Set<string> {
  if (typeof names === 'string' || typeof names?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`resolveExtensions: ${parameter}: expected a list of extension names`);
  }
  const list = [...names];
  for (const [index, name] of list.entries()) checkString('resolveExtensions', `${parameter}[${index}]`, name);
  return new Set(list);
}

/**
 * Adds to `names` everything that they depend on, choosing among alternatives the one that enables least.
 * A name that the registry does not know counts as a device extension with no dependencies.
 */
export function resolveExtensions(names: Iterable<string>, options: ResolveExtensionsOptions): ResolvedExtensions {
  const apiVersion = options?.apiVersion;
  if (!Number.isInteger(apiVersion) || apiVersion < 1 << 22) {
    throw new TypeError('resolveExtensions: options.apiVersion: expected a packed version, such as vk.API_VERSION_1_3');
  }
  const wanted = toSet('names', names);
  const available = options.available === undefined ? undefined : toSet('options.available', options.available);
  const enabled = new Set<string>();
  const cost = (plan: string[]): number => new Set(plan.filter((name) => !enabled.has(name) && !wanted.has(name))).size;

  function planAll(dependencies: readonly string[], path: string[]): Plan {
    const all: string[] = [];
    for (const dependency of dependencies.filter((name) => !path.includes(name))) {
      const plan = planOne(dependency, path);
      if (typeof plan !== 'string') all.push(...plan);
      // A driver need not list an extension that is part of its version.
      else if ((extensionInfo(dependency)?.coreVersion ?? Infinity) > apiVersion) return `${dependency}, which ${plan}`;
    }
    return all;
  }

  function planOne(name: string, path: string[]): Plan {
    const info = extensionInfo(name);
    if (available && !available.has(name)) return `is not available${info ? '' : didYouMean(name, extensionNames())}`;
    if (!info) return [name];
    const plans = info.dependencies.map((alternative) =>
      alternative.apiVersion > apiVersion
        ? `Vulkan ${versionText(alternative.apiVersion)} (${versionText(apiVersion)} is in use)`
        : planAll(alternative.extensions, [...path, name]),
    );
    const [best] = plans.filter((plan) => typeof plan !== 'string').sort((a, b) => cost(a) - cost(b));
    return best ? [...best, name] : `needs ${[...new Set(plans)].join(', or ')}`;
  }

  const resolved: ResolvedExtensions = { instance: [], device: [], unmet: [] };
  for (const extension of wanted) {
    const plan = planOne(extension, []);
    if (typeof plan === 'string') resolved.unmet.push({ extension, reason: `${extension} ${plan}` });
    else for (const name of plan) enabled.add(name);
  }
  for (const name of enabled) resolved[extensionInfo(name)?.level ?? 'device'].push(name);
  return resolved;
}
