/** Runs the import of an optional peer dependency. If that fails, the error says what to install. */
export async function importPeer<T>(name: string, purpose: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    const missing = /MODULE_NOT_FOUND$/.test(String((cause as NodeJS.ErrnoException).code));
    const state = missing ? 'is not installed' : `did not load (${(cause as Error).message.split('\n')[0]})`;
    throw new Error(`${purpose} needs the package ${name}, which ${state}. Run: npm install ${name}`, { cause });
  }
}
