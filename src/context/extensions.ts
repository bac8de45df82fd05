import { didYouMean } from '../checks/index.ts';
import { extensionInfo, extensionNames, resolveExtensions } from '../registry/index.ts';

/**
 * Throws for a name that neither the registry nor this machine knows. An optional name may come from a newer
 * registry, so it is only refused when it looks like a slip: close to a known name, and not its numbered sequel.
 */
export function checkExtensionNames(
  where: string,
  { required, optional, offered }: Record<'required' | 'optional', readonly string[]> & { offered: Set<string> },
): void {
  const stem = (name: string) => name.replace(/\d+$/, '');
  for (const name of [...required, ...optional]) {
    if (offered.has(name) || extensionInfo(name)) continue;
    const known = [...offered, ...extensionNames()];
    const hint = didYouMean(name, known);
    const isSlip = hint !== '' && !known.some((other) => stem(other) === stem(name));
    if (isSlip || required.includes(name)) throw new RangeError(`${where}: unknown extension '${name}'${hint}`);
  }
}

/** Collects the extensions of one level that are to be enabled, each with all that it depends on. */
export class ExtensionSet {
  readonly names = new Set<string>();
  readonly #level: 'instance' | 'device';
  readonly #apiVersion: number;
  readonly #available: Set<string>;

  constructor(level: 'instance' | 'device', apiVersion: number, available: Iterable<string>) {
    this.#level = level;
    this.#apiVersion = apiVersion;
    this.#available = new Set(available);
  }

  isOffered(name: string): boolean {
    return this.#available.has(name);
  }

  /** Why the extension cannot be enabled, or undefined if it can. */
  obstacle(name: string): string | undefined {
    if (!this.isOffered(name)) return `lacks the extension ${name}`;
    const [unmet] = this.#resolve(name).unmet;
    return unmet && `cannot enable ${name}: ${unmet.reason}`;
  }

  /** Adds the extension, or returns why not. */
  add(name: string): string | undefined {
    const obstacle = this.obstacle(name);
    if (obstacle) return obstacle;
    // The registry cannot tell the level of an extension that is newer than itself.
    for (const needed of extensionInfo(name) ? this.#resolve(name)[this.#level] : [name]) this.names.add(needed);
    return undefined;
  }

  #resolve(name: string): ReturnType<typeof resolveExtensions> {
    return resolveExtensions([name], { apiVersion: this.#apiVersion, available: this.#available });
  }
}
