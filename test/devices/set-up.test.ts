import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createContext } from 'vulkan-ts/bootstrap';
import { withEnv } from '../bootstrap/helpers.ts';
import { takeValidationMessages, tempDir, test } from '../support/index.ts';

test('a layer whose library is gone is left out if it is optional, and named if it is required', () => {
  const [name, folder] = ['VK_LAYER_TEST_gone', tempDir()];
  const layer = { name, type: 'GLOBAL', library_path: join(folder, 'gone.so'), api_version: '1.4.0' };
  const manifest = { file_format_version: '1.2.0', layer: { ...layer, implementation_version: '1', description: '' } };
  writeFileSync(join(folder, 'gone.json'), JSON.stringify(manifest));
  const search = process.env.VK_LAYER_PATH ? 'VK_LAYER_PATH' : 'VK_ADD_LAYER_PATH';
  withEnv({ [search]: [folder, process.env[search]].filter(Boolean).join(delimiter) }, () => {
    using gpu = createContext({ optionalLayers: [name], validation: 'if-present', onMessage() {} });
    assert.deepEqual([...gpu.layers], ['VK_LAYER_KHRONOS_validation']);
    assert.throws(() => createContext({ layers: [name] }), {
      code: 'VK_ERROR_LAYER_NOT_PRESENT',
      message: /VK_LAYER_TEST_gone is listed, but its library does not load/,
    });
  });
});

test("below a command's version, its extension's entry point is called", () => {
  using gpu = createContext({ apiVersion: '1.2', validation: true, extensions: ['VK_EXT_tooling_info'] });
  const tools = gpu.physicalDevice.getToolPropertiesEXT();
  assert.deepEqual(takeValidationMessages(), []);
  assert.ok(tools.some(({ name }) => /validation/i.test(name)));
});
