import { mkdir, readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { SpirvError } from './code.ts';
import { compileTracked } from './compile.ts';
import { fileError } from './compiler/errors.ts';
import { languageOf, marksEntryPoints, missingCompiler } from './compiler/languages.ts';
import type { CompileOptions } from './compiler/options.ts';
import { MODULE_MARK, moduleSource } from './module-source.ts';
import type { Dependencies } from './origin.ts';
import { replaceFile } from './replace-file.ts';
import { stageOfPath } from './stages.ts';

/** A shader, and the module that it becomes. */
export interface Target {
  readonly source: string;
  readonly output: string;
  /** For one that was only found in a folder: what to install before it can be compiled. */
  readonly needs?: string | undefined;
}

async function shadersIn(folder: string): Promise<string[]> {
  const found: string[] = [];
  const entries = await readdir(folder, { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    // Editors and macOS leave hidden files with a shader's extension.
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) found.push(...(await shadersIn(path)));
    else if (stageOfPath(path) || /\.spv$/i.test(path) || (await marksEntryPoints(path))) found.push(path);
  }
  return found;
}

/** The shaders among files and folders. Under `out`, those of a folder keep their relative paths. */
export async function findTargets(inputs: readonly string[], out: string | undefined): Promise<Target[]> {
  const targets = new Map<string, Target>();
  for (const input of inputs) {
    const isFolder = (await stat(input).catch(() => undefined))?.isDirectory();
    for (const source of isFolder ? await shadersIn(input) : [input]) {
      const output = `${out === undefined ? source : join(out, isFolder ? relative(input, source) : basename(source))}.ts`;
      const rival = targets.get(resolve(output))?.source;
      if (rival && resolve(rival) !== resolve(source))
        throw new Error(`${rival} and ${source} would both be written to ${output}`);
      const needs = isFolder ? missingCompiler(languageOf(source)) : undefined;
      targets.set(resolve(output), { source, output, needs });
    }
  }
  return [...targets.values()];
}

/** Compiles a shader to its module. Returns false if the module was up to date, and was left untouched. */
export async function buildTarget(
  { source, output }: Target,
  options: CompileOptions,
  dependencies: Dependencies,
): Promise<boolean> {
  const spirv = await compileTracked(source, options, dependencies);
  try {
    const text = moduleSource(spirv, basename(source));
    const old = await readFile(output, 'utf8').catch((error) => (error.code === 'ENOENT' ? '' : Promise.reject(error)));
    // Git may have changed the line endings.
    if (old.replaceAll('\r\n', '\n') === text) return false;
    if (old.trim() && !old.includes(MODULE_MARK))
      throw fileError(output, 'it was not written by vulkan-ts compile, so it is not replaced');
    await mkdir(dirname(output), { recursive: true });
    await replaceFile(output, text);
    return true;
  } catch (error) {
    if (error instanceof SpirvError) throw fileError(source, error.message);
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall ? fileError(output, `cannot write it (${code})`) : error;
  }
}
