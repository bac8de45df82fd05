import assert from 'node:assert/strict';
import { afterEach, beforeEach } from 'node:test';
import * as vk from 'vulkan-ts';
import { useMock } from '../mock/index.ts';

export const mock = useMock();

export function newDevice(gpu: vk.PhysicalDevice, allocator?: vk.AllocationCallbacks): vk.Device {
  return gpu.createDevice({ queueCreateInfos: [{ queueFamilyIndex: 0, queuePriorities: [1] }] }, allocator);
}

function createWorld() {
  const instance = vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_3 } });
  const [gpu] = instance.enumeratePhysicalDevices();
  const device = newDevice(gpu);
  const commandPool = device.createCommandPool({});
  const [cmd] = device.allocateCommandBuffers({ commandPool, commandBufferCount: 1 });
  return { instance, gpu, device, commandPool, cmd, queue: device.getQueue(0, 0) };
}

/** Each test gets its own, and must leave the driver with no object and no complaint once the instance is gone. */
export const world = {} as ReturnType<typeof createWorld>;

beforeEach(() => {
  mock.reset({ acceptAnything: true });
  Object.assign(world, createWorld());
  mock.clearCalls();
});

afterEach(() => {
  world.instance.destroy();
  assert.deepEqual(mock.faults(), []);
  assert.deepEqual(mock.live(), []);
});

/** The arguments that the driver last got for a command. */
export function seen(command: string) {
  vk.flush();
  return mock.lastCall(command).args;
}

/** The commands that the driver has got, in order. */
export function called(): string[] {
  vk.flush();
  return mock.calls().map(({ command }) => command);
}

/** Asserts that a call throws this error, and that nothing of it reaches the driver. */
export function refuses(call: () => unknown, type: ErrorConstructor, message: RegExp | string): void {
  const before = called().length;
  assert.throws(call, { name: type.name, message });
  assert.equal(called().length, before);
}

export const newBuffer = (device = world.device) => device.createBuffer({ size: 16, usage: 'uniform-buffer' });
export const newMemory = (allocationSize = 4096) => {
  const { memoryTypes } = world.gpu.getMemoryProperties();
  const memoryTypeIndex = memoryTypes.findIndex(({ propertyFlags }) => propertyFlags.includes('host-visible'));
  return world.device.allocateMemory({ allocationSize, memoryTypeIndex });
};

export function computeInfo(name = 'main'): vk.ComputePipelineCreateInfo {
  return { stage: { stage: 'compute', name } };
}

export function newSwapchain(): vk.SwapchainKHR {
  return world.device.createSwapchainKHR({
    surface: world.instance.createHeadlessSurfaceEXT({}),
    minImageCount: 3,
    imageUsage: 'color-attachment',
    preTransform: 'identity',
    compositeAlpha: 'opaque',
  });
}

export function newMessenger(userCallback: vk.DebugUtilsMessengerCreateInfoEXT['userCallback']) {
  return world.instance.createDebugUtilsMessengerEXT({
    messageSeverity: ['info', 'warning', 'error'],
    messageType: ['general', 'validation', 'performance'],
    userCallback,
  });
}

export function newSets(flags: vk.DescriptorPoolCreateFlags, count = 2) {
  const { device } = world;
  const descriptorPool = device.createDescriptorPool({ flags, maxSets: count });
  const setLayouts = Array(count).fill(device.createDescriptorSetLayout({}));
  return { descriptorPool, sets: device.allocateDescriptorSets({ descriptorPool, setLayouts }) };
}

/** Collects garbage, and then fills the freed memory with something else. */
export async function churn(): Promise<void> {
  const [{ setFlagsFromString }, { runInNewContext }] = await Promise.all([import('node:v8'), import('node:vm')]);
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  for (let i = 0; i < 200; i++) new Uint8Array(64 << (i % 12)).fill(0xdd);
}
