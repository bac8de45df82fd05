// Gives Slang's SPIR-V the names and the inputs that its source has.
import { type DeclaredInput, declareInputs } from '../../spirv/declare-inputs.ts';
import type { Editor } from '../../spirv/editor.ts';
import { Op, Storage } from '../../spirv/enums.ts';
import type { SlangEntryPoint, SlangType, SlangVariable } from '../thread/slang.ts';

const NUMBERS: Readonly<Record<string, DeclaredInput['number']>> = { float32: 'float', int32: 'int', uint32: 'uint' };

function shapeOf(type: SlangType): Omit<DeclaredInput, 'name' | 'location'> | undefined {
  const { kind, elementType, elementCount = 1, rowCount = 1, columnCount = 1 } = type;
  const number = NUMBERS[type.scalarType ?? ''];
  if (kind === 'scalar') return number && { number, components: 1, locations: 1 };
  const element = elementType && shapeOf(elementType);
  if (kind === 'vector') return element && { ...element, components: elementCount };
  if (kind === 'matrix') return element && { ...element, components: columnCount, locations: rowCount };
  return element && { ...element, locations: element.locations * elementCount };
}

/** A field's location counts from that of its struct. */
function inputsOf(variables: readonly SlangVariable[], prefix: string, base: number): DeclaredInput[] {
  return variables.flatMap(({ name, binding, type }) => {
    if (binding?.kind !== 'varyingInput') return [];
    const location = base + binding.index;
    if (type.fields) return inputsOf(type.fields, `${prefix}${name}.`, location);
    const shape = shapeOf(type);
    return shape ? [{ name: prefix + name, location, ...shape }] : [];
  });
}

/** `input.position` becomes `position`, unless two parameters have a field of that name. */
function shortenVaryings(module: Editor, ids: readonly number[]): void {
  const short = ids.map((id) => module.name(id).replace(/^[^.]*\./, ''));
  for (const [index, id] of ids.entries())
    if (short[index] && short.indexOf(short[index]) === short.lastIndexOf(short[index]))
      module.setName(id, short[index]);
}

export function restoreNames(module: Editor, entryPoints: readonly SlangEntryPoint[]): void {
  // Alone, an entry point is called main.
  if (entryPoints.length === 1) module.changeEntry(module.entries()[0], { name: entryPoints[0].name });
  for (const { name, parameters } of entryPoints)
    if (parameters) declareInputs(module, name, inputsOf(parameters, '', 0));
  for (const entry of module.entries()) {
    for (const storage of [Storage.Input, Storage.Output])
      shortenVaryings(
        module,
        module.variables(storage).filter((id) => entry.interface.includes(id)),
      );
  }
  for (const id of module.variables(Storage.UniformConstant, Storage.Uniform, Storage.StorageBuffer)) {
    const [, own] = /^entryPointParams\.(.+)/.exec(module.name(id)) ?? [];
    if (own) module.setName(id, own);
  }
  for (const { op, operands } of module.globals) {
    const name = op === Op.TypeStruct ? module.name(operands[0]) : '';
    // Reflection knows Slang's own wrappers by their names.
    const [, own] = /^(?!_Array_|_MatrixStorage_)(.+)_(std140|std430|natural)$/.exec(name) ?? [];
    if (own) module.setName(operands[0], own);
  }
}
