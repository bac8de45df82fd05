/** Builds the text of generated files: blocks, names, imports, and which file a thing goes in. */

import { posix } from 'node:path';
import type { Field, Named } from '../model.ts';

/** Generated files by their path under src/generated. */
export type Files = Map<string, string>;

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => (line === '' ? '' : `  ${line}`));
}

export function block(head: string, body: readonly string[], tail = '}'): string[] {
  return [`${head} {`, ...indent(body), tail];
}

/** `body`, run only if `condition` holds; an empty condition always does. */
export function when(condition: string, body: readonly string[]): string[] {
  if (condition === '') return [...body];
  return body.length === 1 ? [`if (${condition}) ${body[0]}`] : block(`if (${condition})`, body);
}

export function tryCatch(body: readonly string[], rethrown: string): string[] {
  return ['try {', ...indent(body), '} catch (error) {', `  throw ${rethrown};`, '}'];
}

/** A single-quoted string literal. */
export function literal(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}

export function list(items: readonly string[]): string {
  return `[${items.map(literal).join(', ')}]`;
}

export function plus(base: string, offset: number): string {
  return offset === 0 ? base : `${base} + ${offset}`;
}

/** Breaks items into lines of a readable length. */
export function wrap(items: readonly string[], separator: string, width = 110): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < width) lines[lines.length - 1] = last + separator + item;
    else lines.push(item);
  }
  return lines;
}

/** What generated functions use themselves, and the reserved words that turn up as names. */
const TAKEN = new Set(
  `at input where error query chain last output result runtime writers readers tables kinds vk from mapping arm selected next
   stream self head end scope out calls
   function class default new in delete enum export import interface package private public static arguments`.split(
    /\s+/,
  ),
);

/** The variable that holds a field's value. */
export function local({ name }: Field): string {
  return TAKEN.has(name) ? `${name}_` : name;
}

/** The file that a type goes in. It depends only on what provides it, so that a new registry moves little. */
export function groupOf({ cName, providers }: Named): string {
  if (cName.startsWith('Std')) return 'video-codecs';
  const [provider = 'Vulkan 1.0'] = providers;
  const [, vendor, topic] = /^VK_([A-Z]+)_(.*)/.exec(provider) ?? [];
  if (!vendor) return provider.toLowerCase().replace(/\W/g, '-');
  if (topic.startsWith('video')) return 'video';
  if (vendor === 'KHR') return topic < 'p' ? 'khr-a-o' : 'khr-p-z';
  if (vendor === 'EXT') return topic < 'g' ? 'ext-a-f' : topic < 'q' ? 'ext-g-p' : 'ext-q-z';
  return vendor.startsWith('NV') ? 'nv' : 'other-vendors';
}

const NAMESPACES: readonly (readonly [name: string, path: string, isType?: boolean])[] = [
  ['runtime', '../runtime/index.ts'],
  ['kinds', 'kinds.ts'],
  ['vk', 'types/index.ts', true],
];

export function relativeImport(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/src/generated/${from}`), posix.join('/src/generated', to));
  return path.startsWith('.') ? path : `./${path}`;
}

/** A module made of paragraphs. It imports whichever of the usual namespaces its code uses. */
export function moduleText(
  path: string,
  paragraphs: readonly (readonly string[])[],
  imports: readonly string[] = [],
): string {
  const body = paragraphs.map((lines) => lines.join('\n')).join('\n\n');
  const code = body.replace(/\/\*\*[\s\S]*?\*\/|'[^'\n]*'/g, '');
  const uses = (pattern: string): boolean => new RegExp(`(?<![\\w.])${pattern}`).test(code);
  const head = NAMESPACES.filter(([name]) => uses(`${name}\\.`)).map(
    ([name, target, isType]) => `import ${isType ? 'type ' : ''}* as ${name} from '${relativeImport(path, target)}';`,
  );
  if (/\[STATE\]/.test(code))
    head.unshift(`import { STATE } from '${relativeImport(path, '../runtime/handle-state.ts')}';`);
  head.push(...imports);
  return `${head.length > 0 ? `${head.join('\n')}\n\n` : ''}${body}\n`;
}

/** Paragraphs sorted into the files of one folder. */
export class Folder {
  readonly #name: string;
  readonly #groups = new Map<string, (readonly string[])[]>();

  constructor(name: string) {
    this.#name = name;
  }

  add(group: string, paragraph: readonly string[]): void {
    const paragraphs = this.#groups.get(group) ?? [];
    paragraphs.push(paragraph);
    this.#groups.set(group, paragraphs);
  }

  get groups(): string[] {
    return [...this.#groups.keys()].sort();
  }

  /** Adds its files, and an index that exports them all. */
  writeTo(files: Files, moreExports: readonly string[] = []): void {
    for (const [group, paragraphs] of this.#groups) {
      const path = `${this.#name}/${group}.ts`;
      files.set(path, moduleText(path, paragraphs));
    }
    const exports = [...this.groups.map((group) => `export * from './${group}.ts';`), ...moreExports];
    files.set(`${this.#name}/index.ts`, `${exports.join('\n')}\n`);
  }
}
