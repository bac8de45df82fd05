import type { Backend } from '../backend.ts';

export function createPortableBackend(): Backend {
  throw new Error('the portable back end is not part of this build');
}
