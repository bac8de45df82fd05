// Which code reads and compiles each language.
import { builtInCompiler } from './built-in.ts';
import { findGlslc, INSTALL_GLSLC } from './glslc.ts';
import { HLSL_DEFINES, hlslCompiler } from './hlsl/index.ts';
import { type Compiler, type Job, type Language, Refusal } from './job.ts';
import { type CompileOptions, definesOf } from './options.ts';
import { type Expanded, preprocess } from './preprocess.ts';
import { gatherModules } from './slang/imports.ts';
import { slangCompiler } from './slang/index.ts';
import { wgslCompiler, wgslDefines } from './wgsl/index.ts';

export function languageOf(file: string): Language {
  return (/\.(hlsl|slang|wgsl)$/i.exec(file)?.[1].toLowerCase() as Language | undefined) ?? 'glsl';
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
