import { checkOptions } from '../checks/index.ts';
import { type Context, checkContext } from '../context/index.ts';
import type * as vk from '../index.ts';
import { checkWorkgroupSize, type DispatchOptions, recordDispatch, workgroupSizeOf } from './dispatch.ts';
import { build, buildAsync, PIPELINE_KINDS, Pipeline, type PipelineOptions, type Recipe } from './pipeline.ts';
import { loadStages } from './stage.ts';
import type { AnyTypes, Constants, ProgramTypes, ShaderSource, TypesOf } from './types.ts';

/** The options of `createComputePipeline`. */
export type ComputePipelineOptions<T extends AnyTypes = ProgramTypes> = PipelineOptions<
  vk.ComputePipelineCreateInfo,
  T
>;

/** What `createComputePipeline` makes. */
export class ComputePipeline<T extends AnyTypes = ProgramTypes> extends Pipeline<T> {
  /** After specialisation. */
  get workgroupSize(): readonly [number, number, number] {
    return workgroupSizeOf(this.binder.stages[0]);
  }

  /** Binds the pipeline and its inputs, and dispatches. It comes after whatever earlier work it conflicts with. */
  dispatch(cmd: vk.CommandBuffer, options: DispatchOptions<T>): void {
    recordDispatch(this.binder, cmd, options);
  }
}

function recipe<T extends AnyTypes>(
  caller: string,
  gpu: Context,
  shader: ShaderSource,
  options: ComputePipelineOptions<AnyTypes>,
): Recipe<vk.ComputePipelineCreateInfo, ComputePipeline<T>> {
  checkContext(caller, gpu);
  checkOptions(caller, options, PIPELINE_KINDS);
  const stages = loadStages(caller, gpu, shader, ['compute'], options.constants as Constants | undefined);
  checkWorkgroupSize(caller, gpu, stages[0]);
  return {
    caller,
    gpu,
    stages,
    options,
    bindPoint: 'compute',
    describe: ({ flags, layout, stages: [stage] }) => ({ flags, layout, stage }),
    wrap: (parts) => new ComputePipeline<T>(parts),
    remake: ({ source }, changes) => create<T>(caller, gpu, source(shader), { ...options, ...changes }),
  };
}

function create<T extends AnyTypes>(
  caller: string,
  gpu: Context,
  shader: ShaderSource,
  options: ComputePipelineOptions<AnyTypes>,
): ComputePipeline<T> {
  return build(recipe<T>(caller, gpu, shader, options), (info, cache) => gpu.device.createComputePipeline(info, cache));
}

/** A compute pipeline whose layout comes from the shader. */
export function createComputePipeline<S extends ShaderSource>(
  gpu: Context,
  shader: S,
  options: ComputePipelineOptions<TypesOf<S>> = {},
): ComputePipeline<TypesOf<S>> {
  return create('createComputePipeline', gpu, shader, options);
}

/** Like `createComputePipeline`, while the driver compiles on another thread. */
export async function createComputePipelineAsync<S extends ShaderSource>(
  gpu: Context,
  shader: S,
  options: ComputePipelineOptions<TypesOf<S>> = {},
): Promise<ComputePipeline<TypesOf<S>>> {
  return buildAsync(recipe<TypesOf<S>>('createComputePipelineAsync', gpu, shader, options), (info, cache) =>
    gpu.device.createComputePipelineAsync(info, cache),
  );
}
