import { loadAddon } from './addon.ts';
import type { Backend, BackendName } from './interface.ts';
import { createPortableBackend } from './portable/index.ts';

let current: Backend | undefined;

function chooseBackend(): Backend {
  if (!/64|s390x/.test(process.arch)) throw new Error(`vulkan-ts needs a 64-bit process, and this is ${process.arch}`);
  const wanted = process.env.VULKAN_TS_BACKEND;
  if (wanted === 'native') return loadAddon();
  if (wanted === 'portable') return createPortableBackend();
  if (wanted) throw new Error(`VULKAN_TS_BACKEND must be 'native' or 'portable', not '${wanted}'`);
  try {
    return loadAddon();
  } catch (addonError) {
    // An addon that was asked for by path must not be replaced silently.
    if (process.env.VULKAN_TS_ADDON) throw addonError;
    try {
      return createPortableBackend();
    } catch (cause) {
      throw new Error(
        `${(addonError as Error).message}\nThe portable back end failed too: ${(cause as Error).message}`,
      );
    }
  }
}

/** The back end, loaded at first use. */
export function getBackend(): Backend {
  current ??= chooseBackend();
  return current;
}

/**
 * Says how calls reach the driver: through the compiled addon (`'native'`) or through koffi (`'portable'`).
 * The environment variable `VULKAN_TS_BACKEND` forces one.
 */
export function backend(): BackendName {
  return getBackend().name;
}
