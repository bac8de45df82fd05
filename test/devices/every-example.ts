// For the drivers that execute nothing: `npm test -- --driver NAME` runs it. It looks at no result.
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { needFeatures, runWatched } from '../examples/harness.ts';
import { modelPath, root, runScript, tempDir, test } from '../support/index.ts';

const examples = readdirSync(join(root, 'examples')).filter((name) =>
  existsSync(join(root, 'examples', name, 'main.ts')),
);

for (const name of examples) {
  test(`${name} records and submits`, async () => {
    const out = join(tempDir(), 'out.png');
    const { status, stdout, stderr } = await runWatched(name, ['--out', out, '--size', '64x48', '--frames', '3']);
    needFeatures(status, stderr);
    // An example that checks its own results exits with 1 here, but still goes on to its picture or its verdict.
    const finished = existsSync(out) || /^\d+ results differ/m.test(stdout);
    assert.ok(status === 0 || (status === 1 && finished), stderr);
    assert.doesNotMatch(stderr, /left alive|^\s+at /m);
  });
}

test('the viewer records and submits', async () => {
  const out = join(tempDir(), 'out.png');
  const model = modelPath('glTF2/BoxTextured-glTF/BoxTextured.gltf');
  const { status, stderr } = await runScript('src/cli/main.ts', ['view', model, '--out', out, '--size', '64x48']);
  assert.equal(status, 0, stderr);
  assert.ok(existsSync(out));
});
