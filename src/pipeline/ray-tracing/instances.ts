import { checkList, checkOptions, type OptionKinds, show, within } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { handleOf } from '../resources.ts';
import type { BuildInput, Temporaries } from './geometry.ts';

/** One placement of a bottom-level structure in a scene. */
export interface Instance {
  /** It must outlive the top-level structure's use. */
  readonly structure: { readonly accelerationStructure: vk.AccelerationStructureKHR; readonly address: bigint };
  /** A 4 x 4 matrix, column by column. Default: the identity. */
  readonly transform?: ArrayLike<number>;
  /** `gl_InstanceCustomIndexEXT`, of 24 bits. Default: 0. */
  readonly customIndex?: number;
  /** A ray sees the instance if their 8-bit masks share a bit. Default: 255. */
  readonly mask?: number;
  /** Its first hit record in the binding table. Default: 0. */
  readonly hitRecord?: number;
  readonly flags?: vk.GeometryInstanceFlagsKHR;
}

const INSTANCE_KINDS: OptionKinds<Instance> = {
  structure: 'any',
  transform: 'any',
  customIndex: 'size',
  mask: 'size',
  hitRecord: 'size',
  flags: 'any',
};
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

function bits(path: string, value: number, width: number): number {
  if (value < 2 ** width) return value;
  throw new RangeError(`${path}: ${value} does not fit in ${width} bits`);
}

function describeInstance(path: string, gpu: Context, instance: Instance): vk.AccelerationStructureInstanceKHR {
  checkOptions(path, instance, INSTANCE_KINDS);
  const { structure, transform = IDENTITY, customIndex = 0, mask = 0xff, hitRecord = 0, flags } = instance;
  const expected = 'a bottom-level structure';
  handleOf(`${path}.structure`, gpu, structure, 'accelerationStructure', vk.AccelerationStructureKHR, expected);
  if (typeof structure.address !== 'bigint' || ('level' in structure && structure.level === 'top')) {
    throw new TypeError(`${path}.structure: expected ${expected}, with its address`);
  }
  if (transform?.length !== 16 || !Array.from(transform).every(Number.isFinite)) {
    throw new TypeError(`${path}.transform: expected 16 finite numbers, got ${show(transform)}`);
  }
  const row = (at: number) => [transform[at], transform[at + 4], transform[at + 8], transform[at + 12]] as const;
  return {
    transform: { matrix: [row(0), row(1), row(2)] },
    instanceCustomIndex: bits(`${path}.customIndex`, customIndex, 24),
    mask: bits(`${path}.mask`, mask, 8),
    instanceShaderBindingTableRecordOffset: bits(`${path}.hitRecord`, hitRecord, 24),
    flags,
    accelerationStructureReference: structure.address,
  };
}

export function instanceInputs(caller: string, temporaries: Temporaries, instances: readonly Instance[]): BuildInput[] {
  const described = checkList(caller, instances, 'instances').map((instance, index) =>
    describeInstance(`${caller}: instances[${index}]`, temporaries.memory.gpu, instance),
  );
  const bytes = within(caller, () => vk.encodeStruct('AccelerationStructureInstanceKHR', described));
  const parts = [...new Set(instances.map(({ structure }) => structure.accelerationStructure))];
  const geometry = { instances: { arrayOfPointers: false, data: { deviceAddress: temporaries.upload(bytes) } } };
  return [
    {
      geometry: { geometryType: 'instances', geometry },
      primitiveCount: instances.length,
      shape: () => `${instances.length}`,
      parts,
    },
  ];
}
