// glslang's source: fetched, checked, and made fit for a system without files.
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, ScriptError } from '../lib/process.ts';
import { canUnpack, downloadFromArchive } from '../testbed/debian.ts';

/** That of Vulkan SDK 1.4.309, as Debian 13 keeps it: a stable suite's files stay where they are. */
const ARCHIVE = 'glslang_15.1.0+1.4.309.0.orig.tar.gz';
const SHA256 = '180f17ea51e6b71bf57b9e0fea78ba3ecd76e3ec8e4c91f0771b922eb22bf4b2';
const VERSION: Readonly<Record<string, string>> = { major: '15', minor: '1', patch: '0', flavor: '' };

/** Only functions that are never called use the file system. */
const PATCHES: readonly (readonly [path: string, from: RegExp, to: string])[] = [
  ['glslang/Include/InfoSink.h', /std::filesystem::absolute\((\w+)\)\.string\(\)/g, 'std::string($1)'],
  [
    'SPIRV/GlslangToSpv.cpp',
    /std::ofstream out;/g,
    'struct : std::ostringstream { void open(const char*, int) {} void close() {} } out;',
  ],
];

/** Unpacks it in `folder`, from the file that GLSLANG_SOURCE names or from Debian's archive. */
export function unpackSource(folder: string): void {
  const archive = join(folder, 'source.tar.gz');
  const { GLSLANG_SOURCE } = process.env;
  mkdirSync(folder, { recursive: true });
  if (GLSLANG_SOURCE) copyFileSync(GLSLANG_SOURCE, archive);
  else if (canUnpack()) downloadFromArchive(`pool/main/g/glslang/${ARCHIVE}`, archive);
  else throw new ScriptError(`there is no apt to fetch Debian's ${ARCHIVE}, and GLSLANG_SOURCE does not name a copy`);
  const digest = createHash('sha256').update(readFileSync(archive)).digest('hex');
  if (digest !== SHA256) throw new ScriptError(`${GLSLANG_SOURCE || ARCHIVE} has the SHA-256 ${digest}, not ${SHA256}`);
  run('tar', ['-xzf', 'source.tar.gz', '--strip-components=1'], { cwd: folder });

  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  for (const [path, from, to] of PATCHES) writeFileSync(join(folder, path), read(path).replace(from, to));
  const info = read('build_info.h.tmpl').replace(/@(\w+)@/g, (_, part) => VERSION[part]);
  writeFileSync(join(folder, 'glslang/build_info.h'), info);
}
