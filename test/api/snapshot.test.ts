// The built declarations, as a user on TypeScript 5 gets them.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compilerVersion, declarationErrors, entryPoints, openProgram } from '../../scripts/api/declarations.ts';
import { compare, explain, SNAPSHOT_FOLDER, takeSnapshot } from '../../scripts/api/snapshot.ts';
import { readSurface } from '../../scripts/api/surface.ts';
import { buildDist } from '../../scripts/lib/dist.ts';
import { tempDir } from '../support/programs.ts';

await buildDist();
const entries = entryPoints();
const program = openProgram(entries.values());
const surface = readSurface(program, entries);
const linesOf = ({ items }) => items.flatMap(({ head, members }) => [head, ...members]);

test('the public API is what the snapshot says', () => {
  const snapshot = takeSnapshot(surface);
  assert.deepEqual(readdirSync(SNAPSHOT_FOLDER).sort(), [...snapshot.keys()].sort());
  const changes = [...snapshot].flatMap(([name, text]) => {
    const change = explain(compare(readFileSync(join(SNAPSHOT_FOLDER, name), 'utf8'), text));
    return change ? [`${name}\n${change}`] : [];
  });
  const advice = "If docs/compatibility.md allows this, run 'npm run snapshot' and commit the result.";
  if (changes.length > 0) assert.fail(`The public API changed.\n\n${changes.join('\n\n')}\n\n${advice}`);
});

test('a difference tells what was removed or changed, and what is now required, from what was added', () => {
  const before = 'interface A\n  x?: number\n  y?: number\ninterface B\n  x?: number\nfunction f(): void\n';
  const after =
    'interface A\n  w: string\n  y?: string\n  z?: number\ninterface B\n  x?: number\ninterface C\n  v: 1\n';
  assert.deepEqual(compare(before, after), {
    removed: ['interface A { x?: number }', 'interface A { y?: number }', 'function f(): void'],
    required: ['interface A { w: string }'],
    added: ['interface A { y?: string }', 'interface A { z?: number }', 'interface C', 'interface C { v: 1 }'],
  });
  assert.equal(explain(compare(before, before.replaceAll('\n', '\r\n'))), '');
});

test('the surface has inherited members and unexported types, and nothing private', () => {
  const path = join(tempDir(), 'index.d.ts');
  writeFileSync(
    path,
    `interface Options { mode: Mode } type Mode = 'b' | 'a'; interface Unused {}
    declare class Base { open(options: Options): void; private secret; }
    declare class Made { constructor(size: number); size: number }
    export declare class File extends Base { #private; close(): void }
    export type { Made };`,
  );
  const found = readSurface(openProgram([path]), new Map([['files', path]]));
  assert.deepEqual(found.get('files').map(linesOf), [
    ['class File', 'close(): void', 'open(options: Options): void'],
    ['interface Made', 'size: number'],
  ]);
  assert.deepEqual(found.get('unexported').map(linesOf), [
    ['interface Options', 'mode: Mode'],
    ['type Mode =', "| 'a'", "| 'b'"],
  ]);
});

test('each entry point exports at run time exactly the values that it declares', async () => {
  for (const [entry, path] of entries) {
    const declared = surface.get(entry).flatMap(({ name, isValue }) => (isValue ? [name] : []));
    const module = await import(pathToFileURL(path.replace(/\.d\.ts$/, '.js')).href);
    assert.deepEqual(Object.keys(module).sort(), declared.sort(), entry);
  }
});

test("a promoted struct's companion types keep their old names", () => {
  const heads = surface.get('vulkan-ts').map(({ items }) => items[0].head);
  for (const suffix of ['', 'Out', 'Next', 'Chain'])
    assert.ok(heads.includes(`type PhysicalDeviceFeatures2KHR${suffix} = PhysicalDeviceFeatures2${suffix}`), suffix);
});

test('no public type holds `any`', () => {
  const lines = [...surface.values()].flat().flatMap(linesOf);
  assert.deepEqual(
    lines.filter((line) => /\bany\b(?!\??:)/.test(line.replace(/'[^']*'/g, ''))),
    [],
  );
});

test('every function and class has a doc comment', () => {
  const bare = [...entries.keys()].flatMap((entry) =>
    surface
      .get(entry)
      .filter(({ isDocumented, items }) => !isDocumented && /^(function|class) /.test(items[0].head))
      .map(({ name }) => `${entry}: ${name}`),
  );
  assert.deepEqual(bare, []);
});

test('the declarations compile on TypeScript 5 with skipLibCheck off', () => {
  assert.match(compilerVersion, /^5\./);
  assert.deepEqual(declarationErrors(program), []);

  const broken = join(tempDir(), 'index.d.ts');
  writeFileSync(broken, 'export declare const value: Stripped;');
  assert.match(declarationErrors(openProgram([broken])).join(), /Cannot find name 'Stripped'/);
});
