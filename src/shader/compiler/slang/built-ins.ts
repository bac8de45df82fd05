// Slang gives all the entry points of a module one variable for a built-in, with the type that the first of them needs.
// That is invalid code where one stage has an array of positions and another has one, or an array of another length.
import type { EditableEntry, Editor } from '../../spirv/editor.ts';
import { BuiltIn, Decoration, ExecutionMode, Op, Storage } from '../../spirv/enums.ts';
import { stageOfModel } from '../../stages.ts';

const PER_VERTEX: readonly (number | undefined)[] = [BuiltIn.Position, BuiltIn.PointSize];
/** The vertices of a geometry shader's input, by the execution mode that names its primitive. */
const INPUT_VERTICES: Readonly<Record<number, number>> = { 19: 1, 20: 2, 21: 4, 22: 3, 23: 6 };
/** What GLSL declares too. */
const MOST_PATCH_VERTICES = 32;
/** Which operand is the pointer. */
const POINTERS: Readonly<Record<number, number>> = { [Op.Load]: 2, [Op.Store]: 0, [Op.AccessChain]: 2 };

/** Undefined where the stage has no array. */
function verticesOf(module: Editor, entry: EditableEntry, storage: number): number | undefined {
  const stage = stageOfModel(entry.model);
  const modes = module.head
    .filter(({ op, operands }) => op === Op.ExecutionMode && operands[0] === entry.function)
    .map(({ operands }) => operands.slice(1));
  if (storage === Storage.Output) {
    const isArray = stage === 'tessellation-control' || stage === 'mesh-ext';
    return isArray ? modes.find(([mode]) => mode === ExecutionMode.OutputVertices)?.[1] : undefined;
  }
  return stage === 'geometry' ? modes.map(([mode]) => INPUT_VERTICES[mode]).find(Boolean) : MOST_PATCH_VERTICES;
}

function giveOwn(module: Editor, entry: EditableEntry, shared: number): void {
  const storage = module.definition(shared).operands[2];
  const length = verticesOf(module, entry, storage);
  const element = module.elementOf(module.typeOf(shared));
  const type = length ? module.arrayType(element, length) : element;
  const own = module.value(Op.Variable, module.type(Op.TypePointer, storage, type), storage);
  module.decorate(own, Decoration.BuiltIn, module.decoration(shared, Decoration.BuiltIn) as number);
  module.changeEntry(entry, { interface: entry.interface.map((id) => (id === shared ? own : id)) });
  let isInside = false;
  for (const { op, operands } of module.code) {
    if (op === Op.Function) isInside = operands[1] === entry.function;
    else if (isInside && operands[POINTERS[op]] === shared) operands[POINTERS[op]] = own;
  }
}

export function separateBuiltIns(module: Editor): void {
  for (const id of module.variables(Storage.Input, Storage.Output)) {
    if (!PER_VERTEX.includes(module.decoration(id, Decoration.BuiltIn))) continue;
    const storage = module.definition(id).operands[2];
    const [first, ...others] = module.entries().filter((entry) => entry.interface.includes(id));
    for (const entry of others) {
      const isAlike =
        storage === Storage.Output && verticesOf(module, entry, storage) === verticesOf(module, first, storage);
      if (!isAlike) giveOwn(module, entry, id);
    }
  }
}
