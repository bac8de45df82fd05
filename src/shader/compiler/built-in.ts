// glslang as WebAssembly, for machines without glslc. The package's build puts it in compilers/.
import { existsSync, statSync } from 'node:fs';
import { packageFile } from '../../runtime/package-files.ts';
import { isMistranslated, needsLegalizing } from '../spirv/mistakes.ts';
import { INSTALL_GLSLC } from './glslc.ts';
import { failure, type GlslCompiler, type Job, type Message, type Outcome, Refusal } from './job.ts';
import type { GlslangRequest } from './thread/glslang.ts';
import { CompilerThread } from './thread/thread.ts';

export interface BuiltInCompiler extends GlslCompiler {
  readonly version: string;
  /** What every error must say, if it is the old one. */
  readonly notice?: string;
}

const OLD_NOTICE =
  'this copy of vulkan-ts has the old built-in compiler, from 2020, because the current one was not built with it; ' +
  `install a release from npm, or ${INSTALL_GLSLC}`;
/** The old one copies the source to a stack of 5 MiB, at four bytes for each character. */
const OLD_MAX_CHARACTERS = 1_000_000;
const SPIRV_VERSIONS: Readonly<Record<string, string>> = { '1.0': '1.0', '1.1': '1.3', '1.2': '1.5' };

function requestOf(job: Job, newest: string, preprocessOnly = false): GlslangRequest {
  const { text, stage = 'vertex', entryPoint = 'main', target, debug } = job;
  const spirvVersion = job.spirvVersion ?? SPIRV_VERSIONS[target] ?? newest;
  return { text, stage, entryPoint, target, spirvVersion, debug, hlsl: job.language === 'hlsl', preprocessOnly };
}

function parseMessages(log: string): Message[] {
  const messages: Message[] = [];
  for (const text of log.split('\n')) {
    const [, severity, line, said] =
      /^(ERROR|WARNING|error|warning|Missing functionality): (?:\d+:(\d+): )?(.*)/.exec(text) ?? [];
    const last = messages.at(-1);
    if (!severity) {
      if (last && text.trim()) last.message += ` ${text.trim()}`;
    } else if (!/compilation terminated|compilation errors/.test(said)) {
      messages.push({
        severity: /^warning$/i.test(severity) ? 'warning' : 'error',
        line: line ? Number(line) : undefined,
        message: said.trim(),
      });
    }
  }
  return messages;
}

function outcomeOf({ spirv, log }: { spirv?: Uint32Array; log: string }): Outcome {
  const messages = parseMessages(log);
  if (messages.some(({ severity }) => severity === 'error')) return { messages };
  return spirv ? { spirv, messages } : failure(`the built-in compiler failed: ${log}`.trim());
}

const needGlslc = (need: string): Outcome => failure(`glslc is needed for ${need}: ${INSTALL_GLSLC}`);

function unsupported(job: Job): string | undefined {
  if (job.optimize) return 'optimisation';
  return job.glslcArgs.length > 0 ? 'glslcArgs' : undefined;
}

function unsupportedByOld(job: Job): string | undefined {
  if (!['vertex', 'fragment', 'compute'].includes(job.stage ?? '')) return `the ${job.stage} stage`;
  if (job.spirvVersion === '1.6') return 'SPIR-V 1.6';
  return job.text.length > OLD_MAX_CHARACTERS ? `source of over ${OLD_MAX_CHARACTERS} characters` : undefined;
}

function current(path: string): BuiltInCompiler {
  const thread = new CompilerThread('glslang', path, 'the built-in compiler');
  const version = 'glslang 15.1';
  return {
    version,
    identity: `${version} ${statSync(path).size}`,
    async preprocess(job, seconds) {
      const { text, log } = await thread.ask(requestOf(job, '1.6', true), seconds);
      return { text, messages: parseMessages(log) };
    },
    async compile(job, seconds) {
      const need = unsupported(job);
      if (need) return needGlslc(need);
      const outcome = outcomeOf(await thread.ask(requestOf(job, '1.6'), seconds));
      if (job.language !== 'hlsl' || !outcome.spirv || !needsLegalizing(outcome.spirv)) return outcome;
      return needGlslc('HLSL that keeps a resource in a variable or a struct, or passes a buffer to a function');
    },
  };
}

function old(path: string): BuiltInCompiler {
  const thread = new CompilerThread('glslang2020', path, 'the built-in compiler');
  return {
    version: 'glslang of 2020',
    identity: '@webgpu/glslang 0.0.15',
    notice: OLD_NOTICE,
    preprocess: async () => needGlslc('HLSL'),
    async compile(job, seconds) {
      const need = unsupported(job) ?? unsupportedByOld(job);
      if (need) return needGlslc(need);
      const outcome = outcomeOf(await thread.ask(requestOf(job, '1.5'), seconds));
      if (!outcome.spirv || !isMistranslated(outcome.spirv)) return outcome;
      return needGlslc(
        'this shader, of which the built-in compiler made invalid code, as it does of a ?: that chooses a struct or an ' +
          'array in a buffer, and of an 8- or 16-bit value converted to its own width',
      );
    },
  };
}

/** The one in a folder that the package's build has filled. It loads nothing until it compiles. */
export function openBuiltIn(folder: string): BuiltInCompiler {
  if (existsSync(`${folder}/glslang.wasm`)) return current(`${folder}/glslang.wasm`);
  if (existsSync(`${folder}/2020/glslang.cjs`)) return old(`${folder}/2020/glslang.cjs`);
  const missing = async (): Promise<never> => {
    throw new Refusal(`the built-in compiler is missing from ${folder}; reinstall vulkan-ts, or ${INSTALL_GLSLC}`);
  };
  return { version: 'no compiler', identity: 'missing', compile: missing, preprocess: missing };
}

let builtIn: BuiltInCompiler | undefined;

export function builtInCompiler(): BuiltInCompiler {
  builtIn ??= openBuiltIn(packageFile('compilers'));
  return builtIn;
}
