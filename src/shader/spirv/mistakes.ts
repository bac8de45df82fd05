import { Op } from './enums.ts';
import { forEachInstruction } from './module.ts';

/** The instructions that can give a pointer, a struct or an array. Each starts with its type and its id. */
// biome-ignore format: a table
const TYPED: readonly number[] = [
  Op.ConstantComposite, Op.FunctionParameter, Op.FunctionCall, Op.Variable, Op.Load, Op.AccessChain,
  Op.CompositeConstruct, Op.CompositeExtract, Op.Select,
];

/** Whether a value is stored through a pointer to another type, which is invalid and which a driver may crash on. */
export function hasMistypedStore(words: Uint32Array): boolean {
  const pointees = new Map<number | undefined, number>();
  const types = new Map<number, number>();
  let found = false;
  forEachInstruction(words, (op, at) => {
    if (op === Op.TypePointer) pointees.set(words[at + 1], words[at + 3]);
    else if (TYPED.includes(op)) types.set(words[at + 2], words[at + 1]);
    else if (op === Op.Store) {
      const [wanted, given] = [pointees.get(types.get(words[at + 1])), types.get(words[at + 2])];
      found ||= wanted !== undefined && given !== undefined && wanted !== given;
    }
  });
  return found;
}
