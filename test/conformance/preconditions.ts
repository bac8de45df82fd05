/** The arguments that cannot be just anything, because the binding or the mock acts on them. */

import * as vk from 'vulkan-ts';
import type { Command, Field } from '../../generator/model.ts';
import { innermost } from '../../generator/passes/fields.ts';
import { mock } from './api.ts';
import { anything } from './expected.ts';
import { handleSample } from './inputs.ts';
import type { Plan } from './plan.ts';

const MEMORY_SIZE = 4096;

function pinNumber(plan: Plan, name: string, value: number, isWide = false): void {
  plan.pins.set(name, { js: value, c: isWide ? BigInt(value) : value });
}

/** The mock calls whatever allocator it is given. */
function pinAllocator(plan: Plan): void {
  const { allocation, reallocation, free } = mock.allocator();
  const addresses = { pfnAllocation: allocation, pfnReallocation: reallocation, pfnFree: free };
  for (const [name, address] of Object.entries(addresses)) plan.pins.set(name, { js: address, c: address });
}

/** Numbers that say how much memory there is to be. */
function pinLengths({ fields }: Command, plan: Plan): void {
  for (const { shape, c, override } of fields) {
    const length = 'length' in shape ? shape.length : undefined;
    const source = length?.kind === 'derived' && length.divisor === 1 ? (length.path.at(-1) as Field) : undefined;
    if (source?.shape.kind === 'value') pinNumber(plan, source.c.name, plan.length(false));
    if (c.attributes.stride) pinNumber(plan, c.attributes.stride, 16 + 4 * plan.draw.below(4));
    if (override.results) {
      pinNumber(plan, override.results.count, 1);
      pinNumber(plan, override.results.stride, 8, true);
    }
    if (override.countedBy) {
      for (const name of ['addressInfoCount', 'vendorInfoCount', 'vendorBinarySize'])
        pinNumber(plan, name, plan.length(false));
    }
  }
}

/** Gives a command that destroys something a thing of its own to destroy. */
function pinVictim({ fields, destroys }: Command, plan: Plan): vk.DestroyableHandle | undefined {
  if (!destroys) return undefined;
  const { world, pins } = plan;
  const { type, form } = destroys;
  const handles = fields.filter((field) => innermost(field)?.kind === 'handle');
  const [name, poolName] = handles.reverse().map(({ c }) => c.name);
  if (form !== 'pooled') {
    const roots = { Instance: () => vk.createInstance({}), Device: () => world.newDevice() };
    pins.set(name, handleSample(Reflect.get(roots, type.name)?.() ?? world.imported(type, true)));
    return undefined;
  }
  const count = plan.length(false);
  const { device } = world;
  let pool: vk.DestroyableHandle | undefined;
  let victims: vk.Handle[];
  if (type.name === 'CommandBuffer') victims = world.newCommandBuffers(count);
  else {
    const descriptorPool = device.createDescriptorPool({ flags: 'free-descriptor-set', maxSets: count });
    using layout = device.createDescriptorSetLayout({});
    victims = device.allocateDescriptorSets({ descriptorPool, setLayouts: Array(count).fill(layout) });
    pool = descriptorPool;
  }
  pins.set(poolName, handleSample(pool ?? world.commandPool));
  pins.set(name, { js: victims, c: victims.map(({ handle }) => handle) });
  return pool;
}

function pinMemory({ override }: Command, plan: Plan): vk.DeviceMemory | undefined {
  if (!override.maps && override.effect !== 'unmap') return undefined;
  const { device } = plan.world;
  const memory = device.allocateMemory({ allocationSize: MEMORY_SIZE, memoryTypeIndex: 1 });
  plan.pins.set('memory', handleSample(memory));
  pinNumber(plan, 'offset', plan.draw.below(MEMORY_SIZE / 2), true);
  pinNumber(plan, 'size', 1 + plan.draw.below(MEMORY_SIZE / 2), true);
  if (!override.maps) device.mapMemory(memory, 0, MEMORY_SIZE);
  return memory;
}

/** Returns what frees the objects that it made. */
export function arrange(command: Command, plan: Plan, isAsync: boolean): () => void {
  pinAllocator(plan);
  pinLengths(command, plan);
  // With no instance it would be the module's function, which is not generated.
  if (command.cName === 'vkGetInstanceProcAddr') plan.pins.set('instance', handleSample(plan.world.instance));
  if (isAsync) {
    // A wait on another thread is made in slices, so that the thread can be stopped.
    plan.pins.set('timeout', { js: 1000, c: anything });
    plan.pins.set('deferredOperation', { js: null, c: 0n });
  }
  const made = [pinVictim(command, plan), pinMemory(command, plan)];
  return () => {
    for (const object of made) object?.destroy();
  };
}
