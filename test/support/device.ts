import * as vk from 'vulkan-ts';
import { need } from './needs.ts';
import { atEnd } from './test.ts';

export interface TestDeviceOptions {
  instanceExtensions?: string[];
  extensions?: string[];
  /** Feature structs to enable. Without this, the device gets the Vulkan 1.0 to 1.4 features, bar robustness. */
  next?: vk.DeviceCreateInfo['next'];
}

export interface TestDevice extends Disposable {
  instance: vk.Instance;
  physicalDevice: vk.PhysicalDevice;
  device: vk.Device;
  /** Takes graphics, compute and transfer work. */
  queue: vk.Queue;
  queueFamilyIndex: number;
  /** Records, submits and waits. */
  submit(record: (cmd: vk.CommandBuffer) => void): void;
  /** A buffer in mapped, coherent memory. It lives as long as the device. */
  hostBuffer(
    size: number,
    usage: vk.BufferUsageFlags,
  ): { buffer: vk.Buffer; memory: vk.DeviceMemory; bytes: ArrayBuffer };
  memoryType(memoryTypeBits: number, flags?: vk.MemoryPropertyFlagBits[]): number;
}

function needExtensions(wanted: string[], offered: { extensionName: string }[]): void {
  for (const name of wanted)
    need(
      offered.some(({ extensionName }) => extensionName === name),
      `the driver lacks ${name}`,
    );
}

/** A Vulkan 1.4 instance. The test is skipped if an extension is missing. */
export function createTestInstance(extensions: string[] = []): vk.Instance {
  if (extensions.length > 0) needExtensions(extensions, vk.enumerateInstanceExtensionProperties());
  return vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_4 }, enabledExtensionNames: extensions });
}

function pickPhysicalDevice(instance: vk.Instance): vk.PhysicalDevice {
  const usable = instance
    .enumeratePhysicalDevices()
    .filter((gpu) => gpu.getProperties().apiVersion >= vk.API_VERSION_1_4);
  return need(usable.find((gpu) => gpu.getProperties().deviceType !== 'cpu') ?? usable[0], 'no device has Vulkan 1.4');
}

function coreFeatures(gpu: vk.PhysicalDevice): vk.DeviceCreateInfo['next'] {
  const { features, next } = gpu.getFeatures2([
    'PhysicalDeviceVulkan11Features',
    'PhysicalDeviceVulkan12Features',
    'PhysicalDeviceVulkan13Features',
    'PhysicalDeviceVulkan14Features',
  ]);
  // Robust access would turn an out-of-bounds mistake into valid usage.
  return { ...next, PhysicalDeviceFeatures2: { features: { ...features, robustBufferAccess: false } } };
}

function needFeatures(gpu: vk.PhysicalDevice, wanted: object): void {
  const names = Object.keys(wanted).filter((name) => /^PhysicalDevice.+Features[A-Z]*$/.test(name));
  const offered = (gpu.getFeatures2(names as []).next ?? {}) as Record<string, Record<string, boolean>>;
  for (const struct of names) {
    for (const [name, on] of Object.entries(Reflect.get(wanted, struct))) {
      need(!on || offered[struct][name] !== false, `the device lacks the feature ${name}`);
    }
  }
}

function openDevice(instance: vk.Instance, { extensions = [], next }: TestDeviceOptions): TestDevice {
  const physicalDevice = pickPhysicalDevice(instance);
  if (extensions.length > 0) needExtensions(extensions, physicalDevice.enumerateDeviceExtensionProperties());
  if (next) needFeatures(physicalDevice, next);
  const queueFamilyIndex = physicalDevice
    .getQueueFamilyProperties()
    .findIndex(({ queueFlags }) => queueFlags.includes('graphics') && queueFlags.includes('compute'));
  const device = physicalDevice.createDevice({
    queueCreateInfos: [{ queueFamilyIndex, queuePriorities: [1] }],
    enabledExtensionNames: extensions,
    next: next ?? coreFeatures(physicalDevice),
  });
  const queue = device.getQueue(queueFamilyIndex, 0);
  const { memoryTypes } = physicalDevice.getMemoryProperties();
  const memoryType: TestDevice['memoryType'] = (bits, flags = []) =>
    memoryTypes.findIndex((type, i) => bits & (1 << i) && flags.every((flag) => type.propertyFlags.includes(flag)));

  return {
    instance,
    physicalDevice,
    device,
    queue,
    queueFamilyIndex,
    memoryType,
    submit(record) {
      using commandPool = device.createCommandPool({ queueFamilyIndex });
      const [cmd] = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
      cmd.begin({ flags: 'one-time-submit' });
      record(cmd);
      const toHost = { srcAccessMask: 'memory-write', dstAccessMask: 'host-read' } as const;
      cmd.pipelineBarrier('all-commands', 'host', [], [toHost], [], []);
      cmd.end();
      queue.submit([{ commandBuffers: [cmd] }]);
      queue.waitIdle();
    },
    hostBuffer(size, usage) {
      const buffer = device.createBuffer({ size, usage });
      const requirements = device.getBufferMemoryRequirements(buffer);
      const addressable = [usage].flat().includes('shader-device-address');
      const memory = device.allocateMemory({
        allocationSize: requirements.size,
        memoryTypeIndex: memoryType(requirements.memoryTypeBits, ['host-visible', 'host-coherent']),
        next: addressable ? { MemoryAllocateFlagsInfo: { flags: 'device-address' } } : {},
      });
      device.bindBufferMemory(buffer, memory, 0);
      return { buffer, memory, bytes: device.mapMemory(memory, 0, size) };
    },
    [Symbol.dispose]: () => instance.destroy(),
  };
}

/** An instance and device of the test's own. The test is skipped if an extension or feature is missing. */
export function createTestDevice(options: TestDeviceOptions = {}): TestDevice {
  const instance = createTestInstance(options.instanceExtensions);
  try {
    return openDevice(instance, options);
  } catch (error) {
    instance.destroy();
    throw error;
  }
}

let shared: TestDevice | undefined;

/** One device for the whole file, made at first use. Call it inside a test. */
export function sharedDevice(): TestDevice {
  if (!shared) {
    shared = createTestDevice();
    atEnd(shared[Symbol.dispose]);
  }
  return shared;
}
