// The glslang that a package gets when the current one could not be built.
import { createRequire } from 'node:module';
import { PAGE_SIZE } from '../../../runtime/limited-wasm.ts';
import { MEMORY_LIMIT } from '../limits.ts';
import type { GlslangRequest, GlslangResult } from './glslang.ts';
import { type Engine, wasm } from './wasm.ts';

const INITIAL_PAGES = 256;

export async function loadGlslang2020(path: string): Promise<Engine<GlslangRequest, GlslangResult>> {
  const lines: string[] = [];
  const print = (line: string): number => lines.push(line);
  const memory = new wasm.Memory({ initial: INITIAL_PAGES, maximum: MEMORY_LIMIT / PAGE_SIZE });
  const glslang = createRequire(import.meta.url)(path)({ print, printErr: print, wasmMemory: memory });

  function run({ text, stage, debug, spirvVersion }: GlslangRequest): GlslangResult {
    let spirv: Uint32Array | undefined;
    try {
      spirv = glslang.compileGLSL(text, stage, debug, spirvVersion);
    } catch (error) {
      if ((error as Error).message !== 'GLSL compilation failed') throw error;
    }
    return { spirv, log: lines.splice(0).join('\n') };
  }
  return { memory, run };
}
