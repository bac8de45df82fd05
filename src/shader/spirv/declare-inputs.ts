import type { Editor } from './editor.ts';
import { Decoration, Op, Storage } from './enums.ts';

/** A vertex input as the source declares it. */
export interface DeclaredInput {
  readonly name: string;
  readonly location: number;
  readonly number: 'float' | 'int' | 'uint';
  /** Of 32-bit numbers, in each location. */
  readonly components: number;
  readonly locations: number;
}

/**
 * Puts back the vertex inputs that a compiler dropped as unused. A buffer holds all that the source declares, and without
 * them the others would be read from the wrong bytes.
 */
export function declareInputs(module: Editor, entryName: string, inputs: readonly DeclaredInput[]): void {
  const entry = module.entries().find(({ name }) => name === entryName);
  if (!entry) return;
  const own = module.variables(Storage.Input).filter((id) => entry.interface.includes(id));
  const taken = own.map((id) => module.decoration(id, Decoration.Location) ?? -1);
  const isMissing = ({ location, locations }: DeclaredInput) =>
    !taken.some((at) => at >= location && at < location + locations);
  const added = inputs.filter(isMissing).map(({ name, location, number, components, locations }) => {
    let type =
      number === 'float' ? module.type(Op.TypeFloat, 32) : module.type(Op.TypeInt, 32, number === 'int' ? 1 : 0);
    if (components > 1) type = module.type(Op.TypeVector, type, components);
    if (locations > 1) type = module.arrayType(type, locations);
    const id = module.value(Op.Variable, module.type(Op.TypePointer, Storage.Input, type), Storage.Input);
    module.setName(id, name);
    module.decorate(id, Decoration.Location, location);
    return id;
  });
  module.changeEntry(entry, { interface: [...entry.interface, ...added] });
}
