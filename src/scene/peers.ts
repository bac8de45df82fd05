const INSTALL = 'npm install @gltf-transform/core @gltf-transform/extensions sharp';

/** Runs the import of an optional peer dependency. The command installs them all, so that one failure is enough. */
export async function importPeer<T>(name: string, purpose: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    const missing = /MODULE_NOT_FOUND$/.test(String((cause as NodeJS.ErrnoException).code));
    const state = missing ? 'is not installed' : `did not load (${(cause as Error).message.split('\n')[0]})`;
    throw new Error(`${purpose} needs the package ${name}, which ${state}. Run: ${INSTALL}`, { cause });
  }
}
