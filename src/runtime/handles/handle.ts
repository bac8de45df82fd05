import * as kinds from '../../generated/kinds.ts';
import type { Device, ObjectType } from '../../generated/types/index.ts';
import { checkString } from '../encoding/put-data.ts';
import { checking } from '../faults.ts';
import { type HandleKind, type HandleState, STATE } from '../handle-state.ts';
import { flush } from '../stream/stream.ts';
import { commandId } from './dispatch.ts';
import { destroy } from './lifetime.ts';
import { checkAlive } from './put-handles.ts';
import { expose, type Viewed, type Watcher, watchCalls } from './watch.ts';

/** The device through which a handle can be named: its own, or else any of its instance's. */
function namingDevice(state: HandleState): HandleState | undefined {
  const below = (parent: HandleState): HandleState[] => parent.children().filter((child) => child.isAlive);
  const gpu = state.closest(kinds.PhysicalDevice);
  const gpus = gpu ? [gpu] : below(state.closest(kinds.Instance) as HandleState);
  return state.closest(kinds.Device) ?? gpus.flatMap(below).find((child) => child.kind === kinds.Device);
}

/** A Vulkan object. There is one class for each handle type, and commands make them: `new` cannot. */
export abstract class Handle {
  /** @internal */
  declare readonly [STATE]: HandleState;
  /** Keeps the type checker from taking an object with the same members for a handle. */
  declare protected readonly isHandle: true;
  /** The handle's type, as the commands that take any object want it. */
  declare readonly objectType: ObjectType;

  protected constructor() {
    throw new TypeError('A handle comes from the command that creates it, or from vk.importHandle');
  }

  /** The raw value, for other native code. Reading it hands the driver any commands that are still waiting. */
  get handle(): bigint {
    expose(this[STATE]);
    flush();
    return this[STATE].value;
  }

  /** Whether it has been destroyed, by itself or with what it belongs to. */
  get destroyed(): boolean {
    return !this[STATE].isAlive;
  }

  /** What it belongs to: a pool, swapchain, device, physical device or instance. An instance has none. */
  get parent(): Handle | undefined {
    return this[STATE].parent?.object;
  }

  /** What `setName` was given. */
  get name(): string | undefined {
    return this[STATE].extras?.name;
  }

  /** Names the object in this binding's errors and, if VK_EXT_debug_utils is enabled, for layers and debuggers. */
  setName(name: string): this {
    const state = this[STATE];
    checking('setName', () => {
      checkString(name, 'name');
      checkAlive(state, '');
    });
    const device = namingDevice(state);
    if (device?.dispatch.load(commandId('vkSetDebugUtilsObjectNameEXT'))) {
      const nameInfo = { objectType: this.objectType, objectHandle: this, objectName: name };
      (device.object as Device).setDebugUtilsObjectNameEXT(nameInfo);
    }
    state.needExtras().name = name;
    return this;
  }

  /** @internal The kinds of command that have been called on it since this was last cleared. See command-kinds.ts. */
  get called(): number {
    return this[STATE].called;
  }

  /** @internal */
  set called(kinds: number) {
    this[STATE].called = kinds;
  }

  /** @internal For an image view or a buffer view that was created on this thread: what it shows. */
  get viewed(): Viewed | undefined {
    return this[STATE].extras?.viewed;
  }

  /** @internal How often the raw value has been given out, after which calls can be made that are not seen. */
  get exposures(): number {
    const { extras, ownership, kind } = this[STATE];
    const cameFromElsewhere = ownership !== 'owned' && kind.destroy !== undefined;
    return (extras?.exposures ?? 0) + Number(cameFromElsewhere);
  }

  /** @internal Has `watcher` called before each of its commands, until it is replaced. */
  watchCalls(watcher: Watcher | undefined): void {
    watchCalls(this[STATE], watcher);
  }

  /** @internal */
  onDestroyed(callback: () => void): void {
    this[STATE].needExtras().afterKill.push(callback);
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return this[STATE]?.kind.name;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const { label, value, isAlive } = this[STATE];
    return `[${label} 0x${value.toString(16)}${isAlive ? '' : ' destroyed'}]`;
  }
}

/** A handle that Vulkan can destroy. The garbage collector never does that, since the GPU may still be using it. */
export abstract class DestroyableHandle extends Handle implements Disposable {
  /**
   * Destroys the object and whatever belongs to it. A second call does nothing, and neither does a call on a handle
   * that is only borrowed, such as a swapchain's image.
   */
  destroy(): void {
    destroy(this[STATE]);
  }

  [Symbol.dispose](): void {
    destroy(this[STATE]);
  }
}

function liveBelow(state: HandleState): Handle[] {
  const children = state.children().filter((child) => child.isAlive);
  return children
    .reverse()
    .flatMap((child) => [...(child.ownership === 'owned' ? [child.object] : []), ...liveBelow(child)]);
}

/** An instance or a device. */
export abstract class RootHandle extends DestroyableHandle {
  /** What was created from it and is not yet destroyed, oldest first, each followed by what came from it. */
  liveObjects(): Handle[] {
    return liveBelow(this[STATE]);
  }
}

/** A command buffer. */
export abstract class RecordingHandle extends DestroyableHandle {
  /** How many times it has been begun on this thread. Once this changes, the device is done with the last recording. */
  get recordings(): number {
    return this[STATE].detail + 1;
  }

  /** @internal Its viewport and scissor, laid out as `KEPT_STATE` says, if it has been given either. */
  get keptState(): Int32Array | undefined {
    return this[STATE].kept;
  }
}

export function noteRecording(state: HandleState): void {
  state.detail++;
  state.kept?.fill(0);
}

const kindsByClass = new Map<unknown, HandleKind>();

/**
 * Joins a generated class to its kind. Its objects are made by `create`, a plain function of its own, which is several
 * times quicker than a chain of constructors that every class shares.
 */
export function defineHandle(
  kind: HandleKind,
  type: { prototype: Handle },
  create: (this: { [STATE]: HandleState }, state: HandleState) => void,
): void {
  create.prototype = type.prototype;
  kind.create = create as unknown as HandleKind['create'];
  kindsByClass.set(type, kind);
  Object.defineProperty(type.prototype, 'objectType', { value: kind.objectType });
}

export function kindOfClass(type: unknown): HandleKind | undefined {
  return kindsByClass.get(type);
}
