import type { OptionKinds } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import type { ShaderSource } from '../types.ts';

/** What reflection cannot tell about a binding. */
export interface BindingOptions {
  /** The length of an array that the shader leaves open. Default: 1024, or its share of the device's limits if that is less. */
  readonly count?: number;
  /** Makes a uniform or storage buffer dynamic: it takes `dynamicOffsets`. */
  readonly dynamic?: boolean;
  /** Default: `'all'`, so that pipelines with different stages can share a set. In a descriptor buffer, the pipeline's own. */
  readonly stages?: vk.ShaderStageFlags;
  /** Default: none; for an open array, partially bound and, where the features are on, updatable while in use. */
  readonly flags?: readonly vk.DescriptorBindingFlagBits[];
  /** One for each element. A combined image sampler then takes an image alone. */
  readonly immutableSamplers?: readonly vk.Sampler[];
}

/** Changes to the layout that reflection gives. */
export interface LayoutOptions {
  readonly bindings?: { readonly [name: string]: BindingOptions };
  /** Set layouts of your own, by index. You keep them alive, and bind their sets as `{ index, set }`. */
  readonly sets?: { readonly [index: number]: vk.DescriptorSetLayout };
  readonly pushConstantRange?: vk.PushConstantRange;
  /** More shaders to cover. Pipelines that cover the same shaders get the same layout, and so can share sets. */
  readonly include?: readonly ShaderSource[];
  /** Takes descriptors from a descriptor buffer instead of sets. */
  readonly descriptorBuffer?: boolean;
}

export const BINDING_KINDS: OptionKinds<BindingOptions> = {
  count: 'count',
  dynamic: 'boolean',
  stages: 'any',
  flags: 'names',
  immutableSamplers: 'any',
};

export const LAYOUT_KINDS: OptionKinds<LayoutOptions> = {
  bindings: 'object',
  sets: 'object',
  pushConstantRange: 'object',
  include: 'any',
  descriptorBuffer: 'boolean',
};
