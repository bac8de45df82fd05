import {
  checkAllocator,
  checkCommandBuffer,
  checkOptions,
  listOf,
  type OptionKinds,
  orUndo,
  requireFeature,
} from '../../checks/index.ts';
import {
  checkQueueCan,
  type Dependent,
  GUARDED,
  link,
  notify,
  type Recording,
  recordingOutsidePass,
  unlink,
} from '../../commands/index.ts';
import { type Context, checkContext } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import type { Allocator } from '../../memory/allocator/index.ts';
import type { GpuBuffer } from '../../memory/buffer/index.ts';
import { STRUCTURE_BUILD } from '../../sync/index.ts';
import { Owned } from '../owned.ts';
import { type BuildInput, type Geometry, geometryInputs, Temporaries } from './geometry.ts';
import { type Instance, instanceInputs } from './instances.ts';

/** The options of `buildBottomLevel` and `buildTopLevel`. */
export interface BuildOptions {
  /** Default: `'fast-trace'`. */
  readonly prefer?: 'fast-trace' | 'fast-build';
  /** Lets `update` refit it, which is quicker than building, when only positions and transforms have changed. */
  readonly refit?: boolean;
  /** Moves it into as little memory as it needs. It may then be too small for `update`. */
  readonly compact?: boolean;
  readonly name?: string;
}

export type Level = 'bottom' | 'top';
type Contents<L extends Level> = L extends 'top' ? readonly Instance[] : Geometry | readonly Geometry[];

const BUILD_KINDS: OptionKinds<BuildOptions> = {
  prefer: 'string',
  refit: 'boolean',
  compact: 'boolean',
  name: 'string',
};

/** Records a command that reads or writes structures, behind the barrier that it needs. */
function onStructures(recording: Recording, writing: boolean, record: (cmd: vk.CommandBuffer) => void): void {
  recording.use(recording.context.structures, 0, 1, STRUCTURE_BUILD, writing);
  recording.command(record, GUARDED);
}

function inputsOf(caller: string, temporaries: Temporaries, level: Level, contents: unknown): BuildInput[] {
  if (level === 'top') return instanceInputs(caller, temporaries, contents as Instance[]);
  return geometryInputs(caller, temporaries, listOf(contents as Geometry));
}

/** A build without its destination. */
class Build {
  readonly sizes: vk.AccelerationStructureBuildSizesInfoKHR;
  readonly shape: string;
  readonly parts: readonly vk.AccelerationStructureKHR[];
  readonly #info;
  readonly #inputs: readonly BuildInput[];
  readonly #temporaries: Temporaries;

  constructor(temporaries: Temporaries, level: Level, options: BuildOptions, inputs: readonly BuildInput[]) {
    const flags: vk.BuildAccelerationStructureFlagBitsKHR[] = [`prefer-${options.prefer ?? 'fast-trace'}`];
    if (options.refit) flags.push('allow-update');
    if (options.compact) flags.push('allow-compaction');
    const geometries = inputs.map(({ geometry }) => geometry);
    this.#info = {
      type: `${level}-level`,
      flags,
      mode: 'build',
      geometries,
      scratchData: { deviceAddress: 0n },
    } as const;
    this.#inputs = inputs;
    this.#temporaries = temporaries;
    this.shape = options.refit ? inputs.map(({ shape }) => shape()).join(';') : '';
    this.parts = inputs.flatMap(({ parts }) => parts ?? []);
    const counts = inputs.map(({ primitiveCount }) => primitiveCount);
    this.sizes = temporaries.memory.gpu.device.getAccelerationStructureBuildSizesKHR('device', this.#info, counts);
  }

  record(recording: Recording, structure: vk.AccelerationStructureKHR, refit: boolean): void {
    const { physicalDevice } = this.#temporaries.memory.gpu;
    const { next } = physicalDevice.getProperties2(['PhysicalDeviceAccelerationStructurePropertiesKHR']);
    const alignment =
      next.PhysicalDeviceAccelerationStructurePropertiesKHR.minAccelerationStructureScratchOffsetAlignment;
    const size = refit ? this.sizes.updateScratchSize : this.sizes.buildScratchSize;
    const info: vk.AccelerationStructureBuildGeometryInfoKHR = {
      ...this.#info,
      mode: refit ? 'update' : 'build',
      srcAccelerationStructure: refit ? structure : undefined,
      dstAccelerationStructure: structure,
      scratchData: { deviceAddress: this.#temporaries.scratch(size, alignment) },
    };
    const ranges = this.#inputs.map(({ primitiveCount }) => ({ primitiveCount }));
    for (const { resource, start, end } of this.#temporaries.sources)
      recording.use(resource, start, end, STRUCTURE_BUILD, false);
    onStructures(recording, true, (cmd) => cmd.buildAccelerationStructuresKHR([info], [ranges]));
  }
}

/** The geometry of one object (bottom level), or a scene of instances of those (top level), ready for rays. */
export class AccelerationStructure<L extends Level = Level> extends Owned {
  readonly accelerationStructure: vk.AccelerationStructureKHR;
  readonly level: L;
  readonly address: bigint;
  /** Its storage. */
  readonly buffer: GpuBuffer;
  readonly #memory: Allocator;
  readonly #options: BuildOptions;
  #shape: string | undefined;
  #parts: readonly vk.AccelerationStructureKHR[] = [];
  /** Tells the sets that hold it when it may have become `dangling`. */
  readonly #watcher: Dependent = { onChange: () => notify(this.accelerationStructure) };

  /** @internal */
  constructor(memory: Allocator, level: L, options: BuildOptions, size: number, build: Build) {
    const { device } = memory.gpu;
    const { name } = options;
    const buffer = memory.allocateBuffer({ usage: 'acceleration-structure-storage-khr', size, alignment: 256, name });
    const accelerationStructure = orUndo(
      () => device.createAccelerationStructureKHR({ buffer: buffer.buffer, size, type: `${level}-level` }),
      () => buffer.destroy(),
    );
    super(memory.gpu, () => {
      this.#setParts([]);
      accelerationStructure.destroy();
      buffer.destroy();
    });
    if (name !== undefined) accelerationStructure.setName(name);
    this.accelerationStructure = accelerationStructure;
    this.level = level;
    this.address = device.getAccelerationStructureDeviceAddressKHR({ accelerationStructure });
    this.buffer = buffer;
    this.#memory = memory;
    this.#options = { ...options };
    this.#shape = build.shape;
    this.#setParts(build.parts);
    link(buffer.tracked, this.#watcher);
  }

  /** It also goes with its allocator. */
  override get destroyed(): boolean {
    return super.destroyed || this.buffer.destroyed;
  }

  /** @internal Vulkan knows instances only by address, so nothing else would stop a ray from entering freed memory. */
  get dangling(): boolean {
    return this.destroyed || this.#parts.some((part) => part.destroyed);
  }

  /**
   * Records a new build in place, with barriers on both sides, into the command buffer of a `submit` or a frame. The
   * new contents must not need more room than the first. Update a top level after the bottom levels that it holds.
   */
  update(cmd: vk.CommandBuffer, contents: Contents<L>): void {
    const caller = 'AccelerationStructure.update';
    this.buffer.checkAlive(caller);
    checkCommandBuffer(caller, cmd);
    const temporaries = new Temporaries(this.#memory);
    const finish = (executed: boolean) => {
      temporaries.destroy();
      // What it holds now is whatever an earlier build left, so the next update cannot be a refit.
      if (!executed) this.#shape = undefined;
    };
    if (!this.#memory.gpu.onComplete(cmd, finish)) {
      throw new TypeError(
        `${caller}: expected the command buffer of a submit or a frame, whose end frees the scratch memory`,
      );
    }
    const recording = recordingOutsidePass(caller, this.#memory.gpu.commands, cmd);
    checkQueueCan(caller, recording.queue, 'build structures', 'compute');
    const build = new Build(
      temporaries,
      this.level,
      this.#options,
      inputsOf(caller, temporaries, this.level, contents),
    );
    const refit = this.#options.refit === true && build.shape === this.#shape;
    const needed = build.sizes.accelerationStructureSize;
    if (needed > this.buffer.size && (!refit || this.#options.compact)) {
      throw new RangeError(
        `${caller}: the new contents need ${needed} bytes, and it has ${this.buffer.size}; build a new one`,
      );
    }
    build.record(recording, this.accelerationStructure, refit);
    this.#shape = build.shape;
    const wasDangling = this.dangling;
    this.#setParts(build.parts);
    if (wasDangling) this.#watcher.onChange();
  }

  #setParts(parts: readonly vk.AccelerationStructureKHR[]): void {
    for (const part of this.#parts) unlink(part, this.#watcher);
    this.#parts = parts;
    for (const part of parts) link(part, this.#watcher);
  }
}

async function compactedSize(gpu: Context, structure: vk.AccelerationStructureKHR): Promise<number> {
  const queryType = 'acceleration-structure-compacted-size-khr';
  const pool = gpu.device.createQueryPool({ queryType, queryCount: 1 });
  try {
    await gpu.scheduler.submit(gpu.queues.main, (recording) =>
      onStructures(recording, false, (cmd) => {
        cmd.resetQueryPool(pool, 0, 1);
        cmd.writeAccelerationStructuresPropertiesKHR([structure], queryType, pool, 0);
      }),
    );
    const size = new BigUint64Array(1);
    gpu.device.getQueryPoolResults(pool, 0, 1, size, 8, ['64', 'wait']);
    return Number(size[0]);
  } finally {
    pool.destroy();
  }
}

async function buildStructure<L extends Level>(
  caller: string,
  memory: Allocator,
  level: L,
  contents: Contents<L>,
  options: BuildOptions,
) {
  checkAllocator(caller, memory);
  const { gpu } = memory;
  checkContext(caller, gpu);
  checkOptions(caller, options, BUILD_KINDS);
  requireFeature(caller, gpu, 'accelerationStructure');
  requireFeature(caller, gpu, 'bufferDeviceAddress');
  checkQueueCan(caller, gpu.queues.main, 'build structures', 'compute');
  const temporaries = new Temporaries(memory);
  const made: AccelerationStructure<L>[] = [];
  try {
    const build = new Build(temporaries, level, options, inputsOf(caller, temporaries, level, contents));
    const create = (size: number) => {
      made.push(new AccelerationStructure(memory, level, options, size, build));
      return made[made.length - 1].accelerationStructure;
    };
    const src = create(build.sizes.accelerationStructureSize);
    await gpu.scheduler.submit(gpu.queues.main, (recording) => build.record(recording, src, false));
    if (options.compact) {
      const dst = create(await compactedSize(gpu, src));
      const copy = (cmd: vk.CommandBuffer) => cmd.copyAccelerationStructureKHR({ src, dst, mode: 'compact' });
      await gpu.scheduler.submit(gpu.queues.main, (recording) => onStructures(recording, true, copy));
    }
    return made.pop() as AccelerationStructure<L>;
  } finally {
    temporaries.destroy();
    for (const structure of made) structure.destroy();
  }
}

/** Builds the structure of one object from its triangles or boxes. It keeps no reference to them. */
export function buildBottomLevel(
  memory: Allocator,
  geometries: Geometry | readonly Geometry[],
  options: BuildOptions = {},
): Promise<AccelerationStructure<'bottom'>> {
  return buildStructure('buildBottomLevel', memory, 'bottom', geometries, options);
}

/** Builds the structure that shaders trace rays through. */
export function buildTopLevel(
  memory: Allocator,
  instances: readonly Instance[],
  options: BuildOptions = {},
): Promise<AccelerationStructure<'top'>> {
  return buildStructure('buildTopLevel', memory, 'top', instances, options);
}
