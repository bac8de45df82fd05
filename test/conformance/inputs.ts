/** Generates valid JavaScript arguments, in all the forms that the binding takes, with what C should then find. */

import * as vk from 'vulkan-ts';
import type { EnumType, Field, Length, Scalar, StructType, Value } from '../../generator/model.ts';
import { innermost, structOf } from '../../generator/passes/fields.ts';
import { mock } from './api.ts';
import { enumerantsOf } from './draw.ts';
import { anything, compare, including, nothing, notNull, satisfying } from './expected.ts';
import type { Outputs } from './outputs.ts';
import { column, type Plan, type Sample, selectionOf } from './plan.ts';

type Samples = Map<Field, Sample>;

const TYPED_ARRAYS = {
  u8: Uint8Array,
  i8: Int8Array,
  u16: Uint16Array,
  i16: Int16Array,
  u32: Uint32Array,
  i32: Int32Array,
  f32: Float32Array,
  f64: Float64Array,
  u64: BigUint64Array,
  i64: BigInt64Array,
  size: BigUint64Array,
};
/** How many bytes are given where C is not told, and how many elements. */
const LOOSE_BYTES = 16;
const LOOSE_ELEMENTS = 2;

const isWide = (scalar: Scalar) => ['u64', 'i64', 'size', 'address'].includes(scalar);
const same = (value: unknown): Sample => ({ js: value, c: value });
export const handleSample = (handle: vk.Handle): Sample => ({ js: handle, c: handle.handle });

/** An enum is signed or not as the compiler likes, so only its bits are compared. */
function bitsOf({ isWide }: EnumType, value: bigint): unknown {
  return isWide ? value : satisfying(String(value), (actual: number) => actual >>> 0 === Number(value) >>> 0);
}

/** What C finds where nothing was given. */
function zeroOf(field: Field): unknown {
  const value = innermost(field);
  if (field.c.pointers > 0) return satisfying('null', (actual) => actual === null || actual === 0n);
  if (value?.kind === 'fixedString') return '';
  const isZero = (actual: unknown, key?: string): boolean =>
    key === 'sType' ||
    (actual && typeof actual === 'object' ? Object.entries(actual).every(([k, v]) => isZero(v, k)) : !actual);
  return satisfying('zero', (actual) => actual !== undefined && isZero(actual));
}

export class Inputs {
  readonly #plan: Plan;
  readonly #outputs: Outputs;
  /** The length that each count, or number that serves as one, was last given. */
  readonly lengths = new Map<Field, number>();
  /** All the lengths that each was given, in order. */
  readonly #history = new Map<Field, number[]>();
  /** The mock follows all pointers of a name or none, so one choice holds for the whole call. */
  readonly #memoryIsBytes: boolean;

  constructor(plan: Plan, outputs: Outputs) {
    this.#plan = plan;
    this.#outputs = outputs;
    this.#memoryIsBytes = plan.draw.chance(0.5);
  }

  #scalar(scalar: Scalar): Sample {
    const { draw } = this.#plan;
    const value = draw.scalar(scalar);
    if (scalar === 'bool') return { js: value === 1, c: value };
    if (!isWide(scalar) || scalar === 'address' || draw.chance(0.5)) return same(value);
    if (draw.chance(0.1)) return { js: Infinity, c: scalar === 'i64' ? 2n ** 63n - 1n : 2n ** 64n - 1n };
    const safe = (value as bigint) % 2n ** 53n;
    return { js: Number(safe), c: safe };
  }

  #enum(type: EnumType, options = enumerantsOf(type)): Sample & { value: bigint } {
    const { draw } = this.#plan;
    const { value, names } = options.length > 0 ? draw.oneOf(options) : { value: 0n, names: [] };
    const isRaw = type.isNumeric || names.length === 0 || draw.chance(0.1);
    return { js: !isRaw ? draw.oneOf(names) : type.isWide ? value : Number(value), c: bitsOf(type, value), value };
  }

  #flags(type: EnumType, width = type.isWide ? 64 : 32): Sample {
    const { draw } = this.#plan;
    if (draw.chance(0.1)) {
      const mask = BigInt.asUintN(width, draw.address());
      return { js: type.isWide ? mask : Number(mask), c: bitsOf(type, mask) };
    }
    const fitting = enumerantsOf(type).filter(({ value }) => value < 2n ** BigInt(width));
    const bits = draw.someOf(fitting, 4).map((bit) => this.#enum(type, [bit]));
    const js = bits.length === 1 && draw.chance(0.5) ? bits[0].js : bits.map(({ js }) => js);
    return {
      js,
      c: bitsOf(
        type,
        bits.reduce((mask, { value }) => mask | value, 0n),
      ),
    };
  }

  #bytes(field: Field, length: number): Sample {
    const { draw } = this.#plan;
    // A view in the middle of a buffer shows whether its offset is respected.
    const bytes = draw.bytes(length + 8).subarray(8);
    const { buffer, byteOffset } = bytes;
    const forms: unknown[] = [bytes, new DataView(buffer, byteOffset), bytes.slice().buffer];
    if (length % 4 === 0) forms.push(new Float32Array(buffer, byteOffset), new Uint32Array(buffer, byteOffset));
    const js = draw.oneOf(forms);
    if (field.flow === 'out') {
      const answer = draw.bytes(length);
      const now = () => (js instanceof ArrayBuffer ? new Uint8Array(js) : bytes);
      this.#plan.checks.push(() => compare(now(), answer, field.name));
      return { js, c: length > 0 ? bytes.slice() : nothing, answer };
    }
    if (length === 0) return { js, c: nothing };
    const words = field.c.type === 'uint32_t' ? new Uint32Array(buffer, byteOffset) : bytes;
    return { js, c: field.c.type === 'void' ? bytes.slice() : [...words] };
  }

  #list(element: Value, count: number, item = (_index: number) => this.value(element)): Sample {
    const { draw } = this.#plan;
    const items = draw.times(count, item);
    const c = items.map(({ c }) => c);
    const Typed = element.kind === 'scalar' && Reflect.get(TYPED_ARRAYS, element.scalar);
    const sample = {
      js: Typed && draw.chance(0.3) ? Typed.from(c) : items.map(({ js }) => js),
      c: count > 0 ? c : nothing,
    };
    return items.some(({ answer }) => answer) ? { ...sample, answer: items.map(({ answer }) => answer ?? {}) } : sample;
  }

  value(value: Value): Sample {
    const { draw, world } = this.#plan;
    switch (value.kind) {
      case 'scalar':
        return this.#scalar(value.scalar);
      case 'enum':
        return this.#enum(value.type);
      case 'flags':
        return this.#flags(value.type.bits);
      case 'handle':
        if (value.isNullable && draw.chance(0.1)) return { js: null, c: 0n };
        return handleSample(draw.oneOf(world.handles(value.type)));

      case 'struct':
        return this.struct(value.type);
      case 'string':
        return same(draw.string());
      case 'fixedString':
        return same(draw.string(value.capacity));
      case 'pointer':
        return this.value(value.to);
      case 'fixed':
        return this.#list(value.of, value.length);
      case 'list':
        return this.#list(value.of, LOOSE_ELEMENTS);
      default:
        return same(draw.address());
    }
  }

  /** An output that the driver writes through a member of an input. */
  #output(field: Field, expected: Sample): Sample {
    const output = new vk.Output();
    this.#plan.checks.push(() => compare(output.value, expected.js, `${field.name}.value`));
    return { js: output, c: notNull, answer: expected.answer };
  }

  #single(field: Field, value: Value): Sample {
    const { c, flow, override } = field;
    const plan = this.#plan;
    if (flow === 'out') return this.#output(field, this.#outputs.value(value));
    if (override.memory) {
      const size = plan.draw.address();
      return { js: BigUint64Array.of(size), c: size };
    }
    // The bytes of a pointer can be seen only where the mock knows that it may follow it.
    const canPeek = c.type === 'void' && c.name !== 'pUserData' && !plan.stack.at(-1)?.isUnion;
    if (value.kind === 'memory' && canPeek && this.#memoryIsBytes) {
      plan.peeks.set(c.name, LOOSE_BYTES);
      return this.#bytes(field, LOOSE_BYTES);
    }
    if (value.kind === 'list') plan.peeks.set(c.name, LOOSE_ELEMENTS);
    return this.value(value);
  }

  #array(field: Field, length: number, siblings: Samples): Sample {
    const { shape, override } = field;
    if (shape.kind === 'bytes') return this.#bytes(field, length);
    if (shape.kind === 'variant') {
      const { value } = siblings.get(shape.selector) as Sample & { value: bigint };
      return this.#list(shape.options.find((option) => option.value === Number(value))?.element as Value, length);
    }
    if (shape.kind !== 'array') throw new Error(`${field.c.name} is not an array`);
    const { element, capacity } = shape;
    if (field.flow === 'out') {
      const sample = this.#output(field, this.#outputs.list(element, length));
      return length > 0 ? sample : { js: sample.js, c: nothing };
    }
    if (override.innerLength && element.kind === 'list') {
      const [outer, inner] = override.innerLength.split('->');
      const parent = [...siblings.keys()].find(({ c }) => c.name === outer) as Field;
      const lengths = this.#history.get(structOf(parent)?.fields.find(({ c }) => c.name === inner) as Field) ?? [];
      return this.#list(element, length, (index) => this.#list(element.of, lengths[index]));
    }
    const sample = this.#list(element, length);
    return capacity ? { ...sample, c: length > 0 ? including(sample.c as object) : anything } : sample;
  }

  #setLength(count: Field, length: number): void {
    this.lengths.set(count, length);
    this.#history.set(count, [...(this.#history.get(count) ?? []), length]);
  }

  /** A count and the arrays that share it. */
  #counted(count: Field, fields: readonly Field[], samples: Samples): void {
    if (count.shape.kind !== 'count') return;
    const plan = this.#plan;
    const { canBeGiven, scalar } = count.shape;
    const arrays = count.shape.arrays.filter((array) => fields.includes(array));
    const pinned = arrays.map(({ c }) => plan.pins.get(c.name)).find(Boolean)?.js as unknown[] | undefined;
    const isNeeded = (array: Field) => !array.isOptional || !!array.override.neededFor || plan.pins.has(array.c.name);
    const given = arrays.filter((array) => isNeeded(array) || plan.wants(array));
    const mayBeEmpty = count.isOptional && !count.shape.arrays.some((array) => plan.isOnRoute(array));
    // Sizes in bytes often have to be whole words.
    const unit = arrays.some(({ shape }) => shape.kind === 'bytes') ? 4 : 1;
    const decidesAlone = !given.some(({ flow, shape }) => flow !== 'out' || shape.kind === 'bytes');
    const length = pinned?.length ?? (decidesAlone && !canBeGiven ? 0 : plan.length(mayBeEmpty) * unit);
    const c = isWide(scalar) ? BigInt(length) : length;
    const isGiven = canBeGiven && (decidesAlone || plan.draw.chance(0.3));
    samples.set(count, isGiven ? { js: length, c } : ({ c } as Sample));
    for (const array of given) samples.set(array, plan.pins.get(array.c.name) ?? this.#array(array, length, samples));
    this.#setLength(count, length);
  }

  #knownLength(length: Length, samples: Samples): number {
    if (length.kind === 'constant') return length.length;
    if (length.kind !== 'derived') throw new Error(`a length of kind ${length.kind} is not an input's`);
    const last = length.path.at(-1) as Field;
    return Math.ceil((this.lengths.get(last) ?? Number(samples.get(last)?.js)) / length.divisor);
  }

  /** A union and the sibling that selects its arm. */
  #selected(field: Field, fields: readonly Field[], samples: Samples): void {
    const union = structOf(field) as StructType;
    const selector = fields.find(({ c }) => c.name === field.c.attributes.selector) as Field;
    const arm = this.#plan.arm(union.fields.filter((arm) => selectionOf(arm).length > 0));
    const { type } = innermost(selector) as { type: EnumType };
    const values = selectionOf(arm).map((cName) => BigInt(mock.constants[cName]));
    samples.set(
      selector,
      this.#enum(
        type,
        enumerantsOf(type).filter(({ value }) => values.includes(value)),
      ),
    );
    samples.set(field, this.#union(union, arm));
  }

  /** A handle where a plain number would also do, and the sibling that says of which type it is. */
  #anyHandle(field: Field, fields: readonly Field[], samples: Samples): void {
    const sibling = fields.find(({ c }) => c.name === field.c.attributes.objecttype) as Field;
    samples.set(field, handleSample(this.#plan.world.commandPool));
    samples.set(sibling, { js: 'command-pool', c: mock.constants.VK_OBJECT_TYPE_COMMAND_POOL });
  }

  #union(union: StructType, arm: Field): Sample {
    this.#plan.sent.add(union);
    const { js, c } = this.#plan.within(union, () => this.#single(arm, (arm.shape as { value: Value }).value));
    return { js: { [arm.name]: js }, c: including({ [arm.c.name]: c }) };
  }

  #mayBeLeftOut(field: Field, fields: readonly Field[], isCommand: boolean): boolean {
    const isSelector = fields.some(({ shape }) => shape.kind === 'variant' && shape.selector === field);
    if (isSelector || field.override.required) return false;
    return field.isOptional || (!isCommand && field.c.pointers === 0 && innermost(field)?.kind === 'scalar');
  }

  /** The members of a struct or the arguments of a command. One that JavaScript does not give has no `js`. */
  fields(fields: readonly Field[], isCommand: boolean): Samples {
    const plan = this.#plan;
    const samples: Samples = new Map();
    for (const field of fields) {
      if (field.c.attributes.selector) this.#selected(field, fields, samples);
      if (field.c.attributes.objecttype && plan.draw.chance(0.5)) this.#anyHandle(field, fields, samples);
    }
    for (const field of fields) {
      const { shape, c } = field;
      const pinned = shape.kind === 'value' ? plan.pins.get(c.name) : undefined;
      if (samples.has(field)) continue;
      if (pinned) samples.set(field, pinned);
      else if (shape.kind === 'userData') samples.set(field, { c: anything } as Sample);
      else if (shape.kind === 'callback') samples.set(field, { js: () => {}, c: notNull });
      else if (shape.kind !== 'value' && shape.kind !== 'bits') continue;
      else if (this.#mayBeLeftOut(field, fields, isCommand) && !plan.wants(field)) continue;
      else if (shape.kind === 'value') samples.set(field, this.#single(field, shape.value));
      else if (shape.value.kind === 'flags') samples.set(field, this.#flags(shape.value.type.bits, shape.width));
      else samples.set(field, same((plan.draw.scalar('u32') as number) % 2 ** shape.width));
    }
    for (const field of fields) this.#counted(field, fields, samples);
    for (const field of fields) {
      const { shape } = field;
      if (!('length' in shape) || shape.length.kind === 'count' || (field.isOptional && !plan.wants(field))) continue;
      samples.set(field, this.#array(field, this.#knownLength(shape.length, samples), samples));
    }
    for (const field of fields) if (!samples.has(field)) samples.set(field, { c: zeroOf(field) } as Sample);
    return samples;
  }

  #chain(struct: StructType): Sample {
    const plan = this.#plan;
    const js: Record<string, unknown> = {};
    const c: unknown[] = [];
    const answer = {};
    // A count that a chained struct also gives has to agree with it, which is a test of its own.
    const sharesCount = struct.fields.some(({ override }) => override.fromChain);
    const options = struct.extenders.filter((link) => !sharesCount || plan.isOnRoute(link));
    for (const link of plan.links(options)) {
      const copies = plan.draw.times(link.mayRepeat ? plan.length(false) : 1, () => this.struct(link));
      const name = plan.draw.chance(0.2) ? plan.draw.oneOf([link.cName, ...link.aliases]).slice(2) : link.name;
      js[name] = copies.length > 1 ? copies.map(({ js }) => js) : copies[0].js;
      // What a chained struct has in its own chain comes right after it.
      for (const copy of copies) {
        const { pNext, ...members } = copy.c as { pNext: unknown[] };
        c.push({ $type: link.cName, ...members }, ...pNext);
        const { pNext: further, ...written } = (copy.answer ?? {}) as { pNext?: object };
        if (copy.answer) Object.assign(answer, { [link.cName]: written }, further);
      }
    }
    return { ...(c.length > 0 && { js }), c, ...(Object.keys(answer).length > 0 && { answer }) } as Sample;
  }

  struct(struct: StructType): Sample {
    const plan = this.#plan;
    if (struct.isUnion) return this.#union(struct, plan.arm(struct.fields));
    plan.sent.add(struct);
    const samples = plan.within(struct, () => {
      // In a struct that travels both ways, the arrays that the driver fills are for the way back.
      const isFilled = (field: Field): boolean =>
        field.shape.kind === 'count' ? field.shape.arrays.every(isFilled) : field.flow === 'out';
      const unused = struct.isOutput ? struct.fields.filter(isFilled) : [];
      const samples = this.fields(
        struct.fields.filter((field) => !unused.includes(field)),
        false,
      );
      for (const field of unused) samples.set(field, { c: zeroOf(field) } as Sample);
      const { sType } = mock.headers.structs[struct.cName];
      if (!sType) return samples;
      samples.set(struct.fields[0], { c: mock.constants[sType] } as Sample).set(struct.fields[1], this.#chain(struct));
      this.#shareChainedCount(struct, samples);
      return samples;
    });
    const byCName = [...samples].map(([{ c }, sample]) => [c.name, sample] as const);
    const answer = column(byCName, 'answer');
    const js = column(
      [...samples].map(([{ name }, sample]) => [name, sample]),
      'js',
    );
    return { js, c: column(byCName, 'c'), ...(Object.keys(answer).length > 0 && { answer }) };
  }

  /** Where the data is in the chain, the struct's own arrays go and its count is the chained struct's first member. */
  #shareChainedCount(struct: StructType, samples: Samples): void {
    const count = struct.fields.find(({ override }) => override.fromChain);
    const [link] = (samples.get(struct.fields[1]) as Sample).c as Record<string, unknown>[];
    if (!link || count?.shape.kind !== 'count') return;
    const { arrays } = count.shape;
    for (const array of arrays) samples.set(array, { c: null } as Sample);
    samples.set(count, { c: link[mock.headers.structs[link.$type as string].members[2].name] } as Sample);
    const selector = struct.fields.find(({ c }) => c.name === arrays[0].override.neededFor?.selector);
    samples.set(selector as Field, {
      js: 'inline-uniform-block',
      c: mock.constants.VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK,
    });
  }
}
