import type * as vk from '../../index.ts';
import { didYouMean } from '../../runtime/suggest.ts';
import { type ArrayType, type DataType, type Member, typeName } from '../data-type.ts';
import { type ArrayWriter, makeArrayWriter, makeReader, makeWriter, type Reader, type Writer } from './codec.ts';
import { describe, isList, rejectValue } from './diagnose.ts';
import { alignmentOf, type LayoutRules, strideOf } from './rules.ts';
import { list } from './scalars.ts';
import type { Input } from './values.ts';

type MemberName<Value> = unknown extends Value ? string : keyof Value & string;
type MemberOf<Value, Name> = unknown extends Value ? unknown : Value[Name & keyof Value];

/** The elements of an array, or of the array of a block. */
type ElementOf<Value> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Element)[]
    ? Element
    : ListElement<Value[keyof Value]>;
type ListElement<Value> = Value extends readonly (infer Element)[]
  ? number extends Value['length']
    ? Element
    : never
  : never;

/**
 * How a value lies in memory, with a writer and a reader for it. `Value` is what reading gives.
 * Padding is never written. A write that throws may have written the fields before the faulty one.
 */
export interface Layout<Value = unknown> {
  readonly type: DataType;
  /** Where the last member ends. A runtime array counts as empty. */
  readonly size: number;
  readonly alignment: number;
  /** The distance between two of these in an array. */
  readonly stride: number;
  /** The layout of the elements, for an array or for a block that ends in a runtime array. */
  readonly element: Layout<ElementOf<Value>> | undefined;
  /** The size with that many elements in the runtime array. */
  byteLength(runtimeLength?: number): number;
  /** The offset of a field: `'lights[2].color'`. */
  offsetOf(path: string): number;
  /** The layout of one member, counted from the member's own start. */
  member<Name extends MemberName<Value>>(name: Name): Layout<MemberOf<Value, Name>>;
  /** Writes every member. Other properties of the value are ignored. */
  write(target: vk.Bytes, value: Input<Value>, byteOffset?: number): void;
  /** Writes only the members given. */
  update(target: vk.Bytes, members: Partial<Input<Value>>, byteOffset?: number): void;
  /** A runtime array gets as many elements as the source holds. */
  read(source: vk.Bytes, byteOffset?: number): Value;
  /** Writes the values `stride` bytes apart. */
  writeArray(target: vk.Bytes, values: ArrayLike<Input<Value>>, byteOffset?: number): void;
  /** Reads `count` values; by default as many as the source holds. */
  readArray(source: vk.Bytes, count?: number, byteOffset?: number): Value[];
  /** The value as new bytes. */
  encode(value: Input<Value>): Uint8Array;
  encodeArray(values: ArrayLike<Input<Value>>): Uint8Array;
}

/** The runtime array that a type ends in, and the members that lead to it. */
interface Tail {
  readonly array: ArrayType;
  readonly offset: number;
  readonly path: readonly string[];
}

export function tailOf(type: DataType): Tail | undefined {
  if (type.kind === 'array' && type.length === 0) return { array: type, offset: 0, path: [] };
  const last = type.kind === 'struct' ? type.members.at(-1) : undefined;
  const tail = last && tailOf(last.type);
  return tail && { array: tail.array, offset: last.offset + tail.offset, path: [last.name, ...tail.path] };
}

function checkCount(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 0)
    throw new RangeError(`${name}: expected an integer from 0 up, got ${describe(value)}`);
}

/** How many elements fit. The last needs no padding after it. */
function countIn(bytes: number, size: number, stride: number): number {
  return bytes < size || stride === 0 ? 0 : Math.floor((bytes - size) / stride) + 1;
}

// Making a DataView costs more than writing a small struct, so a loop over one buffer reuses it. It is let go when
// the caller's code has run, so that it keeps no memory alive.
const recent: { bytes?: vk.Bytes; view?: DataView; length: number } = { bytes: undefined, view: undefined, length: 0 };

function forgetView(): void {
  recent.bytes = recent.view = undefined;
}

function viewOf(bytes: vk.Bytes, label: string): DataView {
  if (recent.view && bytes === recent.bytes && bytes.byteLength === recent.length) return recent.view;
  const isView = ArrayBuffer.isView(bytes);
  if (!isView && !(bytes instanceof ArrayBuffer) && !((bytes as unknown) instanceof SharedArrayBuffer)) {
    throw new TypeError(
      `${label}: expected a typed array, DataView or ArrayBuffer as the memory, got ${describe(bytes)}`,
    );
  }
  if (!recent.view) queueMicrotask(forgetView);
  recent.bytes = bytes;
  recent.length = bytes.byteLength;
  // Unmapped memory is detached: it has length 0, and no view of it can be made.
  if (recent.length === 0) recent.view = new DataView(new ArrayBuffer(0));
  else recent.view = isView ? new DataView(bytes.buffer, bytes.byteOffset, recent.length) : new DataView(bytes);
  return recent.view;
}

function memberNamed(type: DataType, name: string, label: string): Member {
  const members = type.kind === 'struct' ? type.members : [];
  const member = members.find((candidate) => candidate.name === name);
  if (member) return member;
  const names = members.map((candidate) => candidate.name);
  throw new TypeError(
    `${label}: unknown member '${name}'${didYouMean(name, names) || `; it has ${names.join(', ') || 'none'}`}`,
  );
}

export class DataLayout implements Layout {
  readonly type: DataType;
  readonly size: number;
  readonly alignment: number;
  readonly stride: number;
  readonly #rules: LayoutRules;
  /** What errors call the value. */
  readonly #label: string;
  readonly #tail: Tail | undefined;
  readonly #members = new Map<string, DataLayout>();
  #element: DataLayout | undefined;
  #writer: Writer | undefined;
  #arrayWriter: ArrayWriter | undefined;
  #reader: Reader | undefined;

  constructor(type: DataType, rules: LayoutRules, label: string, stride = strideOf(type, rules)) {
    this.type = type;
    this.size = type.size;
    this.alignment = alignmentOf(type, rules);
    this.stride = stride;
    this.#rules = rules;
    this.#label = label;
    this.#tail = tailOf(type);
  }

  get element(): Layout | undefined {
    const array = this.type.kind === 'array' ? this.type : this.#tail?.array;
    const label = [this.#label, ...(this.#tail?.path ?? [])].join('.');
    if (array) this.#element ??= new DataLayout(array.element, this.#rules, label, array.stride);
    return this.#element;
  }

  byteLength(runtimeLength = 0): number {
    checkCount('runtimeLength', runtimeLength);
    if (this.#tail) return this.#tail.offset + runtimeLength * this.#tail.array.stride;
    if (runtimeLength > 0)
      throw new TypeError(`${this.#label} has no runtime array; an array of it takes count * stride bytes`);
    return this.size;
  }

  offsetOf(path: string): number {
    let { type } = this;
    let offset = 0;
    let label = this.#label;
    for (const [step, index] of path.matchAll(/\[([^\]]*)\]|[^.[]+/g)) {
      if (index === undefined) {
        const member = memberNamed(type, step, label);
        offset += member.offset;
        type = member.type;
      } else if (type.kind === 'array' && /^\d+$/.test(index) && Number(index) < (type.length || Infinity)) {
        offset += Number(index) * type.stride;
        type = type.element;
      } else {
        throw new RangeError(`${label}: ${typeName(type)} has no array element ${step}`);
      }
      label += index === undefined ? `.${step}` : step;
    }
    return offset;
  }

  member(name: string): DataLayout {
    let layout = this.#members.get(name);
    if (!layout) {
      layout = new DataLayout(memberNamed(this.type, name, this.#label).type, this.#rules, `${this.#label}.${name}`);
      this.#members.set(name, layout);
    }
    return layout;
  }

  write(target: vk.Bytes, value: unknown, byteOffset = 0): void {
    const view = this.#open(target, byteOffset, this.#tail ? this.#extent(value) : this.size);
    this.#writer ??= makeWriter(this.type);
    if (this.#writer(view, value, byteOffset) >= 0) rejectValue(this.type, value, this.#label);
  }

  update(target: vk.Bytes, members: object, byteOffset = 0): void {
    if (typeof members !== 'object' || members === null)
      throw new TypeError(`${this.#label}: expected an object, got ${describe(members)}`);
    checkCount('byteOffset', byteOffset);
    for (const [name, value] of Object.entries(members)) {
      const { offset } = memberNamed(this.type, name, this.#label);
      if (value !== undefined) this.member(name).write(target, value, byteOffset + offset);
    }
  }

  read(source: vk.Bytes, byteOffset = 0): unknown {
    const view = this.#open(source, byteOffset, this.size);
    const tail = this.#tail;
    const length = tail
      ? countIn(view.byteLength - byteOffset - tail.offset, tail.array.element.size, tail.array.stride)
      : 0;
    this.#reader ??= makeReader(this.type);
    return this.#reader(view, byteOffset, length);
  }

  writeArray(target: vk.Bytes, values: ArrayLike<unknown>, byteOffset = 0): void {
    const view = this.#open(target, byteOffset, this.#span(this.#countOf(values)));
    this.#arrayWriter ??= makeArrayWriter(this.type);
    const wrong = this.#arrayWriter(view, values, byteOffset, this.stride);
    if (wrong >= 0) rejectValue(this.type, values[wrong], `${this.#label}[${wrong}]`);
  }

  readArray(source: vk.Bytes, count?: number, byteOffset = 0): unknown[] {
    const length = count ?? countIn(this.#open(source, byteOffset, 0).byteLength - byteOffset, this.size, this.stride);
    const view = this.#open(source, byteOffset, this.#span(length));
    this.#reader ??= makeReader(this.type);
    const reader = this.#reader;
    return list(length, byteOffset, this.stride, (at) => reader(view, at, 0));
  }

  encode(value: unknown): Uint8Array {
    const bytes = new Uint8Array(this.byteLength(this.#runtimeLength(value)));
    this.write(bytes, value);
    return bytes;
  }

  encodeArray(values: ArrayLike<unknown>): Uint8Array {
    const count = this.#countOf(values);
    const bytes = new Uint8Array(Math.max(this.#span(count), count * this.stride));
    this.writeArray(bytes, values);
    return bytes;
  }

  #countOf(values: ArrayLike<unknown>): number {
    if (!isList(values))
      throw new TypeError(`${this.#label}: expected an array of ${typeName(this.type)}, got ${describe(values)}`);
    return values.length;
  }

  /** The bytes that `count` values reach over. */
  #span(count: number): number {
    checkCount('count', count);
    if (this.#tail)
      throw new TypeError(`${this.#label} ends in a runtime array, so it cannot repeat; use its element layout`);
    return count && (count - 1) * this.stride + this.size;
  }

  /** 0 for a value of the wrong shape, which the writer then reports. */
  #runtimeLength(value: unknown): number {
    const array = this.#tail?.path.reduce(
      (parent, name) => (parent as Record<string, unknown> | undefined)?.[name],
      value,
    );
    return isList(array) ? array.length : 0;
  }

  /** The bytes that a value with a runtime array reaches over. */
  #extent(value: unknown): number {
    const length = this.#runtimeLength(value);
    return length && this.#tail ? this.byteLength(length - 1) + this.#tail.array.element.size : this.size;
  }

  #open(bytes: vk.Bytes, byteOffset: number, needed: number): DataView {
    const view = viewOf(bytes, this.#label);
    checkCount('byteOffset', byteOffset);
    if (byteOffset + needed > recent.length) {
      const hint = recent.length === 0 ? '; was it unmapped?' : '';
      throw new RangeError(
        `${this.#label}: needs ${needed} bytes at offset ${byteOffset}, but the memory has ${recent.length}${hint}`,
      );
    }
    return view;
  }
}
