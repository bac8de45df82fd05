import { type ShaderCode, SpirvError, toSpirv } from './code.ts';
import type { Member } from './data-type.ts';
import type { EntryPoint, Reflection, ReflectOptions } from './reflection.ts';
import { CAPABILITY_NAMES } from './spirv/capability-names.ts';
import { Constants } from './spirv/constants.ts';
import { BuiltIn, Decoration, ExecutionMode, Op, Storage } from './spirv/enums.ts';
import { usedMembers } from './spirv/facts.ts';
import { reflectInterface } from './spirv/interface.ts';
import { ANY_MEMBER, damaged, type EntryDeclaration, SpirvModule, type Uses } from './spirv/module.ts';
import { reflectBindings, reflectPushConstants } from './spirv/resources.ts';
import { Types } from './spirv/types.ts';
import { type ShaderStage, stageOfModel } from './stages.ts';

type Workgroup = Pick<EntryPoint, 'workgroupSize' | 'workgroupSizeIds'>;

const WORKGROUP_STAGES: readonly ShaderStage[] = ['compute', 'task-ext', 'mesh-ext'];
const NO_WORKGROUP: Workgroup = { workgroupSize: undefined, workgroupSizeIds: undefined };

function workgroupOf(module: SpirvModule, constants: Constants, entry: EntryDeclaration): Workgroup {
  const build = (size: (axis: number) => number, ids: Uint32Array | undefined): Workgroup => ({
    workgroupSize: [size(0), size(1), size(2)],
    workgroupSizeIds: [0, 1, 2].map((axis) => ids && constants.specId(ids[axis])),
  });
  module.spend((module.constants.size + module.modes.length) >> 2);
  // The built-in overrides any execution mode.
  for (const [id, { op, operands }] of module.constants) {
    if (module.notes(id).decorations.get(Decoration.BuiltIn) !== BuiltIn.WorkgroupSize) continue;
    return build(
      (axis) => constants.size(id, axis),
      op === Op.SpecConstantComposite ? operands.subarray(2) : undefined,
    );
  }
  for (const { operands } of module.modes) {
    const [target, mode] = operands;
    if (target !== entry.function || (mode !== ExecutionMode.LocalSize && mode !== ExecutionMode.LocalSizeId)) continue;
    const sizes = operands.subarray(2);
    if (sizes.length !== 3) throw damaged(`the workgroup size of '${entry.name}' does not have three dimensions`);
    if (mode === ExecutionMode.LocalSize) return build((axis) => sizes[axis], undefined);
    return build((axis) => constants.size(sizes[axis]), sizes);
  }
  return NO_WORKGROUP;
}

function membersUsed(module: SpirvModule, blocks: ReadonlyMap<number, readonly Member[]>, uses: Uses): Set<Member> {
  const members = [...uses].flatMap(([id, indices]) => {
    const all = blocks.get(id) ?? [];
    module.spend(all.length >> 2);
    // A wrapper's members are not those that reflection shows.
    return indices.has(ANY_MEMBER) || module.hasWrappers ? all : all.filter((_, index) => indices.has(index));
  });
  return new Set(members);
}

/**
 * Reads the entry points, bindings, push constants and specialisation constants of a shader.
 * Throws `SpirvError` if the code is damaged. It is not a validator: it does not check function bodies.
 */
export function reflect(code: ShaderCode, options: ReflectOptions = {}): Reflection {
  const module = new SpirvModule(toSpirv(code));
  const used = module.entries.map((entry) => module.variablesUsedBy(entry));
  const constants = new Constants(module, options.specialization);
  const types = new Types(module, constants);
  const bindings = [...reflectBindings(module, types)];
  const pushConstants = [...reflectPushConstants(module, types)];
  const blocks = new Map([
    ...bindings.map(([id, { block }]) => [id, block?.members ?? []] as const),
    ...pushConstants.map(([id, { members }]) => [id, members] as const),
  ]);

  const entryPoints = module.entries.map((entry, index): EntryPoint => {
    const stage = stageOfModel(entry.model);
    if (!stage)
      throw new SpirvError(`entry point '${entry.name}' is not a Vulkan shader: its execution model is ${entry.model}`);
    module.spend(16 + ((bindings.length + pushConstants.length) >> 2));
    const entryPoint = {
      name: entry.name,
      stage,
      ...(WORKGROUP_STAGES.includes(stage) ? workgroupOf(module, constants, entry) : NO_WORKGROUP),
      inputs: reflectInterface(module, types, entry, stage, Storage.Input, used[index]),
      outputs: reflectInterface(module, types, entry, stage, Storage.Output, used[index]),
      bindings: bindings.filter(([id]) => used[index].has(id)).map(([, binding]) => binding),
      pushConstants: pushConstants.find(([id]) => used[index].has(id))?.[1],
    };
    usedMembers.set(entryPoint, membersUsed(module, blocks, used[index]));
    return entryPoint;
  });

  return {
    version: module.version,
    entryPoints,
    bindings: bindings.map(([, binding]) => binding),
    pushConstants: pushConstants.map(([, block]) => block),
    specializationConstants: constants.specializationConstants,
    references: types.references(),
    capabilities: [...module.capabilities].map((number) => CAPABILITY_NAMES[number] ?? String(number)),
    extensions: [...module.extensions],
  };
}
