/** Reshapes the bundled binding for V8: its functions become constants, and the rarely used ones load when needed. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'rolldown';
import { filesUnder, root } from './project.ts';

/** Rolldown starts and ends a top-level function in the first column. */
const FUNCTION = /^function ([\w$]+)(\(.*\{\n[\s\S]*?^\})\n/gm;
const DECLARED = /^(?:const|let|var|(?:async )?function\*?|class) ([\w$]+)/gm;
/** The generator gives this prefix to tables that take no arguments and that many programs never ask for. */
const RARE_TABLE = /^rare[A-Z]/;
/** The classes that hold the commands of EXT and vendor extensions, and the methods in one. */
const RARE_CLASS = /^(?:const|var) (\w+(?:EXT|Vendor)Commands) = class extends (\w+) \{\n([\s\S]*?)^\};\n/gm;
const METHOD = /^\t(?:async )?(\w+)\(/gm;

/** Gives a class stand-ins for its methods. The first call of any puts the real ones in their place, aliases included. */
const DEFER_METHODS = `const deferMethods = ({ prototype }, names, load) => {
	const standIns = new Map();
	let real;
	const install = () => {
		real = load().prototype;
		for (const key of Object.getOwnPropertyNames(prototype)) {
			if (standIns.has(prototype[key])) prototype[key] = real[standIns.get(prototype[key])];
		}
		return real;
	};
	for (const name of names.split(" ")) {
		const value = function (...args) { return (real ?? install())[name].apply(this, args); };
		standIns.set(value, name);
		Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
	}
};
`;

/** The functions that hold no state, and so can be copied into any file that needs them. */
function movableNames(): Set<string> {
  const files = ['writers', 'readers'].flatMap((folder) => filesUnder(join(root, 'src/generated', folder), /\.ts$/));
  const declarations = files.flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/^export function (\w+)/gm)]);
  return new Set(declarations.map(([, name]) => name));
}

function wordsOf(code: string): string[] {
  return code.match(/[\w$]+/g) ?? [];
}

/** Those of `functions` that some code refers to, directly or through others. */
function reachedFrom(code: string, functions: ReadonlyMap<string, string>): Map<string, string> {
  const reached = new Map<string, string>();
  for (const queue = wordsOf(code); queue.length > 0; ) {
    const name = queue.pop() as string;
    const text = functions.get(name);
    if (text === undefined || reached.has(name)) continue;
    reached.set(name, text);
    queue.push(...wordsOf(text));
  }
  return reached;
}

function joined(functions: ReadonlyMap<string, string>): string {
  return [...functions.values()].join('');
}

/**
 * V8 folds only a `const` into the code that reads it, and Rolldown leaves top-level functions and classes as
 * variables. The functions go first, which is where a declaration takes effect anyway.
 *
 * Most of the code is reached only through a rare table or class. Each of those gets a file, with the writers and
 * readers that the main one does not need, and is handed the rest of what it uses when it is first asked for.
 */
export const bindingChunk: Plugin = {
  name: 'binding-chunk',
  renderChunk(code) {
    const movableName = movableNames();
    const [fixed, movable, tables] = [0, 1, 2].map(() => new Map<string, string>());
    const declarations = code.replace(FUNCTION, (_, name, definition) => {
      const kind = RARE_TABLE.test(name) ? tables : movableName.has(name) ? movable : fixed;
      kind.set(name, `const ${name} = function ${definition};\n`);
      return '';
    });
    const tableCount = tables.size;
    const rest = declarations.replace(RARE_CLASS, (_, name, base, methods: string) => {
      tables.set(`rare${name}`, `const rare${name} = () => class ${name} {\n${methods}};\n`);
      const names = [...methods.matchAll(METHOD)].map(([, method]) => method).join(' ');
      return `const ${name} = class extends ${base} {};\ndeferMethods(${name}, "${names}", rare${name});\n`;
    });
    if (tableCount === 0 || tables.size === tableCount) throw new Error('the bundle is not laid out as expected');
    const always = joined(fixed) + rest.replace(/^var (?=[\w$]+ = class[ {])/gm, 'const ');
    const common = reachedFrom(always, movable);
    for (const name of common.keys()) movable.delete(name);
    const main = joined(common) + always;
    const declared = new Set([...main.matchAll(DECLARED)].map(([, name]) => name));

    const loaders = [...tables].map(([name, table]) => {
      const body = joined(reachedFrom(table, movable)) + table;
      const needs = [...new Set(wordsOf(body))].filter((word) => declared.has(word)).join(', ');
      const fileName = `rare/${name.slice('rare'.length)}.cjs`;
      const source = `'use strict';\nmodule.exports = (shared) => {\nconst { ${needs} } = shared;\n${body}return ${name}();\n};\n`;
      this.emitFile({ type: 'asset', fileName, source });
      return `const ${name} = () => requireFrom(import.meta.url)('./${fileName}')({ ${needs} });\n`;
    });
    return `import { createRequire as requireFrom } from 'node:module';\n${DEFER_METHODS}${loaders.join('')}${main}`;
  },
};
