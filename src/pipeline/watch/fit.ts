/** Edited shaders can replace running ones only if all that the program gives those also suits them. */

import { integerImages } from '../../shader/spirv/facts.ts';
import type { VertexBufferLayout } from '../graphics/vertex-input.ts';
import type { Slot } from '../layout/slot.ts';
import { describeSlot } from '../layout/slots.ts';
import type { Program } from '../program.ts';
import type { AnyTypes } from '../types.ts';

type AnyProgram = Program<AnyTypes> & { readonly vertexLayout?: readonly VertexBufferLayout[] };

const PUSH_CONSTANTS = 'the push constants';

/** What a resource has been checked for, in sets that exist already. */
function demandsOf({ declarations }: Slot): Set<string> {
  return new Set(
    declarations.flatMap(({ binding: { image, writable } }) => [
      ...(image ? [JSON.stringify([{ ...image, depth: undefined }, integerImages.has(image)])] : []),
      ...(writable ? ['writable'] : []),
    ]),
  );
}

function changedBinding({ binder: old }: AnyProgram, { binder: next }: AnyProgram): string | undefined {
  const changed = next.layout.slots.all.find((slot) => {
    const before = old.layout.slots.all.find(({ set, binding }) => set === slot.set && binding === slot.binding);
    if (before?.type !== slot.type || before.count !== slot.count || slot.minSize > before.blockSize) return true;
    const known = demandsOf(before);
    return [...demandsOf(slot)].some((demand) => !known.has(demand));
  });
  if (changed) return `the binding ${describeSlot(changed)}`;
  return next.layout.setLayouts.every((layout, set) => layout === old.layout.setLayouts[set]) ? undefined : 'the sets';
}

function needsOf({ binder }: AnyProgram): string[] {
  const bindings = binder.uses.flatMap(({ needed }) => needed.map(nameOf));
  return binder.stages.some(({ entry }) => entry.pushConstants) ? [...bindings, PUSH_CONSTANTS] : bindings;
}

function nameOf({ set, binding }: Slot): string {
  return `set ${set}, binding ${binding}`;
}

/** What each program is known to be given, because it has needed that or has been seen to get it. */
const given = new WeakMap<AnyProgram, Set<string>>();

function givenTo(program: AnyProgram): Set<string> {
  const { layout, choice } = program.binder;
  const seen = layout.slots.all.filter((slot) => choice.sets[slot.set]?.at(slot, 0)).map(nameOf);
  const pushed = layout.pushConstants?.version ? [PUSH_CONSTANTS] : [];
  const all = new Set([...(given.get(program) ?? []), ...needsOf(program), ...seen, ...pushed]);
  given.set(program, all);
  return all;
}

/** Throws unless the calls that work with `old` also work with `next`. */
export function checkFit(old: AnyProgram, next: AnyProgram): void {
  const differs = (read: (program: AnyProgram) => unknown): boolean =>
    JSON.stringify(read(old)) !== JSON.stringify(read(next));
  const known = givenTo(old);
  const missing = needsOf(next).find((need) => !known.has(need));
  const change =
    changedBinding(old, next) ??
    (differs(({ binder }) => binder.layout.pushConstants?.shape) ? PUSH_CONSTANTS : undefined) ??
    (differs(({ vertexLayout }) => vertexLayout) ? 'the vertex input' : undefined);
  if (change) throw new TypeError(`the edit changes ${change}, so the program has to change too`);
  if (missing) throw new TypeError(`the edit uses ${missing}, which the program does not give`);
}
