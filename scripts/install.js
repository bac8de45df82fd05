// Installs the development dependencies if any is missing or out of date. Plain JavaScript, because it runs in a fresh
// clone, before there is anything that can run TypeScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`vulkan-ts needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

// Optional packages are mostly the binaries of other systems, and workspaces have no version to compare.
const isInstalled = ([path, { version, optional, link }]) =>
  optional ||
  !path.includes('node_modules/') ||
  (existsSync(join(root, path, 'package.json')) && (link || readJson(path, 'package.json').version === version));

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.error('Installing the npm dependencies');
  const verb = existsSync(join(root, 'node_modules')) ? 'install --no-save' : 'ci';
  const command = `npm ${verb} --include=dev --ignore-scripts --no-audit --no-fund`;
  process.exit(spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1);
}
