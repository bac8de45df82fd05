import * as kinds from '../../generated/kinds.ts';
import type { Instance, InstanceCreateInfo } from '../../generated/types/index.ts';
import { loaderEntryPoint } from '../backends/loader.ts';
import { checking, invalid, outOfRange, wrongType } from '../faults.ts';
import { type HandleKind, type HandleState, stateOf } from '../handle-state.ts';
import { getProcAddr } from './dispatch.ts';
import { type Handle, kindOfClass } from './handle.ts';
import { checkAlive, handleOfKind } from './put-handles.ts';
import { createState, remember, retrieve } from './wrap-handles.ts';

/** How `importHandle` treats a handle. */
export interface ImportOptions {
  /** Whether destroying the object, or its parent, destroys it in Vulkan. By default its maker still does that. */
  owned?: boolean;
}

/** Instances have no parent in which to look for one that is already known. */
const instances = new Set<HandleState>();

export function noteInstance<T extends Handle>(instance: T): T {
  const state = stateOf(instance) as HandleState;
  instances.add(state);
  state.needExtras().afterKill.push(() => instances.delete(state));
  return instance;
}

/** Keeps the version that it was asked for, which decides the entry points that may be called. */
export function newInstance<T extends Handle>(instance: T, { applicationInfo }: InstanceCreateInfo): T {
  return remember(noteInstance(instance), Number(applicationInfo?.apiVersion ?? 0));
}

function parentFor(kind: HandleKind, value: unknown, owned: boolean): HandleState | undefined {
  if (!kind.parent) {
    if (value !== null) throw wrongType('parent', `null, since ${kind.name} has none`, value);
    return undefined;
  }
  // Only freeing needs the pool, and another library rarely hands that out.
  const mayBeDevice = kind.destroy?.form === 'pooled' && !owned && stateOf(value)?.kind === kinds.Device;
  const parent = handleOfKind(value, 'parent', mayBeDevice ? kinds.Device : kind.parent);
  checkAlive(parent, 'parent');
  return parent;
}

function findKnown(candidates: Iterable<HandleState>, kind: HandleKind, value: bigint): HandleState | undefined {
  for (const state of candidates) {
    if (!state.isAlive) continue;
    const found =
      state.kind === kind ? (state.value === value ? state : undefined) : findKnown(state.children(), kind, value);
    if (found) return found;
  }
  return undefined;
}

/**
 * Wraps a raw handle that other native code made, such as a surface. `parent` is what it was made from: null for an
 * instance; the pool, or else the device, for a command buffer or descriptor set. A handle that already has an object
 * gives that object. The value cannot be checked, so a wrong one crashes as it would in C.
 */
export function importHandle<T extends Handle>(
  type: { readonly prototype: T },
  parent: Handle | null,
  handle: bigint,
  options: ImportOptions = {},
): T {
  return checking('importHandle', () => {
    const kind = kindOfClass(type);
    if (!kind) throw wrongType('type', 'a handle class, such as vk.SurfaceKHR', type);
    if (typeof handle !== 'bigint') throw wrongType('handle', 'a bigint', handle);
    if (handle <= 0n || handle >= 2n ** 64n) throw outOfRange('handle', 'a 64-bit handle that is not null', handle);
    const owned = options?.owned === true;
    if (owned && !kind.destroy) throw invalid('options.owned', `Vulkan cannot destroy ${kind.name} objects`);
    const above = parentFor(kind, parent, owned);
    // A handle that is handed over is a new object, even if the driver gave it the value of another.
    const isNew = owned && !kind.dispatchable;
    const known = isNew ? undefined : findKnown(above?.children() ?? instances, kind, handle);
    if (known) return known.object as T;
    const low = Number(BigInt.asIntN(32, handle));
    const high = Number(BigInt.asIntN(32, handle >> 32n));
    if (above && !kind.destroy) return retrieve(kind, low, high, above).object as T;
    const { object } = createState(kind, low, high, above, owned ? 'owned' : 'imported');
    return (above ? object : noteInstance(object)) as T;
  });
}

/** The address of a command, or 0n. With a null instance it finds the commands that need none, and itself. */
export function getInstanceProcAddr(instance: Instance | null, name: string): bigint {
  if (instance !== null) {
    checking('getInstanceProcAddr', () => handleOfKind(instance, 'instance', kinds.Instance));
    return instance.getInstanceProcAddr(name);
  }
  // Loaders before 1.2.193 do not find this one without an instance.
  return name === 'vkGetInstanceProcAddr' ? loaderEntryPoint() : getProcAddr(loaderEntryPoint(), undefined, name);
}
