import {
  checkAllocator,
  checkList,
  checkOptions,
  isObject,
  KnownKeys,
  type OptionKinds,
  requireFeature,
  show,
} from '../../checks/index.ts';
import { type Context, checkContext } from '../../context/index.ts';
import * as vk from '../../index.ts';
import type { Allocator } from '../../memory/allocator/index.ts';
import type { ShaderStage } from '../../shader/index.ts';
import { RAY_TRACING } from '../../sync/index.ts';
import { type Size, toTriple } from '../dispatch.ts';
import { INPUT_KINDS, type Inputs } from '../inputs.ts';
import {
  build,
  buildAsync,
  PIPELINE_KINDS,
  Pipeline,
  type PipelineOptions,
  type PipelineParts,
  type Recipe,
} from '../pipeline.ts';
import { loadStages, type Stage } from '../stage.ts';
import type { AnyTypes, Constants, ProgramTypes, ShaderSource, TypesOf } from '../types.ts';
import type { Revision } from '../watch/revision.ts';
import { BindingTable, type BindingTableOptions, type Region, rayTracingLimits } from './binding-table.ts';

/** What runs when a ray meets one kind of surface. With an intersection shader it is for boxes, else for triangles. */
export interface HitGroup {
  readonly closestHit?: ShaderSource;
  readonly anyHit?: ShaderSource;
  readonly intersection?: ShaderSource;
}

type Sources = readonly ShaderSource[];
type Values<T> = T extends unknown ? Exclude<T[keyof T], undefined> : never;
type RayTypes<Raygen, Miss extends Sources, Hit extends readonly HitGroup[], Callable extends Sources> = TypesOf<
  Raygen | Miss[number] | Values<Hit[number]> | Callable[number]
>;

/** The options of `createRayTracingPipeline`. */
export interface RayTracingPipelineOptions<
  Raygen extends ShaderSource = ShaderSource,
  Miss extends Sources = Sources,
  Hit extends readonly HitGroup[] = readonly HitGroup[],
  Callable extends Sources = Sources,
> extends PipelineOptions<vk.RayTracingPipelineCreateInfoKHR, RayTypes<Raygen, Miss, Hit, Callable>> {
  readonly raygen: Raygen;
  readonly miss?: Miss;
  readonly hit?: Hit;
  readonly callable?: Callable;
  /** How deeply calls to `traceRayEXT` nest: 2 if a hit shader traces too. Default: 1. */
  readonly maxRecursion?: number;
}

/** A trace's inputs, size and binding table. */
export interface TraceOptions<T extends AnyTypes = ProgramTypes> extends Inputs<T> {
  readonly table: BindingTable;
  /** How many rays: the launch size. */
  readonly size: Size;
}

const RAY_KINDS: OptionKinds<RayTracingPipelineOptions> = {
  ...PIPELINE_KINDS,
  raygen: 'any',
  miss: 'any',
  hit: 'any',
  callable: 'any',
  maxRecursion: 'size',
};
const HIT_KINDS: OptionKinds<HitGroup> = { closestHit: 'any', anyHit: 'any', intersection: 'any' };
const TRACE_KINDS: OptionKinds<TraceOptions> = { ...INPUT_KINDS, table: 'any', size: 'any' };
const TRACE_KEYS = new KnownKeys(Object.keys(TRACE_KINDS));

/** What `createRayTracingPipeline` makes. */
export class RayTracingPipeline<T extends AnyTypes = ProgramTypes> extends Pipeline<T> {
  readonly #counts: Record<Region, number>;
  readonly #mostRays: number;
  readonly #tables = new Set<BindingTable>();

  /** @internal */
  constructor(parts: PipelineParts, counts: Record<Region, number>, mostRays: number) {
    super(parts);
    this.#counts = counts;
    this.#mostRays = mostRays;
  }

  /** The table that `trace` needs. By default it lists the shaders and hit groups in the order they were given. */
  async createBindingTable(memory: Allocator, options: BindingTableOptions = {}): Promise<BindingTable> {
    const caller = 'createBindingTable';
    this.binder.layout.checkAlive(caller);
    checkAllocator(caller, memory, this.binder.layout.gpu);
    for (;;) {
      const table = await BindingTable.create(caller, memory, this.pipeline, this.#counts, options);
      // `watchShaders` may have replaced the pipeline meanwhile.
      if (table.pipeline === this.pipeline) return this.#track(table);
      table.destroy();
    }
  }

  /** @internal Gives `next` a table for each of this one's. */
  async prepare(next: this): Promise<void> {
    // A table that is added meanwhile is still reached.
    for (const table of this.#tables) next.#track(await table.copyFor(next.pipeline));
  }

  /** @internal */
  override exchange(other: this): void {
    super.exchange(other);
    for (const copy of other.#tables) copy.replaceOriginal();
  }

  /** @internal */
  destroyTables(): void {
    for (const table of this.#tables) table.destroy();
  }

  #track(table: BindingTable): BindingTable {
    this.#tables.add(table);
    table.onDestroyed = () => this.#tables.delete(table);
    return table;
  }

  /** Binds the pipeline and its inputs, and runs the ray generation shader once for each point of `size`. */
  trace(cmd: vk.CommandBuffer, options: TraceOptions<T>): void {
    const caller = 'trace';
    if (!isObject(options as unknown) || !TRACE_KEYS.cover(options))
      checkOptions<TraceOptions<AnyTypes>>(caller, options, TRACE_KINDS);
    const { table } = options;
    if (!(table instanceof BindingTable))
      throw new TypeError(`${caller}: table: expected a binding table, got ${show(table)}`);
    table.buffer.checkAlive('trace: table');
    if (table.pipeline !== this.pipeline) throw new TypeError(`${caller}: table: it was made for another pipeline`);
    const size = toTriple(caller, 'size', options.size);
    const rays = size[0] * size[1] * size[2];
    if (rays > this.#mostRays)
      throw new RangeError(`${caller}: size: that is ${rays} rays, and this device allows ${this.#mostRays}`);
    const recording = this.binder.plan(caller, cmd, options, 'run');
    recording.use(table.buffer.tracked, 0, table.buffer.size, RAY_TRACING, false);
    this.binder.commit(recording, 'run');
    const { raygen, miss, hit, callable } = table.regions;
    cmd.traceRaysKHR(raygen, miss, hit, callable, size[0], size[1], size[2]);
    recording.end();
  }
}

/** The stages, each once however many groups have it, and the groups in the order of the table's regions. */
function groupStages(caller: string, gpu: Context, options: RayTracingPipelineOptions) {
  const stages: Stage[] = [];
  const indexOf = (name: string, source: ShaderSource | undefined, kind: ShaderStage) => {
    const known = stages.findIndex((stage) => stage.source === source && stage.kind === kind);
    if (known >= 0) return known;
    const loaded = loadStages(
      `${caller}: ${name}`,
      gpu,
      source as ShaderSource,
      [kind],
      options.constants as Constants,
    );
    return stages.push(...loaded) - 1;
  };
  const none = vk.SHADER_UNUSED_KHR;
  const unused = { generalShader: none, closestHitShader: none, anyHitShader: none, intersectionShader: none };
  const general = (name: string, source: ShaderSource, kind: ShaderStage): vk.RayTracingShaderGroupCreateInfoKHR => ({
    ...unused,
    type: 'general',
    generalShader: indexOf(name, source, kind),
  });
  const list = (name: 'miss' | 'callable') =>
    checkList(`${caller}: ${name}`, options[name] ?? [], 'shaders').map((source, index) =>
      general(`${name}[${index}]`, source, `${name}-khr`),
    );
  const hitGroup = (group: HitGroup, index: number): vk.RayTracingShaderGroupCreateInfoKHR => {
    if (ArrayBuffer.isView(group))
      throw new TypeError(`${caller}: hit[${index}]: expected a group, such as { closestHit }`);
    checkOptions(`${caller}: hit[${index}]`, group, HIT_KINDS);
    const optional = (name: keyof HitGroup, kind: ShaderStage) =>
      group[name] === undefined ? none : indexOf(`hit[${index}].${name}`, group[name], kind);
    return {
      type: group.intersection ? 'procedural-hit-group' : 'triangles-hit-group',
      generalShader: none,
      closestHitShader: optional('closestHit', 'closest-hit-khr'),
      anyHitShader: optional('anyHit', 'any-hit-khr'),
      intersectionShader: optional('intersection', 'intersection-khr'),
    };
  };
  const raygen = general('raygen', options.raygen, 'raygen-khr');
  const miss = list('miss');
  const hit = checkList(`${caller}: hit`, options.hit ?? [], 'hit groups').map(hitGroup);
  const callable = list('callable');
  const counts = { raygen: 1, miss: miss.length, hit: hit.length, callable: callable.length };
  return { stages, groups: [raygen, ...miss, ...hit, ...callable], counts };
}

function recipe<T extends AnyTypes>(
  caller: string,
  gpu: Context,
  options: RayTracingPipelineOptions,
): Recipe<vk.RayTracingPipelineCreateInfoKHR, RayTracingPipeline<T>> {
  checkContext(caller, gpu);
  checkOptions(caller, options, RAY_KINDS);
  requireFeature(caller, gpu, 'rayTracingPipeline');
  const { maxRayRecursionDepth: most, maxRayDispatchInvocationCount } = rayTracingLimits(gpu);
  const { maxRecursion = 1 } = options;
  if (maxRecursion > most)
    throw new RangeError(`${caller}: maxRecursion is ${maxRecursion}, and this device allows ${most}`);
  const { stages, groups, counts } = groupStages(caller, gpu, options);
  return {
    caller,
    gpu,
    stages,
    options,
    bindPoint: 'ray-tracing-khr',
    describe: (common) => ({ ...common, groups, maxPipelineRayRecursionDepth: maxRecursion }),
    wrap: (parts) => new RayTracingPipeline<T>(parts, counts, maxRayDispatchInvocationCount),
    remake: (revision, changes) => create<T>(caller, gpu, { ...options, ...changes, ...revised(options, revision) }),
  };
}

function revised({ raygen, miss, hit, callable }: RayTracingPipelineOptions, { source }: Revision) {
  const group = (shaders: HitGroup): HitGroup =>
    Object.fromEntries(Object.entries(shaders).map(([name, shader]) => [name, shader && source(shader)]));
  return { raygen: source(raygen), miss: miss?.map(source), hit: hit?.map(group), callable: callable?.map(source) };
}

function create<T extends AnyTypes>(caller: string, gpu: Context, options: RayTracingPipelineOptions) {
  return build(
    recipe<T>(caller, gpu, options),
    (info, cache) => gpu.device.createRayTracingPipelinesKHR(null, cache ?? null, [info]).value[0],
  );
}

/** A ray-tracing pipeline whose layout comes from the shaders. */
export function createRayTracingPipeline<
  Raygen extends ShaderSource,
  const Miss extends Sources = [],
  const Hit extends readonly HitGroup[] = [],
  const Callable extends Sources = [],
>(
  gpu: Context,
  options: RayTracingPipelineOptions<Raygen, Miss, Hit, Callable>,
): RayTracingPipeline<RayTypes<Raygen, Miss, Hit, Callable>> {
  return create('createRayTracingPipeline', gpu, options as RayTracingPipelineOptions);
}

/** Like `createRayTracingPipeline`, while the driver compiles on another thread. */
export async function createRayTracingPipelineAsync<
  Raygen extends ShaderSource,
  const Miss extends Sources = [],
  const Hit extends readonly HitGroup[] = [],
  const Callable extends Sources = [],
>(
  gpu: Context,
  options: RayTracingPipelineOptions<Raygen, Miss, Hit, Callable>,
): Promise<RayTracingPipeline<RayTypes<Raygen, Miss, Hit, Callable>>> {
  return buildAsync(
    recipe<RayTypes<Raygen, Miss, Hit, Callable>>(
      'createRayTracingPipelineAsync',
      gpu,
      options as RayTracingPipelineOptions,
    ),
    async (info, cache) => (await gpu.device.createRayTracingPipelinesKHRAsync(null, cache ?? null, [info])).value[0],
  );
}
