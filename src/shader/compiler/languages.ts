// Which code reads and compiles each language.
import { builtInCompiler } from './built-in.ts';
import { findGlslc, INSTALL_GLSLC } from './glslc.ts';
import { HLSL_DEFINES, hlslCompiler } from './hlsl/index.ts';
import { type Compiler, type Job, type Language, Refusal } from './job.ts';
import { type CompileOptions, definesOf } from './options.ts';
import { type Expanded, preprocess, withoutComments } from './preprocess.ts';
import { gatherModules } from './slang/imports.ts';
import { findSlang, INSTALL_SLANG, slangCompiler } from './slang/index.ts';
import { decodeSource, readShaderFile } from './text.ts';
import { findNaga, INSTALL_NAGA, wgslCompiler, wgslDefines } from './wgsl/index.ts';

export function languageOf(file: string): Language {
  return (/\.(hlsl|slang|wgsl)$/i.exec(file)?.[1].toLowerCase() as Language | undefined) ?? 'glsl';
}

const ENTRY_MARKS: Partial<Record<Language, RegExp>> = {
  slang: /\[\s*(shader|numthreads)\s*\(/i,
  wgsl: /@\s*(vertex|fragment|compute|task|mesh)\b/,
};

/** Whether a file whose name gives no stage is a shader by itself, and not only for others to import. */
export async function marksEntryPoints(file: string): Promise<boolean> {
  const mark = ENTRY_MARKS[languageOf(file)];
  try {
    return mark?.test(withoutComments(decodeSource(await readShaderFile(file), file))) ?? false;
  } catch {
    // Compiling it says what is wrong.
    return true;
  }
}

/** What to do about a language whose compiler is not installed. */
export function missingCompiler(language: Language): string | undefined {
  if (language === 'slang' && !findSlang()) return INSTALL_SLANG;
  return language === 'wgsl' && !findNaga() ? INSTALL_NAGA : undefined;
}

export function expand(
  source: string | Uint8Array,
  file: string,
  language: Language,
  options: CompileOptions,
): Promise<Expanded> {
  const { includePaths = [], onDependency } = options;
  const own = language === 'wgsl' ? wgslDefines(options) : definesOf(options);
  const defines = language === 'hlsl' ? [...new Map([...HLSL_DEFINES, ...own])] : own;
  return (language === 'slang' ? gatherModules : preprocess)(source, file, { defines, includePaths, onDependency });
}

/** `notice` is what each of its failures has to add. */
export async function chooseCompiler(
  { language }: Job,
  wanted: CompileOptions['compiler'],
): Promise<{ compiler: Compiler; notice?: string }> {
  if (language === 'slang') return { compiler: slangCompiler() };
  if (language === 'wgsl') return { compiler: wgslCompiler() };
  const glslc = wanted === 'wasm' ? undefined : await findGlslc();
  if (!glslc && wanted === 'glslc') throw new Refusal(`glslc is needed but was not found: ${INSTALL_GLSLC}`);
  const glslang = glslc ?? builtInCompiler();
  return {
    compiler: language === 'hlsl' ? hlslCompiler(glslang) : glslang,
    notice: glslc ? undefined : builtInCompiler().notice,
  };
}
