import { LAYOUTS, type StructLayout } from '../generated/layouts.ts';
import { didYouMean } from '../runtime/suggest.ts';
import { checking, Fault, type Key, quote, wrongType } from './runtime.ts';
import type { Struct, StructName } from './types.ts';

export interface Layout extends StructLayout {
  readonly name: string;
}

let layouts: Map<string, Layout> | undefined;

function allLayouts(): Map<string, Layout> {
  layouts ??= new Map(
    Object.entries(LAYOUTS).flatMap(([name, facts]) => {
      const layout = { name, ...facts };
      return [name, ...(facts.aliases ?? [])].map((each) => [each, layout] as const);
    }),
  );
  return layouts;
}

export function findLayout(name: string): Layout | undefined {
  return allLayouts().get(name);
}

export function layoutOf(name: unknown): Layout {
  if (typeof name !== 'string') throw wrongType('name', "the C name of a struct, such as 'VkExtent2D'", name);
  const layout = findLayout(name);
  if (layout) return layout;
  throw new Fault(RangeError, 'name', `unknown struct ${quote(name)}${didYouMean(name, allLayouts().keys())}`);
}

export function unknownMember({ name, members }: Layout, member: string, key: Key, type = TypeError): Fault {
  const names = members.map(([each]) => each);
  return new Fault(type, key, `${name} has no member ${quote(member)}${didYouMean(member, names)}`);
}

/** C's `sizeof`, for a struct or union. */
export function sizeOf(name: StructName): number {
  return checking('sizeOf', () => layoutOf(name).size);
}

/** C's `offsetof`. A bitfield gives the offset of the 32 bits that it is part of. */
export function offsetOf<Name extends StructName>(name: Name, member: keyof Struct<Name> & string): number {
  return checking('offsetOf', () => {
    const layout = layoutOf(name);
    if (typeof member !== 'string') throw wrongType('member', 'a string', member);
    const found = layout.members.find(([each]) => each === member);
    if (!found) throw unknownMember(layout, member, 'member', RangeError);
    return found[2];
  });
}
