import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A file that the package ships beside its code. */
export function packageFile(...path: string[]): string {
  return join(dirname(createRequire(import.meta.url).resolve('vulkan-ts/package.json')), ...path);
}

/** Where an optional peer's main file is, if it is installed. */
export function findPeer(name: string): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(name);
  } catch {
    return undefined;
  }
}
