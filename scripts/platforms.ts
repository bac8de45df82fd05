// npm run platforms [-- NAME…]   tries the packed package on other runtimes and systems, and prints a table of it
import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '../test/support/programs.ts';
import { assertTriangle } from '../test/support/triangle.ts';
import { buildPrebuild, HOST } from './lib/prebuilds.ts';
import { capture, main, run, ScriptError } from './lib/process.ts';
import { root } from './lib/project.ts';
import { createUserProject } from './lib/user-project.ts';
import { everyCommandOnArm64 } from './platforms/arm64.ts';
import { bun, deno, node, type Runtime, wine } from './platforms/runtimes.ts';

/** Says what it runs on. It also has the driver call back, which the examples never do. */
const IDENTIFY = `import * as vk from 'vulkan-ts';
const instance = vk.createInstance({ enabledExtensionNames: ['VK_EXT_debug_utils'] });
const heard = [];
instance.createDebugUtilsMessengerEXT({
  messageSeverity: 'warning',
  messageType: 'general',
  userCallback: (severity, types, data) => void heard.push(data.message),
});
instance.submitDebugUtilsMessageEXT('warning', 'general', { message: 'hello' });
const { bun, deno, node } = process.versions;
const name = bun ? 'Bun ' + bun : deno ? 'Deno ' + deno : 'Node ' + node;
console.log(JSON.stringify([name, vk.backend(), heard.includes('hello')]));
instance.destroy();
`;

const project = tempDir();

async function installPackage(windows: boolean): Promise<void> {
  if (windows) await buildPrebuild('win32-x64');
  await createUserProject(project);
  writeFileSync(join(project, 'identify.js'), IDENTIFY);
  const tarball = capture('npm', ['pack', '--silent', '--pack-destination', project], { cwd: root }).trim();
  run('npm', ['install', '--silent', '--ignore-scripts', '--prefer-offline', `./${tarball}`, 'pngjs@7'], {
    cwd: project,
  });
}

function runExamples(runtime: Runtime, backend: string): [string, string] {
  // The native back end is not asked for by name: finding the prebuilt addon is part of what is tried.
  const env = { VULKAN_TS_BACKEND: backend === 'native' ? undefined : backend };
  const [name, used, calledBack] = JSON.parse(/^\[.*\]/m.exec(runtime.run('identify.js', env))?.[0] ?? '[]');
  assert.deepEqual({ used, calledBack }, { used: backend, calledBack: true });

  const picture = join(project, 'triangle.png');
  rmSync(picture, { force: true });
  const output = ['compute', 'triangle'].map((example) => runtime.run(`${example}.${runtime.ending}`, env)).join('');
  assert.doesNotMatch(output, /Validation (Error|Warning)/);
  assert.match(output, /^Doubled 1000 numbers on .+ 2000\r?$/m);
  assertTriangle(picture);
  return [name, `compute and triangle, on ${/numbers on (\w+ \(LLVM [\d.]+)/.exec(output)?.[1]})`];
}

type Trial = (backend: string) => Promise<[runtime: string, what: string]>;

function examplesOn(open: () => Promise<Runtime>): Trial {
  let runtime: Promise<Runtime> | undefined;
  return async (backend) => {
    runtime ??= open();
    return runExamples(await runtime, backend);
  };
}

const PLATFORMS: Record<string, [system: string, trial: Trial]> = {
  node20: ['Linux x64', examplesOn(() => node(project, '20.19.0'))],
  node22: ['Linux x64', examplesOn(() => node(project, '22'))],
  node24: ['Linux x64', examplesOn(() => node(project, '24'))],
  node26: ['Linux x64', examplesOn(() => node(project, '26'))],
  bun: ['Linux x64', examplesOn(() => bun(project))],
  deno: ['Linux x64', examplesOn(() => deno(project))],
  wine: ['Windows x64, under Wine', examplesOn(() => wine(project))],
  arm64: ['Linux arm64, under qemu-user', (backend) => everyCommandOnArm64(backend, tempDir())],
};

await main(async () => {
  const known = Object.keys(PLATFORMS);
  const names = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new ScriptError(`there is no platform '${unknown}'; choose from ${known.join(', ')}`);
  if (HOST !== 'linux-x64') throw new ScriptError('this needs a Debian x64 host');
  if (names.some((name) => name !== 'arm64')) await installPackage(names.includes('wine'));

  console.log('| System | Runtime | What ran | `native` | `portable` |\n| --- | --- | --- | --- | --- |');
  let failures = 0;
  for (const name of names) {
    const [system, trial] = PLATFORMS[name];
    let description = [name, 'nothing'];
    const verdicts: string[] = [];
    for (const backend of ['native', 'portable']) {
      try {
        description = await trial(backend);
        verdicts.push('passed');
      } catch (error) {
        console.error(`${name}, ${backend}: ${(error as Error).message}`);
        verdicts.push('FAILED');
        failures++;
      }
    }
    console.log(`| ${[system, ...description, ...verdicts].join(' | ')} |`);
  }
  return failures > 0 ? 1 : 0;
});
