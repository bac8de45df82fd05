/** One binding of a layout, as all the shaders that declare it see it. */

import type * as vk from '../../index.ts';
import type { Declaration } from './declarations.ts';

export interface Slot {
  readonly set: number;
  readonly binding: number;
  name: string;
  type: vk.DescriptorType;
  count: number;
  /** Whether it has, or may have, more than one element. */
  isArray: boolean;
  /** Whether the code reaches no further than the first element, so that a resource alone can stand for that. */
  readonly takesOne: boolean;
  /** Whether elements may be left empty. */
  partial: boolean;
  dynamic: boolean;
  stages: vk.ShaderStageFlags;
  flags: readonly vk.DescriptorBindingFlagBits[];
  immutableSamplers: readonly vk.Sampler[] | undefined;
  /** The fewest bytes that a buffer bound here can have. */
  readonly minSize: number;
  /** Of the largest block that is declared here. */
  readonly blockSize: number;
  readonly declarations: readonly Declaration[];
}
