import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findCompiler } from '../../scripts/lib/addon.ts';
import { filesUnder, root } from '../../scripts/lib/project.ts';
import { includeDir, need } from '../support/needs.ts';
import { emitTables } from './emit.ts';
import { type Headers, headerFiles, readHeaders } from './headers.ts';
import { registryFolder } from './registry.ts';

const LIBRARY = 'libvulkan-mock.so';
const here = join(root, 'test/mock');

function compile(folder: string, include: string, [compiler, ...flags]: string[]): void {
  const headers = readHeaders(include);
  const platforms = headerFiles(include).filter((file) => basename(dirname(file)) === 'vulkan');
  writeFileSync(join(folder, 'headers.json'), JSON.stringify(headers));
  writeFileSync(
    join(folder, 'every-header.h'),
    platforms.map((file) => `#include <vulkan/${basename(file)}>\n`).join(''),
  );
  writeFileSync(join(folder, 'tables.c'), emitTables(headers));
  execFileSync(compiler, [
    ...flags,
    ...['-std=c11', '-shared', '-fPIC', '-fvisibility=hidden'],
    ...['-Wall', '-Wno-unused-variable', '-Wno-missing-braces', '-Werror=implicit-function-declaration'],
    ...[include, folder, join(here, 'c')].map((path) => `-I${path}`),
    ...filesUnder(join(here, 'c'), /\.c$/),
    ...[join(folder, 'tables.c'), '-pthread', '-o', join(folder, LIBRARY)],
  ]);
}

/** Compiles the mock, unless these sources, headers and compiler have been through it before. */
export function buildMock(): { path: string; headers: Headers } {
  const include = includeDir();
  const compiler = need(findCompiler(), 'the mock driver needs a C compiler');
  need(existsSync(join(registryFolder(include), 'vk.xml')), "the mock driver needs the registry of Vulkan's headers");
  const hash = createHash('sha256').update(JSON.stringify([compiler, process.arch]));
  const sources = filesUnder(here, /\.[ch]$|^(build|emit|headers|registry)\.ts$/);
  for (const file of [...sources, ...headerFiles(include)]) hash.update(readFileSync(file));
  const folder = join(root, 'build/mock', hash.digest('hex').slice(0, 16));

  if (!existsSync(folder)) {
    mkdirSync(dirname(folder), { recursive: true });
    const draft = mkdtempSync(`${folder}-`);
    try {
      compile(draft, include, compiler);
      renameSync(draft, folder);
    } catch (error) {
      // Test files run side by side, and another may have got there first.
      if (!existsSync(folder)) throw error;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return { path: join(folder, LIBRARY), headers: JSON.parse(readFileSync(join(folder, 'headers.json'), 'utf8')) };
}
