import { checkOptions, isObject, KnownKeys } from '../checks/index.ts';
import type * as vk from '../index.ts';
import type { Allocator } from '../memory/allocator/index.ts';
import type { Binder, BindMode } from './binder.ts';
import { DescriptorBuffer } from './descriptors/descriptor-buffer.ts';
import { DescriptorSet } from './descriptors/descriptor-set.ts';
import { INPUT_KINDS, type Inputs } from './inputs.ts';
import type { AnyTypes, ProgramTypes } from './types.ts';
import { exchangeFields } from './watch/revision.ts';

const INPUT_KEYS = new KnownKeys(Object.keys(INPUT_KINDS));

/** Shaders that run together, as a pipeline or as shader objects, and take their inputs by name. */
export class Program<T extends AnyTypes = ProgramTypes> {
  /** Shared with every program whose layout is equal, so do not destroy it. */
  readonly layout: vk.PipelineLayout;
  /** By set index. They too are shared. */
  readonly setLayouts: readonly vk.DescriptorSetLayout[];
  /** One range covers the push constants of all stages. */
  readonly pushConstantRange: vk.PushConstantRange | undefined;
  /** @internal */
  readonly binder: Binder;

  /** @internal */
  constructor(binder: Binder) {
    this.binder = binder;
    this.layout = binder.layout.handle;
    this.setLayouts = [...binder.layout.setLayouts];
    this.pushConstantRange = binder.layout.pushConstants?.range;
  }

  get destroyed(): boolean {
    return this.binder.layout.released;
  }

  /** Binds the shaders and whichever inputs are given. The command buffer's own draws and dispatches can follow. */
  bind(cmd: vk.CommandBuffer, inputs: Inputs<T> = {}): void {
    this.#bind('bind', cmd, inputs, 'bind');
  }

  /** Like `bind`, without binding the shaders again. */
  bindInputs(cmd: vk.CommandBuffer, inputs: Inputs<T>): void {
    this.#bind('bindInputs', cmd, inputs, 'inputs');
  }

  /** A lasting set, to pass in `sets`. The names say which set it is; with none, `options.set` does. */
  createDescriptorSet(bindings: T['bindings'], options: { readonly set?: number } = {}): DescriptorSet<T> {
    const caller = 'createDescriptorSet';
    this.binder.layout.checkAlive(caller);
    checkOptions(caller, options, { set: 'size' });
    return DescriptorSet.create<T>(caller, this.binder.layout, bindings, options.set);
  }

  /** Holds all the sets of a program made with `layout: { descriptorBuffer: true }`. Pass it in `sets`. */
  createDescriptorBuffer(memory: Allocator, bindings?: T['bindings']): DescriptorBuffer<T> {
    const caller = 'createDescriptorBuffer';
    this.binder.layout.checkAlive(caller);
    return DescriptorBuffer.create<T>(caller, memory, this.binder.layout, bindings ?? {});
  }

  /** @internal Trades places with a program that takes the same inputs. */
  exchange(other: this): void {
    exchangeFields<Program<T>>(this, other, 'binder', 'layout', 'pushConstantRange');
  }

  #bind(caller: string, cmd: vk.CommandBuffer, inputs: Inputs<AnyTypes>, mode: BindMode): void {
    if (!isObject(inputs) || !INPUT_KEYS.cover(inputs)) checkOptions(caller, inputs, INPUT_KINDS);
    const recording = this.binder.plan(caller, cmd, inputs, mode);
    this.binder.commit(recording, mode);
    recording.end();
  }
}
