import assert from 'node:assert/strict';
import { createContext } from 'vulkan-ts/bootstrap';
import { spirvCapabilityNames, spirvExtensionNames } from 'vulkan-ts/registry';
import { checkShader, compile, missingRequirements, reflect } from 'vulkan-ts/shader';
import { need, test, tool } from '../support/index.ts';
import { STAGE_SOURCES } from './stage-sources.ts';
import './support.ts';

const compute = (extension, body, options) =>
  compile(
    `#version 450\n#extension ${extension} : require\nlayout(binding = 0) buffer B { uint x; };\nvoid main() { ${body} }`,
    { stage: 'compute', ...options },
  );

/** The validation layer fails the test if the check let through what the device cannot run. */
function assertAccepted(gpu, code) {
  checkShader(gpu, code);
  gpu.device.createShaderModule({ code }).destroy();
}

test('names the feature to enable, and is satisfied once it is', async () => {
  const spirv = await compute('GL_ARB_gpu_shader_int64', 'x = uint(uint64_t(x) << 33);');
  using without = createContext();
  assert.deepEqual(missingRequirements(without, reflect(spirv)), [
    { name: 'capability Int64', remedy: 'enable the feature shaderInt64' },
  ]);
  assert.throws(() => checkShader(without, spirv), /For capability Int64, enable the feature shaderInt64\./);
  using gpu = createContext({ features: { shaderInt64: true } });
  assertAccepted(gpu, spirv);
});

test('names the extension of a stage that needs one', async () => {
  tool('glslc');
  const spirv = await compile(STAGE_SOURCES['mesh-ext'], { stage: 'mesh-ext' });
  using without = createContext();
  assert.throws(() => checkShader(without, spirv), /enable the extension VK_EXT_mesh_shader/);
  using gpu = createContext({ optionalFeatures: { meshShader: true } });
  need(gpu.features.meshShader, 'the driver has no mesh shaders');
  assertAccepted(gpu, spirv);
});

test('on Vulkan 1.1, reads subgroup properties and refuses newer SPIR-V', async () => {
  using gpu = createContext({ apiVersion: '1.1' });
  const spirv = await compute('GL_KHR_shader_subgroup_arithmetic', 'x = subgroupAdd(x);');
  assertAccepted(gpu, spirv);
  const needing = (changes) => missingRequirements(gpu, { ...reflect(spirv), ...changes });
  assert.deepEqual(needing({ version: '1.5' }), [{ name: 'SPIR-V 1.5', remedy: 'use Vulkan 1.2' }]);
  assert.match(needing({ version: '1.4' })[0].remedy, /use Vulkan 1\.2, or enable the extension VK_KHR_spirv_1_4/);
  assert.match(needing({ capabilities: ['DenormPreserve'] })[0].remedy, /shaderDenormPreserveFloat16 is true/);
  assert.deepEqual(needing({ capabilities: ['99999'], extensions: ['SPV_NEW_thing'] }), []);
});

test('has an answer for every capability and extension in the registry', async () => {
  using gpu = createContext();
  const all = {
    entryPoints: [],
    version: '1.0',
    capabilities: spirvCapabilityNames(),
    extensions: spirvExtensionNames(),
  };
  const missing = new Map(missingRequirements(gpu, all).map(({ name, remedy }) => [name, remedy]));
  assert.equal(missing.get('capability Geometry'), 'enable the feature geometryShader');
  for (const name of [
    'capability Shader',
    'capability GroupNonUniform',
    'extension SPV_KHR_storage_buffer_storage_class',
  ])
    assert.ok(!missing.has(name), name);
  assert.doesNotMatch([...missing.values()].join(), /undefined/);
});
