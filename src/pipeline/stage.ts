import {
  checkKind,
  checkList,
  checkOptions,
  didYouMean,
  isObject,
  type OptionKinds,
  quoted,
  within,
} from '../checks/index.ts';
import type { Context } from '../context/index.ts';
import type * as vk from '../index.ts';
import {
  checkShader,
  type EntryPoint,
  layoutOf,
  type Reflection,
  reflect,
  type ShaderCode,
  type ShaderStage,
  type SpecializationConstant,
  toSpirv,
} from '../shader/index.ts';
import { isolateEntry } from '../shader/spirv/isolate.ts';
import type { Constants, ShaderSource } from './types.ts';

/** One entry point of one module, specialised. */
export interface Stage {
  readonly source: ShaderSource;
  readonly kind: ShaderStage;
  readonly spirv: Uint32Array;
  readonly reflection: Reflection;
  readonly entry: EntryPoint;
  readonly specialization: vk.SpecializationInfo | undefined;
}

type LongSource = Exclude<ShaderSource, ShaderCode>;
const SOURCE_KINDS: OptionKinds<LongSource> = { code: 'any', entryPoint: 'string', constants: 'object' };

function isNamed({ name, id }: SpecializationConstant, key: string): boolean {
  return key === name || key === String(id);
}

/** Constants given for several stages need only be declared by one of them. */
export function checkConstantNames(
  path: string,
  stages: readonly Pick<Stage, 'reflection'>[],
  constants: Constants = {},
): void {
  const declared = stages.flatMap((stage) => stage.reflection.specializationConstants);
  for (const key of Object.keys(constants)) {
    if (declared.some((constant) => isNamed(constant, key))) continue;
    const names = new Set(declared.map(({ name }) => name));
    const hint = didYouMean(key, names) || `; the shader has ${quoted(names) || 'none'}`;
    throw new TypeError(`${path}: constants: unknown specialisation constant '${key}'${hint}`);
  }
}

/** The values that a module's constants get, by id. A later source wins. */
function chooseConstants(reflection: Reflection, ...sources: Constants[]): Constants {
  const chosen: Record<string, Constants[string]> = {};
  for (const [key, value] of sources.flatMap((source) => Object.entries(source))) {
    const constant = reflection.specializationConstants.find((candidate) => isNamed(candidate, key));
    if (constant && value !== undefined) chosen[constant.id] = value;
  }
  return chosen;
}

function specialize(path: string, reflection: Reflection, values: Constants): vk.SpecializationInfo | undefined {
  // The dimensions of a workgroup can share an id with a named constant.
  const byId = new Map(reflection.specializationConstants.map((constant) => [constant.id, constant]));
  const given = [...byId.values()].filter(({ id }) => id in values);
  if (given.length === 0) return undefined;
  const data = new Uint8Array(given.length * 8);
  const mapEntries = given.map(({ id, name, type, size }, index) => {
    const member = { name, offset: 0, size, type: { kind: 'scalar', scalar: type, size } } as const;
    const layout = layoutOf({ kind: 'struct', name: 'constants', size, members: [member] });
    within(path, () => layout.write(data, { [name]: values[id] }, index * 8));
    return { constantID: id, offset: index * 8, size };
  });
  return { mapEntries, data };
}

function findEntries(path: string, reflection: Reflection, wanted: readonly ShaderStage[], name?: string) {
  const { entryPoints } = reflection;
  const named = entryPoints.filter((entry) => name === undefined || entry.name === name);
  if (named.length === 0) {
    const names = entryPoints.map((entry) => entry.name);
    const problem = name === undefined ? 'no entry point' : `no entry point '${name}', only ${quoted(names)}`;
    throw new TypeError(`${path}: the shader has ${problem}`);
  }
  const entries = named.filter((entry) => wanted.includes(entry.stage));
  if (entries.length === 0) {
    throw new TypeError(`${path}: expected a ${wanted.join(' or ')} shader, got a ${named[0].stage} shader`);
  }
  return entries;
}

function checkRivals(path: string, entries: readonly EntryPoint[]): void {
  for (const { stage } of entries) {
    const rivals = entries.filter((entry) => entry.stage === stage).map((entry) => entry.name);
    if (rivals.length === 1) continue;
    throw new TypeError(
      `${path}: the shader has the ${stage} entry points ${quoted(rivals)}; pass { code, entryPoint }`,
    );
  }
}

export function longFormOf(source: ShaderSource): LongSource {
  return (isObject(source) && 'code' in source ? source : { code: source }) as LongSource;
}

/** A module with several entry points can be all the shaders of a program. */
export function listShaders(path: string, shaders: ShaderSource | readonly ShaderSource[]): readonly ShaderSource[] {
  const isOne = isObject(shaders) && !Array.isArray(shaders);
  return isOne ? [shaders as ShaderSource] : checkList(path, shaders as readonly ShaderSource[], 'shaders');
}

/** The stages of the `wanted` kinds in a source, at most one of each. */
export function loadStages(
  path: string,
  gpu: Context,
  source: ShaderSource,
  wanted: readonly ShaderStage[],
  shared?: Constants,
): Stage[] {
  const stages = loadEntries(path, gpu, source, wanted, shared);
  checkRivals(
    path,
    stages.map(({ entry }) => entry),
  );
  return stages;
}

/** Every entry point of the `wanted` kinds in a source. */
export function loadEntries(
  path: string,
  gpu: Context,
  source: ShaderSource,
  wanted: readonly ShaderStage[],
  shared: Constants = {},
): Stage[] {
  const long = longFormOf(source);
  checkOptions(path, long, SOURCE_KINDS);
  checkKind(`${path}: constants`, shared, 'object');
  const spirv = within(path, () => toSpirv(long.code));
  let reflection = within(path, () => reflect(spirv));
  checkConstantNames(path, [{ reflection }], long.constants);
  const values = chooseConstants(reflection, shared, long.constants ?? {});
  const specialization = specialize(path, reflection, values);
  if (specialization) reflection = within(path, () => reflect(spirv, { specialization: values }));
  const entries = findEntries(path, reflection, wanted, long.entryPoint);
  within(path, () => checkShader(gpu, reflection));
  const { entryPoints } = reflection;
  const isMixed = entryPoints.length > 1 && entryPoints.some(({ stage }) => stage === 'mesh-ext');
  return entries.map((entry) => {
    const own = isMixed ? isolateEntry(spirv, entryPoints.indexOf(entry)) : spirv;
    return { source, kind: entry.stage, spirv: own, reflection, entry, specialization };
  });
}

/** With several entry points in a module, what this one does not use may belong to another. */
export function declaredBy({ reflection, entry }: Stage) {
  const alone = reflection.entryPoints.length === 1;
  return {
    bindings: alone ? reflection.bindings : entry.bindings,
    pushConstants: entry.pushConstants ?? (alone ? reflection.pushConstants.at(0) : undefined),
  };
}

export const GRAPHICS_STAGES: readonly ShaderStage[] = [
  'vertex',
  'tessellation-control',
  'tessellation-evaluation',
  'geometry',
  'task-ext',
  'mesh-ext',
  'fragment',
];

export const ALL_STAGES: readonly ShaderStage[] = [
  ...GRAPHICS_STAGES,
  'compute',
  'raygen-khr',
  'miss-khr',
  'closest-hit-khr',
  'any-hit-khr',
  'intersection-khr',
  'callable-khr',
];
