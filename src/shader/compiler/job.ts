import type { ShaderStage } from '../stages.ts';

/** Everything that decides a compiler's output, and so also the key of the cache. */
export interface Job {
  readonly text: string;
  readonly stage: ShaderStage;
  readonly language: 'glsl' | 'hlsl';
  readonly entryPoint: string;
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
  compile(job: Job): Promise<Outcome>;
}

export function failure(message: string): Outcome {
  return { messages: [{ severity: 'error', message }] };
}
