/** A program that creates, uses and destroys objects at random, and keeps its own account of which are alive. */

import assert from 'node:assert/strict';
import * as vk from 'vulkan-ts';
import type { Draw } from '../conformance/draw.ts';
import { useMock } from '../mock/index.ts';

const mock = useMock();

/** The commands in which the messenger's callback may take a step of its own. */
const TALKATIVE = `vkCreateBuffer vkDestroyBuffer vkAllocateMemory vkFreeMemory vkMapMemory vkUnmapMemory vkDestroyFence
  vkInvalidateMappedMemoryRanges vkAllocateCommandBuffers vkFreeCommandBuffers vkFreeDescriptorSets vkDestroyCommandPool
  vkDestroySwapchainKHR vkDeviceWaitIdle vkDestroyDevice vkCmdBindVertexBuffers vkGetDeviceProcAddr`.split(/\s+/);
const BLOCKED = ['vkWaitForFences', 'vkCreateComputePipelines', 'vkAcquireNextImageKHR'];
const DEEPEST = 3;
const MEMORY_SIZE = 256;

class Entry {
  readonly object;
  readonly type: string;
  readonly raw: bigint;
  readonly parent: Entry | undefined;
  isKilled = false;
  /** It belongs to its parent, or to a pool that cannot free it, so the driver's list is not compared. */
  isUncounted = false;
  /** An open call is working on it, and Vulkan does not allow another to. */
  isBusy = false;
  mapping: ArrayBuffer | undefined;
  surface: Entry | undefined;
  canFree = true;

  constructor(object: vk.Handle, parent: Entry | undefined) {
    this.object = object;
    this.type = object.constructor.name;
    // Reading `.handle` would run the commands that wait, and hide a fault in their order.
    this.raw = BigInt(/0x\w+/.exec(Reflect.get(object, Symbol.for('nodejs.util.inspect.custom')).call(object))[0]);
    this.parent = parent;
  }

  get isAlive(): boolean {
    return !this.isKilled && (this.parent?.isAlive ?? true);
  }

  get device(): Entry | undefined {
    return this.type === 'Device' ? this : this.parent?.device;
  }
}

export class Program {
  /** What it did, for the report of a failure. */
  readonly log: string[] = [];
  readonly #draw: Draw;
  readonly #allocator = vk.backend() === 'native' ? new vk.CountingAllocator() : undefined;
  readonly #entries: Entry[] = [];
  readonly #unmapped: ArrayBuffer[] = [];
  readonly #instance: Entry;
  readonly #gpu: vk.PhysicalDevice;
  readonly #pending: { done: Promise<unknown>; holds: Entry[]; isOver: boolean }[] = [];
  #gates = BLOCKED.map((command) => mock.block(command));
  #depth = 0;
  #stepsLeft = 0;

  constructor(draw: Draw) {
    this.#draw = draw;
    const instance = vk.createInstance({}, this.#someAllocator());
    this.#instance = this.#add(instance, undefined);
    [this.#gpu] = instance.enumeratePhysicalDevices();
    if (draw.chance(0.5)) return;
    const userCallback = () => void (draw.chance(0.3) && this.#inside('callback'));
    const info = { messageSeverity: 'info', messageType: 'general', userCallback } as const;
    this.#add(instance.createDebugUtilsMessengerEXT(info), this.#instance);
    const message = { message: 'x', severity: 'info', types: 'general' };
    for (const command of TALKATIVE) mock.messageDuring(command, message);
  }

  #someAllocator() {
    return this.#draw.chance(0.3) ? this.#allocator : undefined;
  }

  #add(object: vk.Handle, parent: Entry | undefined, more: Partial<Entry> = {}): Entry {
    const entry = Object.assign(new Entry(object, parent), more);
    this.#entries.push(entry);
    return entry;
  }

  #pick(type: string, device?: Entry): Entry | undefined {
    const fits = (entry: Entry) => entry.type === type && entry.isAlive && !entry.isBusy;
    const options = this.#entries.filter((entry) => fits(entry) && (!device || entry.device === device));
    return options.length > 0 ? this.#draw.oneOf(options) : undefined;
  }

  /** A step from within another call. */
  #inside(where: string): void {
    if (this.#depth >= DEEPEST || this.#stepsLeft-- <= 0) return;
    this.#depth++;
    try {
      this.#step(where);
    } finally {
      this.#depth--;
    }
  }

  /** The same struct, but at times its first member takes a step when it is read. */
  #restless<T extends object>(struct: T): T {
    if (this.#draw.chance(0.7)) return struct;
    const [[name, value]] = Object.entries(struct);
    const get = () => {
      this.#inside('getter');
      return value;
    };
    return Object.defineProperty({ ...struct }, name, { get, enumerable: true });
  }

  /** Makes a call that may be refused only because one of its handles died before the call had it. */
  #using<T>(entries: Entry[], call: () => T): T | undefined {
    try {
      return call();
    } catch (error) {
      if (error instanceof TypeError && /was destroyed/.test(error.message) && entries.some((each) => !each.isAlive))
        return undefined;
      throw error;
    }
  }

  #exclusively(entry: Entry, work: () => void): void {
    entry.isBusy = true;
    this.#using([entry], work);
    entry.isBusy = false;
  }

  #create(device: Entry): void {
    const [type, info] = this.#draw.oneOf<[string, object]>([
      ['Buffer', { size: 16, usage: 'vertex-buffer' }],
      ['Fence', { flags: 0 }],
      ['PipelineLayout', { flags: 0 }],
      ['DescriptorSetLayout', { flags: 0 }],
      ['CommandPool', { queueFamilyIndex: 0 }],
      ['DescriptorPool', { maxSets: 1000 }],
      ['DescriptorPool', { maxSets: 1000, flags: 'free-descriptor-set' }],
      ['Memory', { allocationSize: MEMORY_SIZE, memoryTypeIndex: 1 }],
    ]);
    const method = type === 'Memory' ? 'allocateMemory' : `create${type}`;
    const object = this.#using([device], () => device.object[method](this.#restless(info), this.#someAllocator()));
    if (object) this.#add(object, device, { canFree: type !== 'DescriptorPool' || 'flags' in info });
  }

  #createSwapchain(device: Entry): void {
    const surface = this.#add(this.#instance.object.createHeadlessSurfaceEXT({}), this.#instance, { isBusy: true });
    const info = { surface: surface.object, minImageCount: 2, imageUsage: 16, preTransform: 1, compositeAlpha: 1 };
    this.#using([device], () => {
      const swapchain = this.#add(device.object.createSwapchainKHR(info), device, { surface });
      const images = this.#using([swapchain], () => device.object.getSwapchainImagesKHR(swapchain.object));
      for (const image of images ?? []) this.#add(image, swapchain, { isUncounted: true });
    });
    surface.isBusy = false;
  }

  #allocate(device: Entry): void {
    const pool = this.#pick(this.#draw.oneOf(['CommandPool', 'DescriptorPool']), device);
    const layout = this.#pick('DescriptorSetLayout', device);
    if (!pool || (pool.type === 'DescriptorPool' && !layout)) return;
    const made = this.#using([pool, layout ?? pool], () =>
      pool.type === 'CommandPool'
        ? device.object.allocateCommandBuffers(this.#restless({ commandPool: pool.object, commandBufferCount: 3 }))
        : device.object.allocateDescriptorSets(
            this.#restless({ descriptorPool: pool.object, setLayouts: Array(3).fill(layout?.object) }),
          ),
    );
    for (const object of made ?? []) this.#add(object, pool, { isUncounted: !pool.canFree });
  }

  /** Any object, dead or alive, by any of the three routes. */
  #destroy(): void {
    const entry = this.#draw.oneOf(this.#entries);
    const { object, type, parent, device } = entry;
    const isRoot = type === 'Instance' || type === 'Device';
    const isInUse = entry.isBusy || this.#entries.some((other) => other.surface === entry && other.isAlive);
    if ((isRoot && this.#draw.chance(type === 'Device' ? 0.4 : 0.85)) || (type === 'SurfaceKHR' && isInUse)) return;
    const route = parent?.isAlive === false ? 'destroy' : this.#draw.oneOf(['destroy', 'dispose', 'command']);
    this.log.push(`${'  '.repeat(this.#depth)}  ${type} ${entry.raw} by ${route}`);
    entry.isKilled ||= type !== 'Image';
    if (route === 'destroy') object.destroy();
    else if (route === 'dispose') object[Symbol.dispose]();
    else if (isRoot) object[`destroy${type}`]();
    else if (type === 'DeviceMemory') device?.object.freeMemory(object);
    else if (!parent?.type.endsWith('Pool')) (device ?? this.#instance).object[`destroy${type}`](object);
    else {
      const batch = [entry, ...this.#entries.filter((other) => other.parent === parent && this.#draw.chance(0.4))];
      for (const each of batch) each.isKilled = true;
      device?.object[`free${type}s`](
        parent.object,
        batch.map((each) => each.object),
      );
    }
  }

  #reset(device: Entry): void {
    const pool = this.#pick(this.#draw.oneOf(['CommandPool', 'DescriptorPool']), device);
    if (!pool) return;
    const reset = () => this.#using([pool], () => device.object[`reset${pool.type}`](pool.object));
    if (pool.type === 'CommandPool') reset();
    else if (this.#depth > 0) assert.throws(() => device.object.resetDescriptorPool(pool.object), TypeError);
    else {
      reset();
      for (const set of this.#entries) set.isKilled ||= set.parent === pool;
    }
  }

  #map(device: Entry): void {
    const memory = this.#pick('DeviceMemory', device);
    if (!memory) return;
    this.#exclusively(memory, () => {
      if (memory.mapping) {
        device.object.unmapMemory(memory.object);
        this.#unmapped.push(memory.mapping);
        memory.mapping = undefined;
      } else if (this.#draw.chance(0.3)) memory.object.write(0, new Uint8Array(MEMORY_SIZE));
      else memory.mapping = device.object.mapMemory(memory.object, 0, vk.WHOLE_SIZE);
    });
  }

  /** The command waits in the stream with its handles, and a getter may run after the first is written. */
  #record(device: Entry): void {
    const [cmd, buffer] = [this.#pick('CommandBuffer', device), this.#pick('Buffer', device)];
    if (!cmd || !buffer) return;
    const first = this.#restless({ offset: 0 });
    const offsets = Object.defineProperty([0], 0, { get: () => first.offset });
    this.#using([cmd, buffer], () => cmd.object.bindVertexBuffers(0, [buffer.object], offsets));
  }

  #startAsync(device: Entry): void {
    const entry = this.#pick(this.#draw.oneOf(['Fence', 'PipelineLayout', 'SwapchainKHR']), device);
    if (!entry) return;
    const { object, type } = entry;
    const start = async () => {
      if (type === 'Fence') return device.object.waitForFencesAsync([object], true, Infinity);
      if (type === 'SwapchainKHR') return device.object.acquireNextImageKHRAsync(object, Infinity);
      const info = { layout: object, stage: this.#restless({ stage: 'compute', name: 'main' }) };
      return this.#add(await device.object.createComputePipelineAsync(info), device);
    };
    const call = { holds: [entry, device], isOver: false, done: start() };
    call.done = call.done
      .catch((error) => (/was destroyed/.test(error.message) && !entry.isAlive ? undefined : error))
      .finally(() => {
        call.isOver = true;
      });
    // One whose handle died while its arguments were read may never have begun.
    if (!entry.isAlive) call.holds = [];
    this.#pending.push(call);
  }

  #step(where: string): void {
    if (!this.#instance.isAlive) return;
    const device = this.#pick('Device');
    const steps =
      'create create create create allocate allocate destroy destroy destroy reset map map record record async swapchain';
    const step = !device || this.#draw.chance(0.02) ? 'device' : this.#draw.oneOf(steps.split(' '));
    this.log.push(`${'  '.repeat(this.#depth)}${where}: ${step}`);
    if (!device || step === 'device') {
      const info = { queueCreateInfos: [{ queueFamilyIndex: 0, queuePriorities: [1] }] };
      const object = this.#using([this.#instance], () =>
        this.#gpu.createDevice(this.#restless(info), this.#someAllocator()),
      );
      if (object) this.#add(object, this.#instance);
    } else if (step === 'create') this.#create(device);
    else if (step === 'allocate') this.#allocate(device);
    else if (step === 'destroy') this.#destroy();
    else if (step === 'reset') this.#reset(device);
    else if (step === 'map') this.#map(device);
    else if (step === 'record') this.#record(device);
    else if (step === 'async') this.#startAsync(device);
    else this.#createSwapchain(device);
  }

  #check(): void {
    assert.deepEqual(mock.faults(), []);
    const inDriver = new Set(mock.live().map(({ handle }) => handle));
    const held = this.#pending.flatMap(({ holds, isOver }) => (isOver ? [] : holds));
    for (const entry of this.#entries) {
      const { object, type, raw, isAlive, mapping, surface } = entry;
      const expect = (isRight: boolean, problem: string) => isRight || assert.fail(`${type} ${raw} ${problem}`);
      expect(object.destroyed !== isAlive, isAlive ? 'died too soon' : 'should be dead');
      if (mapping) expect(mapping.byteLength === (isAlive ? MEMORY_SIZE : 0), 'has a mapping of the wrong length');
      if (entry.isUncounted) continue;
      if (isAlive || held.includes(entry)) expect(inDriver.has(raw), 'is gone from the driver');
      else if (this.#pending.length === 0) expect(!inDriver.has(raw), 'is still in the driver');
      if (surface && inDriver.has(raw)) expect(inDriver.has(surface.raw), 'has outlived its surface');
    }
    for (const mapping of this.#unmapped) assert.equal(mapping.byteLength, 0);
  }

  /** Lets every pending call end, those that callbacks start meanwhile too. */
  async #settle(): Promise<void> {
    this.log.push('settle');
    for (const gate of this.#gates) gate.release();
    while (this.#pending.length > 0) {
      const outcome = await this.#pending[0].done;
      this.#pending.shift();
      if (outcome instanceof Error) throw outcome;
    }
  }

  async run(steps: number): Promise<void> {
    try {
      for (let step = 0; step < steps && this.#instance.isAlive; step++) {
        this.#stepsLeft = 8;
        if (this.#draw.chance(0.94)) this.#step('step');
        else {
          await this.#settle();
          this.#gates = BLOCKED.map((command) => mock.block(command));
        }
        this.#check();
      }
    } finally {
      this.#instance.isKilled = true;
      this.#instance.object.destroy();
      await this.#settle();
    }
    this.#check();
    assert.deepEqual(mock.live(), []);
    assert.equal(this.#allocator?.statistics().allocations ?? 0, 0);
  }
}
