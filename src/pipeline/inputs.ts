import type { OptionKinds } from '../checks/index.ts';
import type * as vk from '../index.ts';
import type { DescriptorBuffer } from './descriptors/descriptor-buffer.ts';
import type { DescriptorSet } from './descriptors/descriptor-set.ts';
import type { AnyTypes, ProgramTypes } from './types.ts';

/** A set from `createDescriptorSet`, a descriptor buffer, or a set of your own with its index. */
export type BoundSet =
  | DescriptorSet<AnyTypes>
  | DescriptorBuffer<AnyTypes>
  | { readonly index: number; readonly set: vk.DescriptorSet; readonly dynamicOffsets?: readonly number[] };

/** What shaders take from outside. */
export interface Inputs<T extends AnyTypes = ProgramTypes> {
  /** Resources by the shader's names. Their descriptor sets are made, and later recycled, for you. */
  readonly bindings?: T['bindings'];
  /** Lasting sets. Each set comes whole from here or whole from `bindings`. */
  readonly sets?: readonly BoundSet[];
  /** Every field by name, or the bytes of the whole range. */
  readonly pushConstants?: T['pushConstants'] | vk.Bytes;
  /** For bindings made `dynamic`, whose set is given in the same call. Default: 0. */
  readonly dynamicOffsets?: { readonly [name: string]: number | readonly number[] };
}

export const INPUT_KINDS: OptionKinds<Inputs> = {
  bindings: 'any',
  sets: 'any',
  pushConstants: 'any',
  dynamicOffsets: 'object',
};
