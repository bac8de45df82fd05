/** Views of structs: one prototype for each struct, made from its layout when it is first used. */

import type { MemberLayout } from '../generated/layouts.ts';
import { findLayout, type Layout, unknownMember } from './layout.ts';
import { noteOwner, ownerOf, targetsOf } from './retention.ts';
import { checking, checkString, invalid, type Key, within, wrongSize, wrongType } from './runtime.ts';
import { checkInteger, SCALARS, type Scalar } from './scalars.ts';
import { pointerWriter, regionOf, regions, scalarOf } from './values.ts';

/** Reads and writes one C type. `view` spans a whole buffer, so that `at` also names a pointer in `targetsOf`. */
interface Codec {
  read(view: DataView, at: number): unknown;
  write(view: DataView, at: number, value: unknown, key: Key): void;
}

function pointerCodec(pointee: string): Codec {
  const writePointer = pointerWriter(pointee);
  return {
    read: (view, at) => noteOwner(view.getBigUint64(at, true), targetsOf(view.buffer).get(at)),
    write(view, at, value, key) {
      const target = writePointer(view, at, value, key)?.buffer ?? ownerOf(view.getBigUint64(at, true));
      if (target) targetsOf(view.buffer).set(at, target);
      // An unknown address may have been worked out from the one that was here, so only null lets go.
      else if (!value) targetsOf(view.buffer).delete(at);
    },
  };
}

function bitsCodec(shift: number, width: number): Codec {
  const highest = 2 ** width - 1;
  return {
    read: (view, at) => ((view.getUint32(at, true) >>> shift) & highest) >>> 0,
    write(view, at, value, key) {
      const bits = checkInteger(typeof value === 'boolean' ? Number(value) : value, 0, highest, key);
      view.setUint32(at, (view.getUint32(at, true) & ~(highest << shift)) | (bits << shift), true);
    },
  };
}

function textCodec(capacity: number): Codec {
  return {
    read(view, at) {
      const bytes = Buffer.from(view.buffer, at, capacity);
      return bytes.toString('utf8', 0, bytes.includes(0) ? bytes.indexOf(0) : capacity);
    },
    write(view, at, value, key) {
      checkString(value, key);
      const size = Buffer.byteLength(value);
      if (size >= capacity) throw wrongSize(key, `expected at most ${capacity - 1} bytes of UTF-8, got ${size}`);
      Buffer.from(view.buffer, at, capacity).fill(0).write(value);
    },
  };
}

/** Copies memory together with what its pointers keep alive. */
function copy(from: Uint8Array, to: DataView, at: number): void {
  const kept = targetsOf(from.buffer);
  const moved: [number, ArrayBufferLike][] = [];
  for (let offset = 0; kept.size > 0 && offset < from.length; offset += 8) {
    const target = kept.get(from.byteOffset + offset);
    if (target) moved.push([at + offset, target]);
  }
  new Uint8Array(to.buffer, at, from.length).set(from);
  for (const [offset, target] of moved) targetsOf(to.buffer).set(offset, target);
}

/** Builds a value in zeroed memory of its own first, so that a wrong one changes nothing. */
function staged(size: number, read: Codec['read'], fill: (view: DataView, value: unknown) => void): Codec {
  return {
    read,
    write(view, at, value, key) {
      const stage = new DataView(new ArrayBuffer(size));
      try {
        fill(stage, value);
      } catch (error) {
        throw within(error, key);
      }
      copy(new Uint8Array(stage.buffer), view, at);
    },
  };
}

function arrayCodec(element: Codec, size: number, length: number, read: Codec['read']): Codec {
  return staged(size * length, read, (stage, value) => {
    const items = value as ArrayLike<unknown>;
    if (typeof value !== 'object' || typeof items?.length !== 'number') throw wrongType('', 'an array', value);
    const count = items.length;
    if (count > length) throw wrongSize('', `expected at most ${length} elements, got ${count}`);
    for (let index = 0; index < count; index++) element.write(stage, index * size, items[index], index);
  });
}

function structCodec(layout: Layout): Codec {
  return staged(
    layout.size,
    (view, at) => createView(layout, view, at),
    (stage, value) => initialise(layout, stage, 0, value),
  );
}

function codecOf([, type, , dimensions = [], bits]: MemberLayout): Codec {
  if (bits) return bitsCodec(...bits);
  const length = dimensions.reduce((product, each) => product * each, 1);
  if (type === 'char') return textCodec(length);
  const layout = findLayout(type);
  if (layout) {
    const readAll: Codec['read'] = (view, at) => createViews(layout, view, at, length);
    return dimensions.length > 0 ? arrayCodec(structCodec(layout), layout.size, length, readAll) : structCodec(layout);
  }
  const isPointer = type.endsWith('*');
  const scalar = isPointer ? SCALARS.address : (scalarOf(type) as Scalar);
  const element = isPointer ? pointerCodec(type.slice(0, -1)) : scalar;
  if (dimensions.length === 0) return element;
  const { array } = scalar;
  return arrayCodec(element, array.BYTES_PER_ELEMENT, length, (view, at) => new array(view.buffer, at, length));
}

const VIEW = Symbol('view');
const AT = Symbol('at');

interface View {
  readonly [VIEW]: DataView;
  readonly [AT]: number;
}

interface Shape {
  readonly members: ReadonlyMap<string, { offset: number; codec: Codec }>;
  readonly prototype: object;
}

const shapes = new Map<Layout, Shape>();

function createShape(layout: Layout): Shape {
  const members = new Map(layout.members.map((member) => [member[0], { offset: member[2], codec: codecOf(member) }]));
  const prototype = {
    [Symbol.toStringTag]: layout.name,
    [Symbol.for('nodejs.util.inspect.custom')](this: Record<string, unknown>): object {
      return Object.fromEntries([...members.keys()].map((name) => [name, this[name]]));
    },
  };
  for (const [name, { offset, codec }] of members) {
    Object.defineProperty(prototype, name, {
      enumerable: true,
      get(this: View) {
        return codec.read(this[VIEW], this[AT] + offset);
      },
      set(this: View, value: unknown) {
        checking(layout.name, () => codec.write(this[VIEW], this[AT] + offset, value, name));
      },
    });
  }
  return { members, prototype };
}

function shapeOf(layout: Layout): Shape {
  const shape = shapes.get(layout) ?? createShape(layout);
  shapes.set(layout, shape);
  return shape;
}

/** Sets `sType`, also in the structs that this one holds by value. */
function writeTypes({ sType, isUnion, members }: Layout, view: DataView, at: number): void {
  if (sType !== undefined) view.setInt32(at, sType, true);
  for (const [, type, offset] of isUnion ? [] : members) {
    const inner = findLayout(type);
    if (inner) writeTypes(inner, view, at + offset);
  }
}

/** Fills zeroed memory from another view, or from an object of members. */
export function initialise(layout: Layout, view: DataView, at: number, init: unknown): void {
  const expected = `an object or a view of ${layout.name}`;
  if (typeof init !== 'object' || init === null || Array.isArray(init)) throw wrongType('', expected, init);
  if (regions.has(init)) {
    const source = regionOf(init, '', expected);
    if (source.layout !== layout) throw invalid('', `expected ${expected}, got a view of ${source.layout?.name}`);
    copy(source.bytes, view, at);
    return;
  }
  writeTypes(layout, view, at);
  const entries = Object.entries(init).filter(([, value]) => value !== undefined);
  if (layout.isUnion && entries.length > 1) throw invalid('', `${layout.name} is a union, and takes one member`);
  for (const [name, value] of entries) {
    const member = shapeOf(layout).members.get(name);
    if (!member) throw unknownMember(layout, name, '');
    member.codec.write(view, at + member.offset, value, name);
  }
}

export function createView(layout: Layout, view: DataView, at: number): object {
  const struct = Object.create(shapeOf(layout).prototype, { [VIEW]: { value: view }, [AT]: { value: at } });
  regions.set(struct, { layout, bytes: new Uint8Array(view.buffer, at, layout.size) });
  // Assigning to a misspelt member then throws.
  return Object.preventExtensions(struct);
}

export function createViews(layout: Layout, view: DataView, at: number, length: number): readonly object[] {
  const structs = Array.from({ length }, (_, index) => createView(layout, view, at + index * layout.size));
  regions.set(structs, { layout, bytes: new Uint8Array(view.buffer, at, length * layout.size) });
  return Object.freeze(structs);
}
