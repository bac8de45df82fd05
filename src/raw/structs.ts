import { layoutOf } from './layout.ts';
import { nativeMemory } from './memory.ts';
import { ownerOf } from './retention.ts';
import { checking, within, wrongSize } from './runtime.ts';
import { checkInteger } from './scalars.ts';
import type { Pointer, Struct, StructArray, StructInit, StructName } from './types.ts';
import { addressOfBytes, regionOf } from './values.ts';
import { createView, createViews, initialise } from './views.ts';

const MOST_ELEMENTS = 2 ** 31 - 1;

/**
 * A new struct or union: zero but for `sType` and what `init` gives. Its memory lives as long as the view does, and
 * so does whatever is assigned to its pointers.
 */
export function struct<Name extends StructName>(name: Name, init?: StructInit<NoInfer<Name>>): Struct<Name> {
  const layout = checking('struct', () => layoutOf(name));
  const view = new DataView(new ArrayBuffer(layout.size));
  checking(layout.name, () => initialise(layout, view, 0, init ?? {}));
  return createView(layout, view, 0) as Struct<Name>;
}

/** A C array of new structs: that many, or one for each initialiser. */
export function structArray<Name extends StructName>(
  name: Name,
  elements: number | readonly StructInit<NoInfer<Name>>[],
): StructArray<Name> {
  return checking('structArray', () => {
    const layout = layoutOf(name);
    const inits = Array.isArray(elements) ? elements : undefined;
    const length = inits?.length ?? checkInteger(elements, 0, MOST_ELEMENTS, 'elements');
    const view = new DataView(new ArrayBuffer(layout.size * length));
    for (let index = 0; index < length; index++) {
      try {
        initialise(layout, view, index * layout.size, inits ? inits[index] : {});
      } catch (error) {
        throw within(within(error, index), 'elements');
      }
    }
    return createViews(layout, view, 0, length) as unknown as StructArray<Name>;
  });
}

/** Memory of our own is viewed as itself, so that what is assigned through the view lives as long as that memory. */
function bytesAt(address: bigint | null, size: number): Uint8Array {
  const owner = address === null ? undefined : ownerOf(address);
  if (address && owner && owner.byteLength > 0) {
    const offset = Number(address - addressOfBytes(new Uint8Array(owner)));
    if (offset >= 0 && offset + size <= owner.byteLength) return new Uint8Array(owner, offset, size);
  }
  return new Uint8Array(nativeMemory(address, size, 'pointer'));
}

/**
 * C's `((Name *)pointer)[index]`: a view of memory that exists, such as a mapping or a struct of another library's.
 * An address cannot be checked, so a wrong one crashes as it would in C.
 */
export function structAt<Name extends StructName>(name: Name, pointer: Pointer, index = 0): Struct<Name> {
  return checking('structAt', () => {
    const layout = layoutOf(name);
    const start = checkInteger(index, 0, MOST_ELEMENTS, 'index') * layout.size;
    const end = start + layout.size;
    const bytes =
      pointer === null || typeof pointer === 'bigint'
        ? bytesAt(pointer, end)
        : regionOf(pointer, 'pointer', 'bytes, a struct view or an address').bytes;
    if (bytes.length < end) throw wrongSize('pointer', `expected at least ${end} bytes, got ${bytes.length}`);
    if (bytes.byteOffset % layout.alignment !== 0) {
      throw wrongSize('pointer', `${layout.name} must start at a multiple of ${layout.alignment} bytes`);
    }
    return createView(layout, new DataView(bytes.buffer), bytes.byteOffset + start) as Struct<Name>;
  });
}
