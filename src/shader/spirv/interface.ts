import type * as vk from '../../index.ts';
import { type DataType, SCALARS } from '../data-type.ts';
import type { InterfaceVariable } from '../reflection.ts';
import type { ShaderStage } from '../stages.ts';
import { Decoration, Op, Storage } from './enums.ts';
import { unusedInputs } from './facts.ts';
import type { EntryDeclaration, Notes, SpirvModule, Uses } from './module.ts';
import type { Types } from './types.ts';
import { UniqueNames } from './unique-names.ts';

function locationsOf(type: DataType): number {
  switch (type.kind) {
    case 'vector':
      return Math.ceil(type.size / 16);
    case 'matrix':
      return type.columns * Math.ceil((type.rows * SCALARS[type.scalar].size) / 16);
    case 'array':
      return type.length * locationsOf(type.element);
    case 'struct':
      return type.members.reduce((sum, member) => sum + locationsOf(member.type), 0);
    default:
      return 1;
  }
}

function formatOf(type: DataType): Extract<vk.Format, string> | undefined {
  if (type.kind === 'array') return formatOf(type.element);
  if (type.kind === 'struct' || type.kind === 'reference' || type.scalar === 'bool') return undefined;
  const length = type.kind === 'scalar' ? 1 : type.kind === 'vector' ? type.length : type.rows;
  const bits = SCALARS[type.scalar].size * 8;
  const channels = ['r', 'g', 'b', 'a'].slice(0, length).map((channel) => channel + bits);
  const numeric = type.scalar.startsWith('float') ? 'sfloat' : type.scalar.startsWith('u') ? 'uint' : 'sint';
  return `${channels.join('')}-${numeric}` as Extract<vk.Format, string>;
}

/** Whether the variable's outermost array runs over vertices or primitives, and so takes no locations. */
function isPerVertex(stage: ShaderStage, storage: number, { decorations }: Notes): boolean {
  if (decorations.has(Decoration.Patch)) return false;
  if (stage === 'tessellation-control' || decorations.has(Decoration.PerVertex)) return true;
  if (storage === Storage.Output) return stage === 'mesh-ext';
  return stage === 'tessellation-evaluation' || stage === 'geometry';
}

/** The inputs or the outputs of an entry point. */
export function reflectInterface(
  module: SpirvModule,
  types: Types,
  entry: EntryDeclaration,
  stage: ShaderStage,
  storage: number,
  used: Uses,
): InterfaceVariable[] {
  const found: InterfaceVariable[] = [];
  const names = new UniqueNames();
  let next: number | undefined;

  const add = (name: string, typeId: number, { decorations }: Notes, inPatch: boolean): void => {
    module.spend(4 + (name.length >> 2));
    if (decorations.has(Decoration.BuiltIn) || decorations.has(Decoration.PerTask)) return;
    next = decorations.get(Decoration.Location) ?? next;
    const patch = inPatch || decorations.has(Decoration.Patch);
    // Resolving first also proves that the type does not contain itself.
    const type = types.resolve(typeId);
    const { op, operands } = module.type(typeId);
    if (op === Op.TypeStruct && type.kind === 'struct') {
      const prefix = name && !module.notes(typeId).decorations.has(Decoration.Block) ? `${name}.` : '';
      for (let i = 1; i < operands.length; i++) {
        const member = module.notes(typeId, i - 1);
        add(member.name && prefix + member.name, operands[i], member, patch);
      }
    } else if (next !== undefined) {
      types.charge(type);
      const locations = locationsOf(type);
      const component = decorations.get(Decoration.Component) ?? 0;
      found.push({
        name: names.take(name || `location${next}`),
        location: next,
        component,
        locations,
        type,
        format: formatOf(type),
        patch,
      });
      next += locations;
    }
  };

  module.spend(entry.interface.length);
  for (const id of new Set(entry.interface)) {
    const variable = module.variables.get(id);
    if (variable?.storage !== storage) continue;
    const notes = module.notes(id);
    const { op, operands } = module.type(variable.type);
    const isArray = op === Op.TypeArray || op === Op.TypeRuntimeArray;
    next = undefined;
    const first = found.length;
    add(notes.name, isArray && isPerVertex(stage, storage, notes) ? operands[1] : variable.type, notes, false);
    if (storage === Storage.Input && !used.has(id)) for (const input of found.slice(first)) unusedInputs.set(input, id);
  }
  return found.sort((a, b) => a.location - b.location || a.component - b.component);
}
