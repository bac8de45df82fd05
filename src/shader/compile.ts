import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printable } from '../runtime/printable.ts';
import { hasSpirvMagic, SpirvError, toSpirv } from './code.ts';
import { compileCached } from './compiler/cache.ts';
import { type Diagnostic, fileError, formatDiagnostic, ShaderCompileError } from './compiler/errors.ts';
import { failure, type Job, type Language, type Message, type Outcome, Refusal } from './compiler/job.ts';
import { chooseCompiler, expand, languageOf } from './compiler/languages.ts';
import { defaultSeconds } from './compiler/limits.ts';
import { noteOpenArrays } from './compiler/open-arrays.ts';
import { type CompileOptions, checkOptions } from './compiler/options.ts';
import { type Expanded, withOwnLineNumbers } from './compiler/preprocess.ts';
import { readShaderFile } from './compiler/text.ts';
import { Dependencies, origins } from './origin.ts';
import { SpirvModule } from './spirv/module.ts';
import { type ShaderStage, stageOfPath, stageOfWord } from './stages.ts';

const LOOKS_LIKE_HLSL = /:\s*SV_\w+|\[numthreads\b|\bcbuffer\s/i;
const HLSL_HINT = "this looks like HLSL: set language: 'hlsl' (--language hlsl), or end the file's name in .hlsl";

function stageOf({ stagePragmas }: Expanded, file: string): ShaderStage {
  const certain = stagePragmas.find(({ conditional }) => !conditional);
  const words = [...new Set(stagePragmas.map(({ word }) => word))];
  const stage =
    stageOfWord(certain?.word ?? '') ?? stageOfPath(file) ?? stageOfWord(words.length === 1 ? words[0] : '');
  if (stage) return stage;
  const cause = words.length > 1 ? `, since #if chooses among ${words.join(', ')}` : '';
  const advice = 'give the stage option, or a name such as a.vert, a.frag.glsl or a.comp.hlsl';
  throw fileError(file, `cannot tell its stage${cause}: ${advice}`);
}

function jobOf(expanded: Expanded, file: string, language: Language, options: CompileOptions): Job {
  const { text } = expanded;
  const { spirvVersion, optimize = false, debug = false, glslcArgs = [] } = options;
  const hasOneEntry = language === 'glsl' || language === 'hlsl';
  const stage = options.stage ?? (hasOneEntry ? stageOf(expanded, file) : stageOfPath(file));
  if (expanded.origins.every(({ line, text }) => line === undefined || !text.trim()))
    throw fileError(file, 'it is empty');
  const entryPoint = options.entryPoint ?? (hasOneEntry ? 'main' : undefined);
  if (language === 'glsl' && entryPoint !== 'main') {
    throw fileError(file, `a GLSL entry point is always 'main', not '${entryPoint}'; for HLSL set language: 'hlsl'`);
  }
  // The stages and features that came as extensions need SPIR-V 1.4.
  const needsNewer =
    language === 'slang' ||
    /-(ext|khr)$/.test(stage ?? '') ||
    /^[ \t]*#[ \t]*extension[ \t]+GL_EXT_ray_query\b/m.test(text);
  const oldestTarget = spirvVersion === '1.6' ? '1.3' : needsNewer || (spirvVersion ?? '') > '1.3' ? '1.2' : '1.1';
  const target = options.target ?? oldestTarget;
  return { text, stage, language, entryPoint, target, spirvVersion, optimize, debug, glslcArgs };
}

function locate({ severity, line, message }: Message, { origins }: Expanded, file: string): Diagnostic {
  // An unexpected end of file is reported past the last line.
  const origin = line ? (origins[line - 1] ?? origins.findLast(({ text }) => text.trim())) : undefined;
  return {
    severity,
    file: origin?.file ?? file,
    line: origin?.line,
    message: origin?.problem ?? message.replace(/^'' : +/, ''),
    sourceLine: origin?.text || undefined,
  };
}

async function compileExpanded(
  expanded: Expanded,
  job: Job,
  run: (text: string) => Promise<Outcome>,
): Promise<Outcome> {
  const numbered = job.language === 'wgsl' ? undefined : withOwnLineNumbers(expanded);
  const outcome = await run(numbered ?? expanded.text);
  if (numbered === undefined || outcome.messages.length === 0) return outcome;
  // A file's own line number does not say which file, so the places come from the plain text, if it fares alike.
  const plain = await run(expanded.text);
  const alike = Boolean(plain.spirv) === Boolean(outcome.spirv);
  const messages = alike ? plain.messages : outcome.messages.map(({ severity, message }) => ({ severity, message }));
  return { spirv: outcome.spirv, messages };
}

/** The outcome, and what has to be said after the compiler's own errors. */
async function runJob(expanded: Expanded, job: Job, options: CompileOptions): Promise<Outcome> {
  const { cache = true, timeLimit = defaultSeconds(job) } = options;
  let notice: string | undefined;
  let outcome: Outcome;
  try {
    const chosen = await chooseCompiler(job, options.compiler);
    const { compiler } = chosen;
    notice = chosen.notice;
    outcome = await compileExpanded(expanded, job, (text) =>
      cache
        ? compileCached(compiler, { ...job, text }, timeLimit, cache)
        : compiler.compile({ ...job, text }, timeLimit),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    outcome = failure(error.message, error.line);
  }
  if (outcome.spirv) return outcome;
  const isHlsl = job.language === 'glsl' && LOOKS_LIKE_HLSL.test(job.text);
  const remarks = [isHlsl && HLSL_HINT, notice].flatMap((remark) => (remark ? failure(remark).messages : []));
  return { messages: [...outcome.messages, ...remarks] };
}

/**
 * Compiles GLSL, HLSL, Slang or WGSL to SPIR-V. The first two go to glslc if it is installed, and otherwise to a built-in
 * compiler; the others need an optional package each. Rejects with `ShaderCompileError`.
 */
export async function compile(source: string | Uint8Array, options: CompileOptions = {}): Promise<Uint32Array> {
  if (typeof source !== 'string' && !(source instanceof Uint8Array)) {
    throw new TypeError(`compile: expected source as a string or as bytes, got ${typeof source}`);
  }
  checkOptions(options);
  const { fileName: file = '<source>', onWarning = (warning) => console.warn(formatDiagnostic(warning)) } = options;
  const language = options.language ?? languageOf(file);
  const expanded = await expand(source, file, language, options);
  const job = jobOf(expanded, file, language, options);
  const { spirv, messages } = await runJob(expanded, job, options);
  const diagnostics = messages.map((message) => locate(message, expanded, file));
  if (!spirv) throw new ShaderCompileError(diagnostics);
  for (const warning of diagnostics) onWarning(warning);
  return language === 'glsl' || language === 'hlsl' ? noteOpenArrays(job.text, spirv) : spirv;
}

function loadSpirv(bytes: Uint8Array, file: string): Uint32Array {
  try {
    const words = toSpirv(bytes).slice();
    // A driver may crash on a truncated file, so it is caught here, where its name is known.
    const module = new SpirvModule(words);
    for (const entry of module.entries) module.variablesUsedBy(entry);
    return words;
  } catch (error) {
    throw error instanceof SpirvError ? new SpirvError(printable(`${file}: ${error.message}`)) : error;
  }
}

/** Compiles a shader file, whose name gives the stage and the language. A file of SPIR-V loads as it is. */
export async function compileFile(path: string | URL, options: CompileOptions = {}): Promise<Uint32Array> {
  const file = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof file !== 'string') throw new TypeError(`compileFile: expected a path or a file URL, got ${typeof file}`);
  checkOptions(options);
  return compileTracked(file, options, new Dependencies());
}

/** `compileFile` for a watcher, which needs the `dependencies` of a compile that fails too. */
export async function compileTracked(
  file: string,
  options: CompileOptions,
  dependencies: Dependencies,
): Promise<Uint32Array> {
  const onDependency = (dependency: string): void => {
    dependencies.add(dependency);
    options.onDependency?.(dependency);
  };
  onDependency(resolve(file));
  const bytes = await readShaderFile(file);
  const isSpirv = hasSpirvMagic(bytes) || /\.spv$/i.test(file);
  const spirv = isSpirv ? loadSpirv(bytes, file) : await compile(bytes, { ...options, fileName: file, onDependency });
  const includePaths = options.includePaths?.map((folder) => resolve(folder));
  origins.set(spirv, { file: resolve(file), options: { ...options, includePaths }, dependencies });
  return spirv;
}
