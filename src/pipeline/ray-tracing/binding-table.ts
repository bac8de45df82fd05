import { types } from 'node:util';
import { alignUp, checkKind, checkList, checkOptions, type OptionKinds, show } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import type { Allocator } from '../../memory/allocator/index.ts';
import type { GpuBuffer } from '../../memory/buffer/index.ts';
import { Owned } from '../owned.ts';
import { exchangeFields } from '../watch/revision.ts';

export const REGIONS = ['raygen', 'miss', 'hit', 'callable'] as const;
export type Region = (typeof REGIONS)[number];

/** An entry of a shader binding table. */
export interface ShaderRecord {
  /** Its position among the pipeline's shaders or groups of that kind. Default: the record's own position. */
  readonly group?: number;
  /** What the shader reads as its `shaderRecordEXT` block. */
  readonly data?: vk.Bytes;
}

/** Any that is left out gets one record for each of the pipeline's groups, in order. `raygen` has one record. */
export type BindingTableOptions = { readonly [region in Region]?: readonly ShaderRecord[] };

const TABLE_KINDS: OptionKinds<BindingTableOptions> = { raygen: 'any', miss: 'any', hit: 'any', callable: 'any' };
const RECORD_KINDS: OptionKinds<ShaderRecord> = { group: 'size', data: 'any' };

export function rayTracingLimits({ physicalDevice }: Context) {
  const { next } = physicalDevice.getProperties2(['PhysicalDeviceRayTracingPipelinePropertiesKHR']);
  return next.PhysicalDeviceRayTracingPipelinePropertiesKHR;
}

type Limits = Pick<
  ReturnType<typeof rayTracingLimits>,
  'shaderGroupHandleSize' | 'shaderGroupHandleAlignment' | 'shaderGroupBaseAlignment' | 'maxShaderGroupStride'
>;

interface Span {
  readonly offset: number;
  readonly stride: number;
  readonly size: number;
}

function bytesOf(path: string, data: vk.Bytes = new Uint8Array()): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (types.isAnyArrayBuffer(data)) return new Uint8Array(data);
  throw new TypeError(`${path}: expected bytes, such as a layout's encode() returns, got ${show(data)}`);
}

/** `handles` holds the groups of each region in turn, and `counts` says how many those are. */
export function layOutTable(
  caller: string,
  limits: Limits,
  handles: Uint8Array,
  counts: Record<Region, number>,
  options: BindingTableOptions,
) {
  checkOptions(caller, options, TABLE_KINDS);
  const { shaderGroupHandleSize: handleSize } = limits;
  const pieces: [Uint8Array, number][] = [];
  const spans = {} as Record<Region, Span>;
  const copied: { [region in Region]?: ShaderRecord[] } = {};
  let [end, firstGroup] = [0, 0];
  for (const region of REGIONS) {
    const given = options[region] ?? Array<ShaderRecord>(counts[region]).fill({});
    checkList(`${caller}: ${region}`, given, 'records');
    if (region === 'raygen' && given.length !== 1) throw new RangeError(`${caller}: raygen: expected one record`);
    const records = given.map((record, index) => {
      const path = `${caller}: ${region}[${index}]`;
      checkOptions(path, record, RECORD_KINDS);
      const { group = index } = record;
      checkKind(`${path}.group`, group, 'size');
      if (group >= counts[region])
        throw new RangeError(`${path}: no group ${group}; the pipeline has ${counts[region]} for ${region}`);
      const start = (firstGroup + group) * handleSize;
      const data = bytesOf(`${path}.data`, record.data).slice();
      return { group, data, handle: handles.subarray(start, start + handleSize) };
    });
    copied[region] = records.map(({ group, data }) => ({ group, data }));
    const longest = records.reduce((most, { data }) => Math.max(most, data.length), 0);
    const stride = alignUp(handleSize + longest, limits.shaderGroupHandleAlignment);
    if (stride > limits.maxShaderGroupStride) {
      throw new RangeError(
        `${caller}: ${region}: a record takes ${stride} bytes, and this device allows ${limits.maxShaderGroupStride}`,
      );
    }
    const offset = alignUp(end, limits.shaderGroupBaseAlignment);
    records.forEach(({ handle, data }, index) => {
      pieces.push([handle, offset + index * stride], [data, offset + index * stride + handleSize]);
    });
    spans[region] = { offset, stride, size: stride * records.length };
    end = offset + spans[region].size;
    firstGroup += counts[region];
  }
  const bytes = new Uint8Array(end);
  for (const [piece, offset] of pieces) bytes.set(piece, offset);
  return { bytes, spans, copied };
}

/** Says which shader runs for which ray, miss or hit. */
export class BindingTable extends Owned {
  readonly buffer: GpuBuffer;
  /** As `traceRaysKHR` takes them. */
  readonly regions: { readonly [region in Region]: vk.StridedDeviceAddressRegionKHR };
  /** The pipeline whose shaders it names. */
  readonly pipeline: vk.Pipeline;
  /** @internal */
  onDestroyed: (() => void) | undefined;
  readonly #create: (pipeline: vk.Pipeline) => Promise<BindingTable>;
  #original: BindingTable | undefined;

  private constructor(
    gpu: Context,
    pipeline: vk.Pipeline,
    buffer: GpuBuffer,
    spans: Record<Region, Span>,
    create: (pipeline: vk.Pipeline) => Promise<BindingTable>,
  ) {
    super(gpu, () => {
      this.buffer.destroy();
      this.onDestroyed?.();
    });
    this.#create = create;
    const region = ({ offset, stride, size }: Span) =>
      size === 0
        ? { deviceAddress: 0n, stride: 0, size: 0 }
        : { deviceAddress: buffer.address + BigInt(offset), stride, size };
    this.buffer = buffer;
    this.pipeline = pipeline;
    this.regions = {
      raygen: region(spans.raygen),
      miss: region(spans.miss),
      hit: region(spans.hit),
      callable: region(spans.callable),
    };
  }

  /** @internal */
  static async create(
    caller: string,
    memory: Allocator,
    pipeline: vk.Pipeline,
    counts: Record<Region, number>,
    options: BindingTableOptions,
  ): Promise<BindingTable> {
    const { gpu } = memory;
    const limits = rayTracingLimits(gpu);
    const groups = REGIONS.reduce((sum, region) => sum + counts[region], 0);
    const handles = new Uint8Array(groups * limits.shaderGroupHandleSize);
    gpu.device.getRayTracingShaderGroupHandlesKHR(pipeline, 0, groups, handles);
    const { bytes, spans, copied } = layOutTable(caller, limits, handles, counts, options);
    const alignment = limits.shaderGroupBaseAlignment;
    const buffer = await memory.createBuffer({ usage: 'shader-binding-table-khr', data: bytes, alignment });
    return new BindingTable(gpu, pipeline, buffer, spans, (other) =>
      BindingTable.create(caller, memory, other, counts, copied),
    );
  }

  /** @internal The same records, for a pipeline with the same groups. */
  async copyFor(pipeline: vk.Pipeline): Promise<BindingTable> {
    const copy = await this.#create(pipeline);
    copy.#original = this;
    return copy;
  }

  /** @internal */
  replaceOriginal(): void {
    if (this.#original?.destroyed === false)
      exchangeFields<BindingTable>(this, this.#original, 'buffer', 'regions', 'pipeline');
  }
}
