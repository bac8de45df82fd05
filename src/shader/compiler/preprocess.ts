import { realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileError } from './errors.ts';
import { decodeSource, readShaderFile } from './text.ts';

// Includes are expanded here and not by the compiler, so that both compilers have them, included files are decoded
// like any other, and the resulting text is all that a cache needs to compare. Conditions are left to the compiler:
// an include that fails becomes an `#error`, which counts only if its branch is taken.

/** Where a line of the expanded text was written. */
export interface Origin {
  readonly file: string;
  readonly line: number | undefined;
  readonly text: string;
  /** Why the line was replaced by an `#error`. */
  readonly problem?: string;
}

export interface Expanded {
  readonly text: string;
  /** One for each line of `text`. */
  readonly origins: readonly Origin[];
  readonly stagePragmas: readonly StagePragma[];
}

/** A `#pragma shader_stage`. Only the compiler knows whether a conditional one counts. */
export interface StagePragma {
  readonly word: string;
  readonly conditional: boolean;
}

export interface PreprocessOptions {
  readonly defines: readonly (readonly [string, string])[];
  readonly includePaths: readonly string[];
  /** Hears of each path that was looked at, whether or not a file was there. */
  readonly onDependency?: (path: string) => void;
  /** For Slang: the files that an `__include` of a quoted or a dotted name may mean. */
  readonly filesOfPart?: (quoted: string | undefined, dotted: string | undefined) => string[];
}

interface Source {
  readonly file: string;
  readonly lines: readonly string[];
  /** The same lines without comments. */
  readonly code: readonly string[];
  /** The macro that keeps it from being read twice, and whether we define it, for `#pragma once`. */
  readonly guard: { readonly macro: string; readonly ours: boolean } | undefined;
}

const MAX_LINES = 1_000_000;
const MAX_CHARACTERS = 64 * 1024 * 1024;
const MAX_DEPTH = 100;
const COMMENT_OR_STRING = /"[^"\n]*"|\/\/(?:[^\n]*\\\n)*[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;
const DIRECTIVE = /^\s*#\s*(\w+)\s*(.*)/;
/** Slang's statements that make several files one module. */
const PART = /^\s*(__include|implementing)\s+(?:"([^"]+)"|([\w.]+))\s*;/;
const UNICODE_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000]/g;

/** Turns comments into spaces, so that lines and columns stay where they are. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_STRING, (match) => (match[0] === '"' ? match : match.replace(/[^\n]/g, ' ')));
}

function directiveOf(code: string): { name: string; rest: string } {
  const [, name = '', rest = ''] = DIRECTIVE.exec(code) ?? [];
  return { name, rest: rest.trimEnd() };
}

function nesting(directive: string): number {
  return directive === 'endif' ? -1 : Number(['if', 'ifdef', 'ifndef'].includes(directive));
}

/** The macro of an `#ifndef X`, `#define X`, … `#endif` that encloses the whole file. */
function classicGuard(code: readonly string[]): string | undefined {
  const directives = code.filter((line) => line.trim()).map(directiveOf);
  const [open, define] = directives;
  if (open?.name !== 'ifndef' || define?.name !== 'define' || define.rest.split(/\s/)[0] !== open.rest)
    return undefined;
  let depth = 0;
  const close = directives.findIndex(({ name }) => {
    depth += nesting(name);
    return depth === 0 || (depth === 1 && (name === 'else' || name === 'elif'));
  });
  return close === directives.length - 1 ? open.rest : undefined;
}

class Expander {
  readonly lines: string[] = [];
  readonly origins: Origin[] = [];
  readonly stagePragmas: StagePragma[] = [];
  readonly #options: PreprocessOptions;
  readonly #sources = new Map<string, Source>();
  readonly #found = new Map<string, Source | undefined>();
  readonly #open: Source[] = [];
  /** The guards known to be defined, for each open conditional. Skipping their files keeps the text from exploding. */
  readonly #defined: Set<string>[] = [new Set()];
  /** The files that are in the module already. */
  readonly #parts = new Set<Source>();
  #characters = 0;

  constructor(options: PreprocessOptions) {
    this.#options = options;
  }

  add(identity: string, file: string, content: string | Uint8Array): Source {
    const text = decodeSource(content, file);
    const code = withoutComments(text).split('\n');
    // Code copied from a web page has no-break spaces, which no compiler takes for spaces.
    const lines = text.split('\n').map((line, i) => (code[i].includes('"') ? line : line.replace(UNICODE_SPACE, ' ')));
    const once = code.map(directiveOf).some(({ name, rest }) => name === 'pragma' && rest === 'once');
    const macro = once ? `VULKAN_TS_ONCE_${this.#sources.size}` : classicGuard(code);
    const source = { file, lines, code, guard: macro ? { macro, ours: once } : undefined };
    this.#sources.set(identity, source);
    return source;
  }

  async expand(source: Source): Promise<void> {
    const { file, lines, code, guard } = source;
    const isRoot = this.#open.length === 0;
    const whole: Origin = { file, line: undefined, text: '' };
    // Nothing may come before `#version`.
    const start = isRoot ? code.findIndex((line) => directiveOf(line).name === 'version') + 1 : 0;
    for (let i = 0; i < start; i++) this.#emit(lines[i], { file, line: i + 1, text: lines[i] });
    const inComment = start > 0 && withoutComments(`${lines.slice(0, start).join('\n')}\n;`).at(-1) !== ';';
    if (inComment) this.#emit('*/', whole);
    for (const [name, value] of isRoot ? this.#options.defines : []) {
      this.#emit(`#define ${name} ${value}`, { ...whole, text: `#define ${name} ${value}` });
    }
    if (guard?.ours) for (const line of [`#ifndef ${guard.macro}`, `#define ${guard.macro}`]) this.#emit(line, whole);
    if (inComment) this.#emit('/*', whole);

    this.#open.push(source);
    if (guard) this.#defined.at(-1)?.add(guard.macro);
    let depth = 0;
    const guardDepth = guard && !guard.ours ? 1 : 0;
    let bare = false;
    for (let i = start; i < lines.length; i++) {
      const origin = { file, line: i + 1, text: lines[i] };
      const { name, rest } = directiveOf(code[i]);
      if (name === 'endif' && depth-- > guardDepth) this.#defined.pop();
      if (nesting(name) > 0 && ++depth > guardDepth) this.#defined.push(new Set());
      if (name === 'else' || name === 'elif') this.#defined.at(-1)?.clear();
      if (name === 'undef') for (const macros of this.#defined) macros.delete(rest);
      const stage = name === 'pragma' ? /^shader_stage\s*\(\s*(\w+)\s*\)$/.exec(rest)?.[1] : undefined;
      if (stage) this.stagePragmas.push({ word: stage, conditional: this.#defined.length > 1 });

      const part = this.#options.filesOfPart && PART.exec(code[i]);
      if (part) {
        if (part[1] === '__include') await this.#includePart(part[2], part[3], origin);
        this.#emit((bare ? code[i] : lines[i]).replace(/\b(__include|implementing)\s[^;]*;/, ''), origin);
        continue;
      }

      // `#line` goes too: the compiler must count the lines as we do.
      if (name === 'include' || name === 'line' || stage || (name === 'pragma' && rest === 'once')) {
        // A comment may run into or out of this line, so from here on the file goes without its comments.
        if (/\/\*|\*\//.test(lines[i]) && !bare) {
          bare = true;
          if (withoutComments(`${lines.slice(0, i).join('\n')}\n;`).at(-1) !== ';') this.#emit('*/', origin);
        }
        let argument = rest;
        while (argument.endsWith('\\') && i + 1 < lines.length) argument = argument.slice(0, -1) + code[++i].trimEnd();
        if (name === 'include') await this.#include(argument.trim(), origin);
        else this.#emit('', origin);
      } else {
        this.#emit(bare ? code[i] : lines[i], origin);
      }
    }
    this.#open.pop();
    if (guard?.ours) this.#emit('#endif', whole);
  }

  #emit(line: string, origin: Origin): void {
    this.#characters += line.length;
    if (this.lines.length >= MAX_LINES || this.#characters > MAX_CHARACTERS) {
      throw fileError(this.#open[0]?.file ?? origin.file, `with its includes it is over ${MAX_LINES} lines or 64 MiB`);
    }
    this.lines.push(line);
    this.origins.push(origin);
  }

  async #include(argument: string, origin: Origin): Promise<void> {
    const fail = (problem: string): void => this.#emit('#error include', { ...origin, problem });
    const [, quoted, angled] = /^(?:"([^"]+)"|<([^>]+)>)$/.exec(argument) ?? [];
    const name = (quoted ?? angled)?.replaceAll('\\', '/');
    if (!name) return fail('expected #include "file" or #include <file>');
    const folders = [...(quoted ? [dirname(origin.file)] : []), ...this.#options.includePaths];
    for (const path of isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))) {
      const source = await this.#load(path);
      if (!source) continue;
      const { guard } = source;
      if (guard && this.#defined.some((macros) => macros.has(guard.macro))) return this.#emit('', origin);
      // A guard of a form that we do not recognise stops the second reading, so only a third is a cycle.
      if (this.#open.filter((open) => open === source).length > 1)
        return fail(`'${name}' includes itself; add #pragma once`);
      if (this.#open.length > MAX_DEPTH) return fail(`includes nest over ${MAX_DEPTH} deep`);
      return this.expand(source);
    }
    fail(`cannot find '${name}'${folders.length ? ` in ${folders.join(', ')}` : ': no include path is set'}`);
  }

  async #includePart(quoted: string | undefined, dotted: string | undefined, origin: Origin): Promise<void> {
    const names = this.#options.filesOfPart?.(quoted, dotted) ?? [];
    const folders = [dirname(origin.file), dirname(this.#open[0].file), ...this.#options.includePaths];
    for (const path of folders.flatMap((folder) => names.map((name) => join(folder, name)))) {
      const source = await this.#load(path);
      if (!source) continue;
      if (source === this.#open[0] || this.#parts.has(source)) return;
      this.#parts.add(source);
      return this.expand(source);
    }
    this.#emit('#error include', {
      ...origin,
      problem: `cannot find '${names[0]}' in ${[...new Set(folders)].join(', ')}`,
    });
  }

  async #load(path: string): Promise<Source | undefined> {
    if (this.#found.has(path)) return this.#found.get(path);
    this.#options.onDependency?.(resolve(path));
    let source: Source | undefined;
    if ((await stat(path).catch(() => undefined))?.isFile()) {
      const identity = await realpath(path);
      source = this.#sources.get(identity) ?? this.add(identity, path, await readShaderFile(path));
    }
    this.#found.set(path, source);
    return source;
  }
}

/** One self-contained text: the source, decoded, with its defines and includes in place. */
export async function preprocess(
  content: string | Uint8Array,
  file: string,
  options: PreprocessOptions,
): Promise<Expanded> {
  const expander = new Expander(options);
  await expander.expand(expander.add(await realpath(file).catch(() => file), file, content));
  return { text: `${expander.lines.join('\n')}\n`, origins: expander.origins, stagePragmas: expander.stagePragmas };
}

/** The text with `#line` directives that give `__LINE__` its value in each file, or undefined if it is never used. */
export function withOwnLineNumbers({ text, origins }: Expanded): string | undefined {
  const code = text.includes('__LINE__') ? withoutComments(text) : '';
  if (!code.includes('__LINE__')) return undefined;
  const lines = code.split('\n');
  let next: number | undefined = 1;
  const numbered = origins.map(({ line }, i) => {
    const continued = i > 0 && lines[i - 1].endsWith('\\');
    const renumber = line !== undefined && line !== next && !continued;
    if (renumber) next = line;
    // A branch that is not taken hides its directives, so the count is unknown after one.
    const endsBranch = ['else', 'elif', 'endif'].includes(directiveOf(lines[i]).name);
    next = endsBranch || next === undefined ? undefined : next + 1;
    return renumber ? `#line ${line}\n${lines[i]}` : lines[i];
  });
  return `${numbered.join('\n')}\n`;
}
