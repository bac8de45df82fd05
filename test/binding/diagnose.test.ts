// What goes wrong before there is a device, on the real loader.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import * as vk from 'vulkan-ts';
import { createTestInstance, need, root, runProgram, tempDir, test, withoutValidation } from '../support/index.ts';

async function failureWith(env) {
  const program = `const vk = await import('vulkan-ts');
    try { vk.createInstance({}).enumeratePhysicalDevices(); } catch (error) { console.log(error.code, error.message); }`;
  const { status, stdout, stderr } = await runProgram(process.execPath, ['--input-type=module', '-e', program], {
    env,
  });
  assert.equal(status, 0, stderr);
  return stdout;
}

test('no loader, or a library that is not one, is an error that names it', async () => {
  const missing = join(tempDir(), 'no loader é.so');
  assert.match(
    await failureWith({ VULKAN_TS_LOADER: missing }),
    /^ERR_NO_VULKAN_LOADER Cannot use '.*no loader é\.so'/,
  );
  assert.match(await failureWith({ VULKAN_TS_LOADER: join(root, 'LICENSE') }), /^ERR_NO_VULKAN_LOADER .*LICENSE/);
  need(process.platform === 'linux', 'the name of a library that is no loader is only known for Linux');
  assert.match(await failureWith({ VULKAN_TS_LOADER: 'libm.so.6' }), /vkGetInstanceProcAddr/);
});

test('no driver is an error that says what to install', async () => {
  const nowhere = join(tempDir(), 'none.json');
  const env = { VK_DRIVER_FILES: nowhere, VK_ICD_FILENAMES: nowhere };
  assert.match(
    await withoutValidation(() => failureWith(env)),
    /^VK_ERROR_INCOMPATIBLE_DRIVER .*no Vulkan driver was found\. Install/,
  );
});

test('an unknown back end is refused', async () => {
  assert.match(await failureWith({ VULKAN_TS_BACKEND: 'fast' }), /must be 'native' or 'portable', not 'fast'/);
});

test('a missing layer, extension or feature is named', () =>
  withoutValidation(() => {
    assert.throws(() => vk.createInstance({ enabledLayerNames: ['VK_LAYER_KHRONOS_validaton'] }), {
      code: 'VK_ERROR_LAYER_NOT_PRESENT',
      message: /'VK_LAYER_KHRONOS_validaton' is not available; did you mean 'VK_LAYER_KHRONOS_validation'/,
    });
    assert.throws(
      () => vk.createInstance({ enabledExtensionNames: ['VK_EXT_debug_util'] }),
      /did you mean 'VK_EXT_debug_utils'/,
    );
    using instance = createTestInstance();
    const [gpu] = instance.enumeratePhysicalDevices();
    const create = (info) => gpu.createDevice({ queueCreateInfos: [{ queuePriorities: [1] }], ...info });
    assert.throws(
      () => create({ enabledExtensionNames: ['VK_KHR_nothing'] }),
      /device extension 'VK_KHR_nothing' is not available/,
    );
    const offered = gpu.getFeatures2(['PhysicalDeviceVulkan12Features']).next.PhysicalDeviceVulkan12Features;
    const lacking = need(
      Object.keys(offered).find((name) => !offered[name]),
      'the GPU has every feature of Vulkan 1.2',
    );
    assert.throws(() => create({ next: { PhysicalDeviceVulkan12Features: { [lacking]: true } } }), {
      code: 'VK_ERROR_FEATURE_NOT_PRESENT',
      message: new RegExp(`lacks PhysicalDeviceVulkan12Features.${lacking}$`),
    });
  }));
