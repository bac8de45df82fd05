import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasSpirvMagic, SpirvError, toSpirv } from './code.ts';
import { compileCached } from './compiler/cache.ts';
import { type Diagnostic, fileError, ShaderCompileError } from './compiler/errors.ts';
import { findGlslc } from './compiler/glslc.ts';
import type { Job, Message, Outcome } from './compiler/job.ts';
import { type CompileOptions, checkOptions, definesOf } from './compiler/options.ts';
import { type Expanded, preprocess, withOwnLineNumbers } from './compiler/preprocess.ts';
import { registerClash } from './compiler/hlsl/registers.ts';
import { readShaderFile } from './compiler/text.ts';
import { INSTALL_GLSLC, wasmCompiler } from './compiler/built-in.ts';
import { SpirvModule } from './spirv/module.ts';
import { type ShaderStage, stageOfPath, stageOfWord } from './stages.ts';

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

function jobOf(expanded: Expanded, file: string, options: CompileOptions): Job {
  const { text } = expanded;
  const stage = options.stage ?? stageOf(expanded, file);
  if (!text.trim()) throw fileError(file, 'it is empty');
  const { language = /\.hlsl$/i.test(file) ? 'hlsl' : 'glsl', entryPoint = 'main', optimize = false } = options;
  if (language === 'glsl' && entryPoint !== 'main') {
    throw fileError(file, `a GLSL entry point is always 'main', not '${entryPoint}'; for HLSL set language: 'hlsl'`);
  }
  const isExtension = /-(ext|khr)$/.test(stage);
  // glslc accepts these stages, but knows none of the HLSL that they are written in.
  if (language === 'hlsl' && isExtension) {
    throw fileError(file, `glslc has no HLSL for the ${stage} stage: run dxc -spirv or slangc, and load the .spv file`);
  }
  // The stages and features that came as extensions need SPIR-V 1.4.
  const needsNewer = isExtension || /^[ \t]*#[ \t]*extension[ \t]+GL_EXT_ray_query\b/m.test(text);
  const { spirvVersion, debug = false, glslcArgs = [] } = options;
  const oldestTarget = spirvVersion === '1.6' ? '1.3' : needsNewer || (spirvVersion ?? '') > '1.3' ? '1.2' : '1.1';
  const target = options.target ?? oldestTarget;
  return {
    text,
    stage,
    language,
    entryPoint,
    target,
    spirvVersion,
    optimize,
    debug,
    glslcArgs,
  };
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

async function compileExpanded(expanded: Expanded, run: (text: string) => Promise<Outcome>): Promise<Outcome> {
  const numbered = withOwnLineNumbers(expanded);
  const outcome = await run(numbered ?? expanded.text);
  if (numbered === undefined || outcome.messages.length === 0) return outcome;
  // A file's own line number does not say which file, so the places come from the plain text, if it fares alike.
  const plain = await run(expanded.text);
  const alike = Boolean(plain.spirv) === Boolean(outcome.spirv);
  const messages = alike ? plain.messages : outcome.messages.map(({ severity, message }) => ({ severity, message }));
  return { spirv: outcome.spirv, messages };
}

/**
 * Compiles GLSL or HLSL to SPIR-V, with glslc if it is installed and otherwise with a built-in compiler that has
 * vertex, fragment and compute GLSL. Rejects with `ShaderCompileError`.
 */
export async function compile(source: string | Uint8Array, options: CompileOptions = {}): Promise<Uint32Array> {
  if (typeof source !== 'string' && !(source instanceof Uint8Array)) {
    throw new TypeError(`compile: expected source as a string or as bytes, got ${typeof source}`);
  }
  checkOptions(options);
  const { fileName: file = '<source>', includePaths = [], cache = true, onDependency } = options;
  const expanded = await preprocess(source, file, { defines: definesOf(options), includePaths, onDependency });
  const job = jobOf(expanded, file, options);
  const glslc = options.compiler === 'wasm' ? undefined : await findGlslc();
  if (!glslc && options.compiler === 'glslc')
    throw fileError(file, `glslc is needed but was not found: ${INSTALL_GLSLC}`);
  const compiler = glslc ?? wasmCompiler;
  const run = (text: string): Promise<Outcome> =>
    cache ? compileCached(compiler, { ...job, text }, cache) : compiler.compile({ ...job, text });
  const { spirv, messages } = await compileExpanded(expanded, run);
  const diagnostics = messages.map((message) => locate(message, expanded, file));
  if (!spirv) throw new ShaderCompileError(diagnostics);
  const clash = job.language === 'hlsl' && registerClash(job.text, spirv);
  if (clash) throw fileError(file, clash);
  for (const warning of diagnostics) options.onWarning?.(warning);
  return spirv;
}

function loadSpirv(bytes: Uint8Array, file: string): Uint32Array {
  try {
    const words = toSpirv(bytes).slice();
    // A driver may crash on a truncated file, so it is caught here, where its name is known.
    const module = new SpirvModule(words);
    for (const entry of module.entries) module.variablesUsedBy(entry);
    return words;
  } catch (error) {
    throw error instanceof SpirvError ? new SpirvError(`${file}: ${error.message}`) : error;
  }
}

/** Compiles a shader file, whose name gives the stage and the language. A file of SPIR-V loads as it is. */
export async function compileFile(path: string | URL, options: CompileOptions = {}): Promise<Uint32Array> {
  const file = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof file !== 'string') throw new TypeError(`compileFile: expected a path or a file URL, got ${typeof file}`);
  checkOptions(options);
  options.onDependency?.(resolve(file));
  const bytes = await readShaderFile(file);
  if (hasSpirvMagic(bytes) || /\.spv$/i.test(file)) return loadSpirv(bytes, file);
  if (/\.slang$/i.test(file)) throw fileError(file, 'Slang is not compiled here: run slangc, and load its .spv file');
  return compile(bytes, { ...options, fileName: file });
}
