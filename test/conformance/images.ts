/**
 * For structs that the headers are too old to have. Without C to ask, a value is generated from the struct's public
 * type, and the memory that it stands for is laid out from the table of layouts.
 */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vk from 'vulkan-ts';
import type { Scalar } from '../../generator/model.ts';
import { filesUnder, root } from '../../scripts/lib/project.ts';
import { LAYOUTS, type MemberLayout } from '../../src/generated/layouts.ts';
import type { EnumTable } from '../../src/runtime/encoding/enums.ts';
import { enumTables } from '../../src/runtime/parts.ts';
import { withoutPrefix } from '../mock/values.ts';
import type { Draw } from './draw.ts';
import { tableOf } from './tables.ts';

/** A block of memory, and the blocks that its pointers lead to, by the pointer's offset. */
export class Image {
  readonly bytes: Buffer;
  readonly pointers = new Map<number, Image>();

  constructor(size: number) {
    this.bytes = Buffer.alloc(size);
  }

  point(offset: number, size: number): Image {
    const image = new Image(size);
    this.pointers.set(offset, image);
    return image;
  }
}

/** The length of every array that has a count, so that it does not matter which count is whose. */
const LENGTH = 2;
/** No enum has it, so as a selector it allows any arm. */
const UNKNOWN = 0x7ffffff0;

// biome-ignore format: a row for each width
const SCALARS: Record<string, Scalar> = {
  uint8_t: 'u8', int8_t: 'i8', uint16_t: 'u16', int16_t: 'i16',
  uint32_t: 'u32', int32_t: 'i32', int: 'i32', float: 'f32', VkBool32: 'bool',
  uint64_t: 'u64', int64_t: 'i64', VkDeviceAddress: 'u64', double: 'f64', VkDeviceSize: 'size', size_t: 'size',
};

const source = filesUnder(join(root, 'src/generated/types'), /\.ts$/)
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n');
const declarations = new Map(
  [...source.matchAll(/^export (?:interface (\w+) |type (\w+) = vk\.OneOf<)\{\n(.*?)^\}/gms)].map(
    ([, name, union, body]) => [
      name ?? union,
      new Map([...body.matchAll(/^ {2}(\w+)\??: (.*);$/gm)].map(([, member, type]) => [member, type])),
    ],
  ),
);

const canonical = new Map(
  Object.entries(LAYOUTS).flatMap(([name, { aliases = [] }]) => aliases.map((alias) => [alias, name])),
);
const layoutOf = (type: string) => LAYOUTS[canonical.get(type) ?? type];
const bitsOf = (type: string): EnumTable | undefined => enumTables()[type.slice(2).replace('Flags', 'FlagBits')];
const isWideMask = (type: string) =>
  /Flags[234]/.test(type) || Object.values(bitsOf(type)?.entries() ?? {}).some((value) => typeof value === 'bigint');

function sizeOf(type: string): number {
  const scalar = SCALARS[type];
  if (scalar) return scalar === 'bool' ? 4 : Number(/\d+/.exec(scalar)?.[0] ?? 64) / 8;
  if (layoutOf(type)) return layoutOf(type).size;
  return isHandle(type) || type.endsWith('*') || isWideMask(type) ? 8 : 4;
}

const isHandle = (type: string) => Reflect.get(vk, type.slice(2))?.prototype instanceof vk.Handle;

function store(image: Image, at: number, size: number, value: number | bigint): void {
  if (size === 8) image.bytes.writeBigUInt64LE(BigInt.asUintN(64, BigInt(value)), at);
  else image.bytes.writeUIntLE(Number(BigInt.asUintN(size * 8, BigInt(value))), at, size);
}

export class Imager {
  readonly #draw: Draw;
  readonly #isInput: boolean;
  readonly #handle: (type: string) => vk.Handle;

  constructor(draw: Draw, direction: 'in' | 'out', handle: (type: string) => vk.Handle) {
    this.#draw = draw;
    this.#isInput = direction === 'in';
    this.#handle = handle;
  }

  #scalar(scalar: Scalar, image: Image, at: number, size: number): unknown {
    let value = this.#draw.scalar(scalar);
    if (scalar === 'size') value = Number(BigInt.asUintN(53, value as bigint));
    if (scalar === 'f32') image.bytes.writeFloatLE(value as number, at);
    else if (scalar === 'f64') image.bytes.writeDoubleLE(value as number, at);
    else store(image, at, size, value);
    return scalar === 'bool' ? value === 1 : value;
  }

  #named(type: string, image: Image, at: number): unknown {
    const isMask = /Flags/.test(type);
    const table = isMask ? bitsOf(type) : tableOf(type);
    const values = [...new Set(Object.values(table?.entries() ?? {}))];
    const isBit = (value: number | bigint) => value > 0 && (BigInt(value) & (BigInt(value) - 1n)) === 0n;
    const chosen = isMask
      ? this.#draw.someOf(values.filter(isBit), 3).sort((a, b) => (a < b ? -1 : 1))
      : [this.#draw.oneOf(values) ?? 1];
    store(
      image,
      at,
      sizeOf(type),
      chosen.reduce((sum: bigint, value) => sum + BigInt(value), 0n),
    );
    const names = chosen.map((value) => (type.startsWith('VkSampleCount') ? value : (table?.nameOf(value) ?? value)));
    return isMask ? names : names[0];
  }

  #value(type: string, image: Image, at: number): unknown {
    if (SCALARS[type]) return this.#scalar(SCALARS[type], image, at, sizeOf(type));
    if (layoutOf(type)) return this.struct(type, image, at);
    if (type.endsWith('*')) return this.#pointee(type.slice(0, -1), image, at);
    if (!isHandle(type)) return this.#named(type, image, at);
    // A handle in an output means something only within a call.
    if (!this.#isInput) return null;
    const handle = this.#handle(type.slice(2));
    store(image, at, 8, handle.handle);
    return handle;
  }

  #pointee(type: string, image: Image, at: number): unknown {
    if (type !== 'char') return this.#value(type, image.point(at, sizeOf(type)), 0);
    const text = this.#draw.string();
    image.point(at, Buffer.byteLength(text) + 1).bytes.write(text);
    return text;
  }

  #array(type: string, [length, ...inner]: readonly number[], image: Image, at: number): unknown {
    const stride = inner.reduce((size, each) => size * each, sizeOf(type));
    const items = this.#draw.times(length, (index) =>
      inner.length > 0
        ? this.#array(type, inner, image, at + index * stride)
        : this.#value(type, image, at + index * stride),
    );
    return type === 'uint8_t' ? Uint8Array.from(items as number[]) : items;
  }

  #member(
    [, type, offset, dimensions = [], bits]: MemberLayout,
    declared: string,
    image: Image,
    start: number,
  ): unknown {
    const at = start + offset;
    if (bits) {
      const value = (this.#draw.scalar('u32') as number) % 2 ** bits[1];
      store(image, at, 4, image.bytes.readUInt32LE(at) + value * 2 ** bits[0]);
      return value;
    }
    if (type === 'char') {
      const text = this.#draw.string(dimensions[0]);
      image.bytes.write(text, at);
      return text;
    }
    if (dimensions.length > 0) return this.#array(type, dimensions, image, at);
    const element = type.slice(0, -1);
    if (!type.endsWith('*')) return this.#value(type, image, at);
    if (declared.includes('[]')) return this.#array(element, [LENGTH], image.point(at, LENGTH * sizeOf(element)), 0);
    if (/\bbigint\b/.test(declared) && !SCALARS[element]) return this.#scalar('address', image, at, 8);
    if (!/Bytes|Uint8Array/.test(declared)) return this.#value(type, image, at);
    return this.#array('uint8_t', [LENGTH], image.point(at, LENGTH), 0);
  }

  /** Writes the struct into the image, and returns its JavaScript value. */
  struct(type: string, image: Image, at: number): object {
    const { members, sType, isUnion } = layoutOf(type);
    const name = (canonical.get(type) ?? type).replace(/^Vk/, '');
    const declaration = ((!this.#isInput && declarations.get(`${name}Out`)) || declarations.get(name)) as Map<
      string,
      string
    >;
    if (sType !== undefined) store(image, at, 4, sType);
    const hasUnion = members.some(([, type]) => layoutOf(type)?.isUnion);
    const value: Record<string, unknown> = {};
    const isFilled = ([cName]: MemberLayout) => !declaration.has(withoutPrefix(cName)) && !declaration.has(cName);
    // An input has no member for an array that the driver fills, and then its count stays zero.
    const countsNothing = members
      .slice(sType === undefined ? 0 : 2)
      .some((member) => member[1].endsWith('*') && isFilled(member));
    for (const member of isUnion ? [this.#draw.oneOf(members)] : members.slice(sType === undefined ? 0 : 2)) {
      const [cName, cType, offset] = member;
      const key = declaration.has(cName) ? cName : withoutPrefix(cName);
      const declared = declaration.get(key);
      if (
        declared === undefined ||
        (/Count$/.test(cName) && SCALARS[cType] && members.some(([, type], index) => index > 1 && type.endsWith('*')))
      ) {
        if (countsNothing) continue;
        store(image, at + offset, sizeOf(cType), LENGTH);
        if (declared) value[key] = LENGTH;
      } else if (hasUnion && tableOf(cType) && !/Flag/.test(cType)) {
        store(image, at + offset, 4, UNKNOWN);
        value[key] = UNKNOWN;
      } else value[key] = this.#member(member, declared, image, at);
    }
    return value;
  }
}
