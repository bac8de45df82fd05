/** Live handles of every type, for generated calls to use. */

import * as vk from 'vulkan-ts';
import type { HandleType } from '../../generator/model.ts';
import { gpus } from '../mock/index.ts';
import { mock, model } from './api.ts';

export const classOf = (type: HandleType): typeof vk.Handle => Reflect.get(vk, type.name);

export class World implements Disposable {
  readonly instance: vk.Instance;
  readonly physicalDevice: vk.PhysicalDevice;
  readonly device: vk.Device;
  readonly commandPool: vk.CommandPool;
  readonly #handles = new Map<string, vk.Handle[]>();
  #imports = 0n;

  /** Resets the mock, which from then on accepts any extension, feature or size. */
  constructor() {
    const everything = { extensions: [...model.extensions] };
    mock.reset({ gpus: [gpus.integrated(everything), gpus.discrete(everything)], acceptAnything: true });
    this.instance = vk.createInstance({});
    const physicalDevices = this.instance.enumeratePhysicalDevices();
    [this.physicalDevice] = physicalDevices;
    this.device = this.newDevice();
    this.commandPool = this.device.createCommandPool({ queueFamilyIndex: 0 });
    this.#handles
      .set('Instance', [this.instance])
      .set('PhysicalDevice', physicalDevices)
      .set('Device', [this.device])
      .set('Queue', [this.device.getQueue(0, 0)])
      .set('CommandBuffer', this.newCommandBuffers(3));
  }

  newDevice(): vk.Device {
    return this.physicalDevice.createDevice({ queueCreateInfos: [{ queueFamilyIndex: 0, queuePriorities: [1] }] });
  }

  newCommandBuffers(commandBufferCount: number): vk.CommandBuffer[] {
    return this.device.allocateCommandBuffers({ commandPool: this.commandPool, level: 'primary', commandBufferCount });
  }

  /** A handle that the mock did not make, whose value has bits set all over, the top one too in half of them. */
  imported(type: HandleType, owned = false): vk.Handle {
    const value = BigInt.asUintN(64, ++this.#imports * 0x9e3779b97f4a7c15n);
    return vk.importHandle(classOf(type), this.handles(type.parent as HandleType)[0], value, { owned });
  }

  handles(type: HandleType): vk.Handle[] {
    let handles = this.#handles.get(type.name);
    if (!handles || handles.some(({ destroyed }) => destroyed)) {
      handles = [this.imported(type), this.imported(type), this.imported(type)];
      this.#handles.set(type.name, handles);
    }
    return handles;
  }

  [Symbol.dispose](): void {
    this.instance.destroy();
  }
}
