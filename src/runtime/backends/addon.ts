import { createRequire } from 'node:module';
import { SIGNATURES_DIGEST } from '../../generated/signatures.ts';
import { type Backend, CALLBACK_TYPES } from './interface.ts';

/** What native/addon.c exports, where it differs from the interface. */
interface Addon extends Omit<Backend, 'name' | 'callback' | 'listen'> {
  readonly signatures: string;
  callback(type: number, id: number): [bigint, bigint];
  listen(callback: (id: number, args: bigint, job: number) => boolean, done: (job: number, at: bigint) => void): void;
}

function usesMusl(require: NodeJS.Require): boolean {
  if (process.platform !== 'linux') return false;
  try {
    return (
      require('node:fs')
        .readFileSync('/proc/self/maps', 'latin1')
        .search(/\/ld-musl-|\/[^/\n]*-musl\/libc\.so$/m) >= 0
    );
  } catch {
    return false;
  }
}

function openAddon(): Addon {
  const require = createRequire(import.meta.url);
  const { dirname, join, resolve } = require('node:path') as typeof import('node:path');
  const chosen = process.env.VULKAN_TS_ADDON;
  const root = chosen ? '' : dirname(require.resolve('vulkan-ts/package.json'));
  const system = `${process.platform}-${process.arch}`;
  // An install from git builds into the plain folder, whatever the C library.
  const systems = usesMusl(require) ? [`${system}-musl`, system] : [system];
  const folders = ['build', ...systems.map((name) => join('prebuilds', name))];
  const paths = chosen ? [resolve(chosen)] : folders.map((folder) => join(root, folder, 'vulkan-ts.node'));
  const reasons: string[] = [];
  for (const path of paths) {
    try {
      const addon = require(path) as Addon;
      // Signature ids are positions in a generated table, so another build would call with the wrong arguments.
      if (addon.signatures === SIGNATURES_DIGEST) return addon;
      reasons.push(`${path}: built for another version of the binding`);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      reasons.push(`${path}: ${code === 'MODULE_NOT_FOUND' ? 'not there' : message}`);
    }
  }
  throw new Error(`The native addon did not load; in a checkout, 'npm run build' makes it.\n  ${reasons.join('\n  ')}`);
}

/** The `native` back end. */
export function loadAddon(): Backend {
  const addon = openAddon();
  return {
    ...addon,
    name: 'native',
    callback: (type, id) => addon.callback(CALLBACK_TYPES.indexOf(type), id),
    listen: (listener) => addon.listen(listener.callback, listener.finished),
  };
}
