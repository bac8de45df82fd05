/** The files of src/generated/parts. src/runtime/parts.ts says why code is laid out so. */

import { block, type Files, indent, wrap } from './source.ts';

/** The values that a part is handed. A name that starts as a type's does is left to the type-only import. */
const HANDED = /(?<![\w.'])(?:(runtime)\.([a-z]\w*|[A-Z_]+\b|(?<=new runtime\.)\w+)|(kinds|tables)\.(\w+))/g;
const DEFINED = /(?<![\w.'])(?:writers|readers)\.(\w+)/g;
const SOURCES: Record<string, string> = {
  runtime: 'shared.runtime',
  kinds: 'shared.kinds',
  tables: 'shared.runtime.enumTables()',
};
const SYMBOLS = ['STATE', 'ENCODED'];

/** A function, in the form that V8 treats as a constant. */
export function constantFunction(name: string, signature: string, body: readonly string[]): string[] {
  return block(`const ${name} = ${signature} =>`, body, '};');
}

/**
 * Emitters define writers and readers here, and refer to them as `writers.name` and `readers.name`. Each part gets
 * its own copy of those that it reaches, so that it loads alone and V8 learns its types apart from the others'.
 */
export class Parts {
  readonly #definitions = new Map<string, readonly string[]>();
  readonly #parts = new Map<string, readonly string[]>();

  has(name: string): boolean {
    return this.#definitions.has(name);
  }

  define(name: string, lines: readonly string[]): void {
    if (this.has(name)) throw new Error(`two generated functions are called ${name}`);
    this.#definitions.set(name, lines);
  }

  /** `body` ends by returning what the part provides. */
  add(name: string, body: readonly string[]): void {
    this.#parts.set(name, body);
  }

  writeTo(files: Files): void {
    for (const [name, body] of this.#parts) files.set(`parts/${name}.ts`, this.#text(body));
  }

  #reachedFrom(lines: readonly string[], reached = new Set<string>()): Set<string> {
    for (const [, name] of lines.join('\n').matchAll(DEFINED)) {
      if (reached.has(name)) continue;
      const definition = this.#definitions.get(name);
      if (!definition) throw new Error(`generated code refers to ${name}, which nothing defines`);
      this.#reachedFrom(definition, reached.add(name));
    }
    return reached;
  }

  #text(body: readonly string[]): string {
    const definitions = [...this.#reachedFrom(body)]
      .sort()
      .flatMap((name) => [...(this.#definitions.get(name) ?? []), '']);
    const handed: Record<string, Set<string>> = { runtime: new Set(), kinds: new Set(), tables: new Set() };
    const code = [...definitions, ...body]
      .join('\n')
      .replace(DEFINED, '$1')
      .replace(HANDED, (_, runtime, value, other, name) => {
        handed[runtime ?? other].add(value ?? name);
        return value ?? name;
      });
    const symbols = SYMBOLS.filter((name) => code.includes(`[${name}]`));
    const head = [
      ...Object.entries(handed).flatMap(([source, names]) =>
        names.size === 0
          ? []
          : block(
              'const',
              wrap(
                [...names].sort().map((name) => `${name},`),
                ' ',
              ),
              `} = ${SOURCES[source]};`,
            ),
      ),
      ...symbols.map((name) => `const ${name}: typeof runtime.${name} = shared.runtime.${name};`),
    ];
    const lines = [
      ...(symbols.length > 0 || /\bruntime\./.test(code)
        ? ["import type * as runtime from '../../runtime/index.ts';"]
        : []),
      "import type { Shared } from '../shared.ts';",
      ...(/\bvk\./.test(code) ? ["import type * as vk from '../types/index.ts';"] : []),
      '',
      `export function build(${head.length > 0 ? '' : '_'}shared: Shared): unknown {`,
      ...indent([...head, ...(head.length > 0 ? [''] : []), ...code.split('\n')]),
      '}',
    ];
    return `${lines.join('\n')}\n`;
  }
}

/** The module that hands the parts what they use. */
export function sharedModule(): string {
  return `import * as runtime from '../runtime/index.ts';
import * as kinds from './kinds.ts';

const shared = { runtime, kinds };
export type Shared = typeof shared;

runtime.provideParts(import.meta.url, shared);
`;
}
