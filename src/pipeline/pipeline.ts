import { type OptionKinds, orUndo } from '../checks/index.ts';
import type { Context } from '../context/index.ts';
import * as vk from '../index.ts';
import { Binder, type GraphicsFacts } from './binder.ts';
import type { LayoutOptions } from './layout/options.ts';
import { ProgramLayout } from './layout/program-layout.ts';
import { Owned } from './owned.ts';
import { Program } from './program.ts';
import { handleOf } from './resources.ts';
import { checkConstantNames, type Stage } from './stage.ts';
import type { AnyTypes, Constants, ProgramTypes } from './types.ts';
import { exchangeFields, type Revision } from './watch/revision.ts';

/** The options of every kind of pipeline. `Info` is its Vulkan create info. */
export interface PipelineOptions<Info, T extends AnyTypes = ProgramTypes> {
  /** Specialisation constants by name or id, for every stage that has them. */
  readonly constants?: T['constants'];
  readonly layout?: LayoutOptions;
  readonly cache?: vk.PipelineCache | { readonly cache: vk.PipelineCache };
  /** For debugging tools and validation messages. */
  readonly name?: string;
  readonly flags?: readonly vk.PipelineCreateFlagBits[];
  /** Has the last word on what Vulkan is given, for whatever has no option. */
  createInfo?(info: Info): Info;
}

export const PIPELINE_KINDS: OptionKinds<PipelineOptions<unknown>> = {
  constants: 'object',
  layout: 'object',
  cache: 'object',
  name: 'string',
  flags: 'names',
  createInfo: 'function',
};

/** What the create infos of all kinds of pipeline share. */
export interface CommonInfo {
  readonly flags: vk.PipelineCreateFlagBits[];
  readonly layout: vk.PipelineLayout;
  readonly stages: vk.PipelineShaderStageCreateInfo[];
}

export interface PipelineParts {
  readonly pipeline: vk.Pipeline;
  readonly binder: Binder;
  remake(revision: Revision): unknown;
}

/** How to make one pipeline, whether at once or in the background. */
export interface Recipe<Info, P> {
  readonly caller: string;
  readonly gpu: Context;
  readonly stages: readonly Stage[];
  readonly bindPoint: vk.PipelineBindPoint;
  readonly options: PipelineOptions<Info, AnyTypes>;
  /** For a graphics pipeline, from the create info that Vulkan was given. */
  graphics?(info: Info): GraphicsFacts;
  describe(common: CommonInfo): Info;
  wrap(parts: PipelineParts): P;
  /** Makes it again, with `changes` over its options. */
  remake(revision: Revision, changes: Pick<PipelineOptions<Info>, 'layout' | 'cache'>): P;
}

/** The objects that a pipeline is made from. The modules are needed only until it exists. */
class Build<Info, P> {
  readonly info: Info;
  readonly cache: vk.PipelineCache | undefined;
  readonly #recipe: Recipe<Info, P>;
  readonly #layout: ProgramLayout;
  readonly #modules = new Map<Uint32Array, vk.ShaderModule>();
  #pipeline: vk.Pipeline | undefined;

  constructor(recipe: Recipe<Info, P>) {
    const { caller, gpu, stages, options } = recipe;
    const constants = options.constants as Constants | undefined;
    checkConstantNames(caller, stages, constants);
    this.cache =
      options.cache &&
      handleOf<vk.PipelineCache>(`${caller}: cache`, gpu, options.cache, 'cache', vk.PipelineCache, 'a pipeline cache');
    this.#recipe = recipe;
    this.#layout = new ProgramLayout(caller, gpu, stages, options.layout, constants);
    this.info = orUndo(
      () => this.#describe(),
      () => this.abandon(),
    );
  }

  finish(pipeline: vk.Pipeline | null): P {
    const { caller, gpu, stages, bindPoint, options, graphics } = this.#recipe;
    if (!pipeline) throw new Error(`${caller}: the pipeline is not in the cache, and its flags forbid compiling it`);
    if (gpu.destroyed) throw new Error(`${caller}: the context has been destroyed`);
    this.#pipeline = pipeline;
    for (const module of this.#modules.values()) module.destroy();
    if (options.name !== undefined) pipeline.setName(options.name);
    const binder = new Binder({
      layout: this.#layout,
      stages,
      bindPoint,
      graphics: graphics?.(this.info),
      bindShaders(cmd, bound) {
        cmd.bindPipeline(bindPoint, pipeline);
        if (bindPoint === 'graphics') bound.hasState = false;
      },
    });
    const { wrap, remake } = this.#recipe;
    // The cache may be gone by then.
    const changesOf = (revision: Revision) => ({ layout: revision.layout(options.layout), cache: undefined });
    return wrap({ pipeline, binder, remake: (revision) => remake(revision, changesOf(revision)) });
  }

  abandon(): void {
    this.#pipeline?.destroy();
    for (const module of this.#modules.values()) module.destroy();
    this.#layout.release();
  }

  #describe(): Info {
    const { caller, gpu, options } = this.#recipe;
    const stages = this.#recipe.stages.map(({ kind, spirv, entry, specialization }) => {
      const module = this.#modules.get(spirv) ?? gpu.device.createShaderModule({ code: spirv });
      this.#modules.set(spirv, module);
      return { stage: kind, module, name: entry.name, specializationInfo: specialization };
    });
    const flags = [...(options.flags ?? [])];
    if (this.#layout.descriptorBuffer) flags.push('descriptor-buffer-ext');
    const info = this.#recipe.describe({ flags, layout: this.#layout.handle, stages });
    const changed = options.createInfo ? options.createInfo(info) : info;
    if (!changed) throw new TypeError(`${caller}: createInfo must return the create info`);
    return changed;
  }
}

type Create<Info, Result> = (info: Info, cache: vk.PipelineCache | undefined) => Result;

export function build<Info, P>(recipe: Recipe<Info, P>, create: Create<Info, vk.Pipeline | null>): P {
  const job = new Build(recipe);
  return orUndo(
    () => job.finish(create(job.info, job.cache)),
    () => job.abandon(),
  );
}

export async function buildAsync<Info, P>(
  recipe: Recipe<Info, P>,
  create: Create<Info, Promise<vk.Pipeline | null>>,
): Promise<P> {
  const job = new Build(recipe);
  try {
    return job.finish(await create(job.info, job.cache));
  } catch (error) {
    job.abandon();
    throw error;
  }
}

/** A Vulkan pipeline with its layout. */
export class Pipeline<T extends AnyTypes = ProgramTypes> extends Program<T> implements Disposable {
  readonly pipeline: vk.Pipeline;
  /** @internal */
  readonly remake: (revision: Revision) => this;
  readonly #owned: Owned;

  /** @internal */
  constructor({ pipeline, binder, remake }: PipelineParts) {
    super(binder);
    this.pipeline = pipeline;
    this.remake = remake as (revision: Revision) => this;
    this.#owned = new Owned(binder.layout.gpu, () => {
      this.pipeline.destroy();
      this.binder.layout.release();
    });
  }

  /** @internal */
  override exchange(other: this): void {
    super.exchange(other);
    exchangeFields<Pipeline<T>>(this, other, 'pipeline');
  }

  /** Destroys it now. If the GPU may still use it, pass it to the context's `destroyWhenDone` instead. */
  destroy(): void {
    this.#owned.destroy();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }
}
