// What both examples need before they can do their own work, on the binding alone.
import { readFileSync } from 'node:fs';
import * as vk from 'vulkan-ts';

const only = (name: string, offered: { extensionName: string }[]) =>
  offered.map((extension) => extension.extensionName).filter((offer) => offer === name);

/** Opens the best device, with one queue for graphics and compute. Disposing the result frees all that was made on it. */
export function openDevice(apiVersion: number, features: vk.DeviceCreateInfo['next'] = {}) {
  // macOS's driver shows itself only to programs that accept the two portability extensions.
  const portability = only('VK_KHR_portability_enumeration', vk.enumerateInstanceExtensionProperties());
  const instance = vk.createInstance({
    flags: portability.length > 0 ? 'enumerate-portability-khr' : [],
    applicationInfo: { apiVersion },
    enabledExtensionNames: portability,
  });

  const gpus = instance.enumeratePhysicalDevices().filter((gpu) => gpu.getProperties().apiVersion >= apiVersion);
  const gpu = gpus.find((candidate) => candidate.getProperties().deviceType === 'discrete-gpu') ?? gpus[0];
  if (!gpu) throw new Error(`No device has Vulkan 1.${vk.apiVersionMinor(apiVersion)}; a newer driver may help.`);

  const queueFamilyIndex = gpu
    .getQueueFamilyProperties()
    .findIndex(({ queueFlags }) => queueFlags.includes('graphics') && queueFlags.includes('compute'));
  const device = gpu.createDevice({
    queueCreateInfos: [{ queueFamilyIndex, queuePriorities: [1] }],
    enabledExtensionNames: only('VK_KHR_portability_subset', gpu.enumerateDeviceExtensionProperties()),
    next: features,
  });

  function allocate({ size, memoryTypeBits }: vk.MemoryRequirements, flags: vk.MemoryPropertyFlagBits[]) {
    const memoryTypeIndex = gpu
      .getMemoryProperties()
      .memoryTypes.findIndex(
        (type, i) => memoryTypeBits & (1 << i) && flags.every((f) => type.propertyFlags.includes(f)),
      );
    return device.allocateMemory({ allocationSize: size, memoryTypeIndex });
  }

  /** A buffer, and its memory as JavaScript sees it. */
  function createMappedBuffer(size: number, usage: vk.BufferUsageFlags) {
    const buffer = device.createBuffer({ size, usage });
    const memory = allocate(device.getBufferMemoryRequirements(buffer), ['host-visible', 'host-coherent']);
    device.bindBufferMemory(buffer, memory, 0);
    return { buffer, bytes: device.mapMemory(memory, 0, size) };
  }

  /** Records commands and runs them. Resolves when what they wrote can be read from mapped memory. */
  async function submit(record: (cmd: vk.CommandBuffer) => void) {
    using commandPool = device.createCommandPool({ queueFamilyIndex });
    const [cmd] = device.allocateCommandBuffers({ commandPool, level: 'primary', commandBufferCount: 1 });
    cmd.begin({ flags: 'one-time-submit' });
    record(cmd);
    cmd.pipelineBarrier(
      'all-commands',
      'host',
      [],
      [{ srcAccessMask: 'memory-write', dstAccessMask: 'host-read' }],
      [],
      [],
    );
    cmd.end();

    using fence = device.createFence({});
    device.getQueue(queueFamilyIndex, 0).submit([{ commandBuffers: [cmd] }], fence);
    await device.waitForFencesAsync([fence], true, Infinity);
  }

  const loadShader = (name: string) =>
    device.createShaderModule({ code: readFileSync(new URL(`${name}.spv`, import.meta.url)) });

  const name = gpu.getProperties().deviceName;
  return { name, device, allocate, createMappedBuffer, submit, loadShader, [Symbol.dispose]: () => instance.destroy() };
}
