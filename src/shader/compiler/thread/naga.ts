import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readLimited } from '../../../runtime/limited-wasm.ts';
import { MEMORY_LIMIT } from '../limits.ts';
import type { Engine } from './wasm.ts';

export interface NagaResult {
  readonly spirv?: Uint32Array;
  /** As naga lays it out for a terminal. */
  readonly error?: string;
}

/** `path` is naga-wasm's entry point for Node. The plain one beside it lets us supply the module. */
export async function loadNaga(path: string): Promise<Engine<string, NagaResult>> {
  const naga = await import(pathToFileURL(join(dirname(path), 'index.js')).href);
  const { memory } = await naga.init({
    module_or_path: readLimited(join(dirname(path), 'wasm/naga_bg.wasm'), MEMORY_LIMIT),
  });
  // `debug` keeps the names. Clip space stays Vulkan's, as it is in every other language.
  const options = { flags: { debug: true, adjustCoordinateSpace: false } };

  function run(source: string): NagaResult {
    try {
      return { spirv: naga.translate({ from: 'wgsl', to: 'spirv', source, options }) };
    } catch (error) {
      if (error instanceof naga.NagaError) return { error: (error as { formatted: string }).formatted };
      throw error;
    }
  }
  return { memory, run };
}
