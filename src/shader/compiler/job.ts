import type { ShaderStage } from '../stages.ts';

export type Language = 'glsl' | 'hlsl' | 'slang' | 'wgsl';

/** Everything that decides a compiler's output, and so also the key of the cache. */
export interface Job {
  readonly text: string;
  /** Slang and WGSL may go without these two, and then give all their entry points. */
  readonly stage: ShaderStage | undefined;
  readonly entryPoint: string | undefined;
  readonly language: Language;
  readonly target: string;
  readonly spirvVersion: string | undefined;
  readonly optimize: boolean;
  readonly debug: boolean;
  readonly glslcArgs: readonly string[];
}

/** What a compiler says about a line of the job's text. */
export interface Message {
  readonly severity: 'error' | 'warning';
  readonly line?: number;
  message: string;
}

export interface Outcome {
  /** Absent if it failed. */
  readonly spirv?: Uint32Array;
  readonly messages: readonly Message[];
}

export interface Compiler {
  /** Changes when the compiler does. */
  readonly identity: string;
  /** It is stopped after `seconds`. */
  compile(job: Job, seconds: number): Promise<Outcome>;
}

/** glslang, in either of its forms. */
export interface GlslCompiler extends Compiler {
  /** The text with its macros expanded and its lines where they were. */
  preprocess(job: Job, seconds: number): Promise<Outcome & { readonly text?: string }>;
}

export function failure(message: string, line?: number): Outcome {
  return { messages: [{ severity: 'error', line, message }] };
}

/** Ends a job from deep inside our own handling of its text. */
export class Refusal extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}
