// Doubles a thousand numbers in a compute shader, and checks every one.
import * as vk from 'vulkan-ts';
import { openDevice } from './setup.ts';

const count = 1000;

using gpu = openDevice(vk.API_VERSION_1_1);
const { device } = gpu;

const { buffer, bytes } = gpu.createMappedBuffer(count * 4, 'storage-buffer');
const values = new Float32Array(bytes);
for (let i = 0; i < count; i++) values[i] = i + 1;

// The shader's interface: one storage buffer, at binding 0 of set 0.
const setLayout = device.createDescriptorSetLayout({
  bindings: [{ binding: 0, descriptorType: 'storage-buffer', descriptorCount: 1, stageFlags: 'compute' }],
});
const layout = device.createPipelineLayout({ setLayouts: [setLayout] });
const pipeline = device.createComputePipeline({
  stage: { stage: 'compute', module: gpu.loadShader('double.comp'), name: 'main' },
  layout,
});

const descriptorPool = device.createDescriptorPool({
  maxSets: 1,
  poolSizes: [{ type: 'storage-buffer', descriptorCount: 1 }],
});
const [set] = device.allocateDescriptorSets({ descriptorPool, setLayouts: [setLayout] });
device.updateDescriptorSets(
  [{ dstSet: set, dstBinding: 0, descriptorType: 'storage-buffer', bufferInfo: [{ buffer, range: vk.WHOLE_SIZE }] }],
  [],
);

await gpu.submit((cmd) => {
  cmd.bindPipeline('compute', pipeline);
  cmd.bindDescriptorSets('compute', layout, 0, [set], []);
  cmd.dispatch(Math.ceil(count / 64), 1, 1);
});

const wrong = values.findIndex((value, i) => value !== 2 * (i + 1));
if (wrong >= 0) throw new Error(`Twice ${wrong + 1} came back as ${values[wrong]}.`);
console.log(`Doubled ${count} numbers on ${gpu.name}: ${values.slice(0, 4).join(', ')} ... ${values[count - 1]}`);
