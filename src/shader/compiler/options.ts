import { didYouMean } from '../../runtime/suggest.ts';
import { type ShaderStage, STAGE_NAMES } from '../stages.ts';
import type { Diagnostic } from './errors.ts';

/** The options of `compile` and `compileFile`. */
export interface CompileOptions {
  /**
   * By default it follows from the file's name or from `#pragma shader_stage(…)`. Slang and WGSL need none; with it,
   * they give only the entry points of that stage.
   */
  readonly stage?: ShaderStage;
  /** By default it follows from a name that ends in `.hlsl`, `.slang` or `.wgsl`, and is otherwise GLSL. */
  readonly language?: 'glsl' | 'hlsl' | 'slang' | 'wgsl';
  /** The function to compile. By default `'main'` in HLSL, and every entry point in Slang and WGSL. */
  readonly entryPoint?: string;
  /** Macros. `true` stands for 1; `false` and `undefined` leave the macro undefined. */
  readonly defines?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** Where `#include` and Slang's `import` look. The form with quotes looks beside the including file first. */
  readonly includePaths?: readonly string[];
  /** The oldest Vulkan version to run on. Default `'1.1'`, or `'1.2'` for Slang, mesh shading and ray tracing. */
  readonly target?: '1.0' | '1.1' | '1.2' | '1.3' | '1.4';
  /** By default the newest that `target` has. */
  readonly spirvVersion?: '1.0' | '1.1' | '1.2' | '1.3' | '1.4' | '1.5' | '1.6';
  /** Optimises for speed. Names and blocks are kept, so reflection still works. */
  readonly optimize?: boolean;
  /** Embeds the source and line numbers, for a graphics debugger. */
  readonly debug?: boolean;
  /** More arguments for glslc, such as `-fhlsl-16bit-types`. */
  readonly glslcArgs?: readonly string[];
  /** For GLSL and HLSL. By default glslc if it is installed, otherwise the built-in WebAssembly compiler. */
  readonly compiler?: 'glslc' | 'wasm';
  /** The seconds after which a compiler is stopped. Default: 10, or 30 for Slang and with `optimize`. */
  readonly timeLimit?: number;
  /** A folder for the cache, or `false` for none. By default it is in the user's cache folder. */
  readonly cache?: boolean | string;
  /** What messages call source given as text, and the place that its includes are relative to. */
  readonly fileName?: string;
  /** Hears the warnings of a shader that compiles. By default they are printed. */
  readonly onWarning?: (warning: Diagnostic) => void;
  /** Hears each path that the result depends on, found or not, even if compiling fails: what a watcher must watch. */
  readonly onDependency?: (path: string) => void;
}

/** For each option, its values or its types. */
const ALLOWED: Readonly<Record<keyof CompileOptions, readonly unknown[] | string>> = {
  stage: STAGE_NAMES,
  language: ['glsl', 'hlsl', 'slang', 'wgsl'],
  entryPoint: 'string',
  defines: 'object',
  includePaths: 'array of strings',
  target: ['1.0', '1.1', '1.2', '1.3', '1.4'],
  spirvVersion: ['1.0', '1.1', '1.2', '1.3', '1.4', '1.5', '1.6'],
  optimize: [true, false],
  debug: [true, false],
  glslcArgs: 'array of strings',
  compiler: ['glslc', 'wasm'],
  timeLimit: 'number',
  cache: 'boolean or string',
  fileName: 'string',
  onWarning: 'function',
  onDependency: 'function',
};

const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const MACRO = /^[A-Za-z_]\w*(\([\w, ]*\))?$/;

const show = (value: unknown): string => (typeof value === 'string' ? `'${value}'` : String(value));

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return value.every((item) => typeof item === 'string') ? 'array of strings' : 'array';
  return value === null ? 'null' : typeof value;
}

export function checkOptions(options: CompileOptions): void {
  if (kindOf(options) !== 'object') throw new TypeError(`options: expected an object, got ${show(options)}`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(ALLOWED, key))
      throw new TypeError(`unknown option '${key}'${didYouMean(key, Object.keys(ALLOWED))}`);
    const allowed = ALLOWED[key as keyof CompileOptions];
    if (value === undefined) continue;
    if (typeof allowed === 'string') {
      if (!allowed.split(' or ').includes(kindOf(value)))
        throw new TypeError(`${key}: expected ${allowed}, got ${kindOf(value)}`);
    } else if (!allowed.includes(value)) {
      const hint =
        typeof value === 'string' && key !== 'target' && key !== 'spirvVersion'
          ? didYouMean(value, allowed.map(String))
          : '';
      throw new TypeError(
        `${key}: unknown value ${show(value)}${hint || `; expected one of ${allowed.map(show).join(', ')}`}`,
      );
    }
  }
  if (!IDENTIFIER.test(options.entryPoint ?? 'main'))
    throw new TypeError(`entryPoint: ${show(options.entryPoint)} is not a function name`);
  if (!((options.timeLimit ?? 1) > 0)) throw new RangeError(`timeLimit: expected seconds, got ${options.timeLimit}`);
  definesOf(options);
}

/** The macros as names and text, each of which stays on its own line of source. */
export function definesOf({ defines = {} }: CompileOptions): [string, string][] {
  return Object.entries(defines).flatMap(([name, value]): [string, string][] => {
    if (!MACRO.test(name)) throw new TypeError(`defines: ${JSON.stringify(name)} is not a macro name`);
    if (value === false || value === undefined) return [];
    if (typeof value !== 'string' && value !== true && !Number.isFinite(value)) {
      throw new TypeError(`defines.${name}: expected a string, a finite number or a boolean, got ${show(value)}`);
    }
    const text = value === true ? '1' : String(value);
    if (/[\r\n\0]|\\$|\/\*/.test(text))
      throw new TypeError(`defines.${name}: the value must be one line, without a block comment`);
    return [[name, text]];
  });
}
