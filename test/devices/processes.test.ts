import assert from 'node:assert/strict';
import { runProgram, runScript, test, useDisplay, withoutValidation } from '../support/index.ts';

for (const VULKAN_TS_BACKEND of ['native', 'portable']) {
  test(`a worker in a blocking wait can be ended, on the ${VULKAN_TS_BACKEND} back end`, async () => {
    const options = { env: { VULKAN_TS_BACKEND }, timeout: 60_000 };
    const { status, stdout } = await withoutValidation(() => runScript('test/devices/waiting-worker.ts', [], options));
    assert.deepEqual({ status, stdout }, { status: 0, stdout: 'timeout, in full\nterminated\n' });
  });
}

async function onPortable(source) {
  const args = ['--input-type=module', '-e', source];
  const { status, stdout, stderr } = await runProgram(process.execPath, args, {
    env: { VULKAN_TS_BACKEND: 'portable' },
  });
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

test('in Electron, uploads and reads never ask koffi for an external buffer', async () => {
  const printed = await onPortable(`
    import { createRequire } from 'node:module';
    import { createContext } from 'vulkan-ts/bootstrap';
    import { Allocator } from 'vulkan-ts/memory';
    process.versions.electron = '40.0.0';
    createRequire(import.meta.url)('koffi').view = () => process.exit(3);
    const gpu = createContext();
    const buffer = await new Allocator(gpu).createBuffer({ usage: 'storage-buffer', data: Uint8Array.of(1, 2, 3) });
    console.log(new Uint8Array(await buffer.read()).join());
    gpu.destroy();`);
  assert.equal(printed, '1,2,3');
});

test('a window that is opened first leaves koffi with the large stack that drivers need', async () => {
  await useDisplay();
  const printed = await onPortable(`
    import { createRequire } from 'node:module';
    import { createWindow } from 'vulkan-ts/window';
    createWindow({ width: 8, height: 8 }).destroy();
    console.log(createRequire(import.meta.url)('koffi').config().sync_stack_size);`);
  assert.equal(printed, `${8 * 2 ** 20}`);
});
