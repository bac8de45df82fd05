// The other side of native/glslang/compile.cpp.

import { readLimited } from '../../../runtime/limited-wasm.ts';
import type { ShaderStage } from '../../stages.ts';
import { MEMORY_LIMIT } from '../limits.ts';
import { type Engine, type Memory, wasm } from './wasm.ts';

export interface GlslangRequest {
  readonly text: string;
  readonly stage: ShaderStage;
  readonly entryPoint: string;
  readonly target: string;
  readonly spirvVersion: string;
  readonly hlsl: boolean;
  readonly debug: boolean;
  readonly preprocessOnly: boolean;
}

export interface GlslangResult {
  readonly spirv?: Uint32Array;
  readonly text?: string;
  readonly log: string;
}

interface Exports {
  readonly memory: Memory;
  _initialize(): void;
  malloc(size: number): number;
  free(at: number): void;
  compile(text: number, entry: number, stage: number, vulkanMinor: number, spirvMinor: number, flags: number): number;
  result_words(): number;
  result_length(): number;
  result_text(): number;
  result_log(): number;
}

/** In the order of glslang's EShLanguage. */
// biome-ignore format: a table
const STAGES: readonly ShaderStage[] = [
  'vertex', 'tessellation-control', 'tessellation-evaluation', 'geometry', 'fragment', 'compute', 'raygen-khr',
  'intersection-khr', 'any-hit-khr', 'closest-hit-khr', 'miss-khr', 'callable-khr', 'task-ext', 'mesh-ext',
];
const BAD_FILE = 8;

/** It gets no files, clock or environment. */
function systemCall(name: string): () => number {
  return () => {
    if (name === 'proc_exit') throw new Error('it gave up');
    return name.startsWith('environ') ? 0 : BAD_FILE;
  };
}

export async function loadGlslang(path: string): Promise<Engine<GlslangRequest, GlslangResult>> {
  const module = new wasm.Module(readLimited(path, MEMORY_LIMIT));
  const system = Object.fromEntries(wasm.Module.imports(module).map(({ name }) => [name, systemCall(name)]));
  const { exports: glslang } = new wasm.Instance<Exports>(module, { wasi_snapshot_preview1: system });
  const { memory } = glslang;
  glslang._initialize();

  const put = (text: string): number => {
    const bytes = Buffer.from(`${text}\0`);
    const at = glslang.malloc(bytes.length);
    new Uint8Array(memory.buffer).set(bytes, at);
    return at;
  };
  const take = (at: number): string => {
    const rest = Buffer.from(memory.buffer, at);
    return rest.toString('utf8', 0, rest.indexOf(0));
  };
  const minorOf = (version: string): number => Number(version.slice(2));

  function run(request: GlslangRequest): GlslangResult {
    const { stage, target, spirvVersion, hlsl, debug, preprocessOnly } = request;
    const flags = (hlsl ? 1 : 0) | (debug ? 2 : 0) | (preprocessOnly ? 4 : 0);
    const [text, entry] = [put(request.text), put(request.entryPoint)];
    const done = glslang.compile(text, entry, STAGES.indexOf(stage), minorOf(target), minorOf(spirvVersion), flags);
    glslang.free(text);
    glslang.free(entry);
    const log = take(glslang.result_log());
    if (!done) return { log };
    if (preprocessOnly) return { log, text: take(glslang.result_text()) };
    return { log, spirv: new Uint32Array(memory.buffer, glslang.result_words(), glslang.result_length()).slice() };
  }
  return { memory, run };
}
