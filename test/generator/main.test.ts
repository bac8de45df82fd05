import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { filesUnder } from '../../scripts/lib/project.ts';
import { canUnpack, unpackPackages } from '../../scripts/testbed/debian.ts';
import { includeDir, need, root, runProgram, runScript, tempDir, test } from '../support/index.ts';

const generate = (...args) => runScript('generator/main.ts', args);

function registryBeside(include) {
  const folder = join(include, '../share/vulkan/registry');
  need(existsSync(join(folder, 'vk.xml')), 'no registry is installed beside the C headers');
  return folder;
}

function contents(out) {
  return filesUnder(out, /\.\w+$/).map((path) => [path.slice(out.length), readFileSync(path, 'utf8')]);
}

/** The runtime and what was generated in `out` must make a binding together. */
async function assertTypeChecks(out) {
  for (const path of ['src/runtime', 'src/raw', 'src/registry', 'src/index.ts', 'package.json'])
    cpSync(join(root, path), join(out, path), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(out, 'node_modules'), 'junction');
  writeFileSync(join(out, 'tsconfig.json'), JSON.stringify({ extends: join(root, 'tsconfig.json'), include: ['src'] }));
  const { status, stdout } = await runProgram(process.execPath, [
    join(root, 'node_modules/typescript/bin/tsc'),
    '-p',
    out,
  ]);
  assert.equal(status, 0, stdout);
}

async function serve(t, folder) {
  const server = createServer(({ url }, response) => {
    const name = /^\/v9\.9\.9\/registry\/(vk|video)\.xml$/.exec(url)?.[1];
    response.statusCode = name ? 200 : 404;
    response.end(name && readFileSync(join(folder, `${name}.xml`)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

test("the headers' own registry gives a binding, the same from a folder and from a download", async (t) => {
  const folder = registryBeside(includeDir());
  const [read, downloaded] = [tempDir(), tempDir()];
  const repository = await serve(t, folder);
  const outcomes = await Promise.all([
    generate('--registry', folder, '--out', read),
    generate('--tag', 'v9.9.9', '--repository', repository, '--out', downloaded),
  ]);
  for (const { stdout, stderr } of outcomes) assert.match(stdout, /^Vulkan 1\.\d+\.\d+: \d+ commands/, stderr);
  assert.ok(contents(read).length > 50);
  assert.deepEqual(contents(downloaded), contents(read));
  await assertTypeChecks(read);
});

test("Debian 12's registry, 1.3.239, gives a binding", async () => {
  const folder = join(root, 'build/registry-bookworm');
  if (!existsSync(join(folder, 'unpacked.txt'))) {
    need(canUnpack(), "Debian's packages cannot be fetched here");
    unpackPackages(folder, 'bookworm', [], ['libvulkan-dev']);
  }
  const out = tempDir();
  const { stdout, stderr } = await generate('--registry', registryBeside(join(folder, 'usr/include')), '--out', out);
  assert.match(stdout, /^Vulkan 1\.3\.239: 545 commands/, stderr);
  await assertTypeChecks(out);
});

test('a missing file or tag is one line of explanation, and nothing is written', async (t) => {
  const out = tempDir();
  const repository = await serve(t, out);
  const cases = [
    [['--registry', out], /Cannot read .*vk\.xml: there is no such file/],
    [['--tag', 'v0.0.0', '--repository', repository], /there is no tag v0\.0\.0/],
    [['--tag', '../x', '--repository', repository], /'\.\.\/x' is not a tag/],
  ];
  for (const [args, message] of cases) {
    const { status, stderr } = await generate(...args, '--out', out);
    assert.match(stderr, message);
    assert.deepEqual([status, stderr.trim().split('\n').length, contents(out)], [1, 1, []]);
  }
});

test('the committed types have no any', () => {
  const files = ['types', 'commands'].flatMap((folder) => filesUnder(join(root, 'src/generated', folder), /\.ts$/));
  assert.ok(files.length > 20);
  for (const path of files)
    assert.doesNotMatch(readFileSync(path, 'utf8').replace(/\/\*\*[\s\S]*?\*\/|'[^'\n]*'/g, ''), /\bany\b/, path);
});
