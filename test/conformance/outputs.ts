/** Generates what a driver writes, with the JavaScript value that the binding should make of it. */

import type * as vk from 'vulkan-ts';
import type { EnumType, Field, Scalar, StructType, Value } from '../../generator/model.ts';
import { structOf } from '../../generator/passes/fields.ts';
import { headersAreOlder, mock } from './api.ts';
import { type Enumerant, enumerantsOf } from './draw.ts';
import { anything, compare, including, satisfying } from './expected.ts';
import { column, type Plan, type Sample, selectionOf } from './plan.ts';
import { tableOf } from './tables.ts';
import { classOf } from './world.ts';

/** Larger than any value of any enum. */
const UNKNOWN_ENUM_VALUE = 0x7ffffff0;

const isByte = (value: Value) => value.kind === 'scalar' && value.scalar === 'u8';
const leaf = (answer: unknown, js = answer): Sample => ({ js, answer, c: anything });

function nameOf(type: EnumType, { value, names }: Enumerant): unknown {
  if (type.isNumeric) return Number(value);
  if (!headersAreOlder) return names[0];
  // A value may have been renamed since. The tables have a test of their own.
  return tableOf(type.cName)?.nameOf(type.isWide ? value : Number(value)) ?? names[0];
}

export class Outputs {
  readonly #plan: Plan;
  /** The structs that the call asks to have chained. */
  requested: readonly StructType[] = [];
  /** The handles that came back. */
  readonly handles: vk.Handle[] = [];

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  scalar(scalar: Scalar): Sample {
    const { draw } = this.#plan;
    const value = draw.scalar(scalar);
    if (scalar === 'bool') return leaf(value, value === 1);
    if (scalar !== 'size') return leaf(value);
    if (draw.chance(0.1)) return leaf(2n ** 64n - 1n, Infinity);
    return leaf(Number(BigInt.asUintN(53, value as bigint)));
  }

  #enum(type: EnumType, limit: bigint): Sample {
    const { draw } = this.#plan;
    const known = enumerantsOf(type).filter(({ value }) => value < limit);
    if (known.length === 0) return leaf(0, anything);
    if (!type.isFlags && limit > UNKNOWN_ENUM_VALUE && draw.chance(0.05)) return leaf(UNKNOWN_ENUM_VALUE);
    const enumerant = draw.oneOf(known);
    return leaf(enumerant.value, nameOf(type, enumerant));
  }

  #flags(type: EnumType, limit: bigint): Sample {
    const single = enumerantsOf(type).filter(
      ({ value }) => value > 0n && value < limit && (value & (value - 1n)) === 0n,
    );
    const bits = this.#plan.draw.someOf(single, 4).sort((a, b) => Number(a.value - b.value));
    const mask = bits.reduce((sum, { value }) => sum | value, 0n);
    return leaf(
      mask,
      bits.map((bit) => nameOf(type, bit)),
    );
  }

  list(element: Value, length: number): Sample {
    const { draw } = this.#plan;
    if (isByte(element)) return leaf(draw.bytes(length));
    const items = draw.times(length, () => this.value(element, true));
    return {
      js: items.map(({ js }) => js),
      answer: items.map(({ answer }) => answer),
      c: length === 0 ? anything : including(items.map(({ c }) => c)),
    };
  }

  value(value: Value, hasChain = false, limit = 2n ** 64n): Sample {
    const { draw } = this.#plan;
    switch (value.kind) {
      case 'scalar':
        return this.scalar(value.scalar);
      case 'enum':
        return this.#enum(value.type, limit);
      case 'flags':
        return this.#flags(value.type.bits, limit);
      case 'handle': {
        const raw = draw.address();
        const isRight = (actual: vk.Handle) => actual instanceof classOf(value.type) && this.handles.push(actual) > 0;
        return leaf(
          raw,
          satisfying(`the ${value.type.name} ${raw}`, (actual: vk.Handle) => isRight(actual) && actual.handle === raw),
        );
      }
      case 'struct':
        return this.struct(value.type, hasChain);
      case 'string':
        return leaf(draw.string());
      case 'fixedString':
        return leaf(draw.string(value.capacity));
      case 'fixed':
        return this.list(value.of, value.length);
      case 'pointer':
        return this.value(value.to, true);
      case 'list':
        throw new Error('an output cannot be a list of unknown length');
      default:
        return leaf(draw.address());
    }
  }

  /** `lengths` holds those of the counts that are settled, and gains the others. */
  field(field: Field, lengths: Map<Field, number>): Sample {
    const { shape } = field;
    const plan = this.#plan;
    const pinned = plan.pins.get(field.c.name);
    if (pinned) return leaf(pinned.js);
    if (shape.kind === 'value') {
      const sample = this.value(shape.value);
      // What the driver points to is not there until it answers.
      return field.c.isConst ? { ...sample, c: anything } : sample;
    }
    if (shape.kind === 'bits') {
      if (shape.value.kind !== 'scalar') return this.value(shape.value, false, 2n ** BigInt(shape.width));
      return leaf((plan.draw.scalar('u32') as number) % 2 ** shape.width);
    }
    if ((shape.kind !== 'array' && shape.kind !== 'bytes') || shape.length.kind === 'constant') {
      throw new Error(`no output can be generated for ${field.c.name}`);
    }
    const count = shape.length.kind === 'derived' ? (shape.length.path.at(-1) as Field) : shape.length.field;
    const capacity = (shape.kind === 'array' && shape.capacity) || Infinity;
    const drawn = () => Math.min(capacity, plan.length(!plan.isOnRoute(field)));
    const length = lengths.get(count) ?? (plan.pins.get(count.c.name)?.js as number | undefined) ?? drawn();
    lengths.set(count, length);
    const sample = shape.kind === 'bytes' ? leaf(plan.draw.bytes(length)) : this.list(shape.element, length);
    if (sample.answer instanceof Uint8Array && (field.c.isConst || capacity < Infinity))
      sample.answer = [...sample.answer];
    return field.c.isConst || shape.length.kind === 'elsewhere' ? { ...sample, c: anything } : sample;
  }

  #members(struct: StructType, fields: readonly Field[]): Sample {
    const samples = new Map<Field, Sample>();
    const lengths = new Map<Field, number>();
    for (const field of fields.filter(({ c }) => c.attributes.selector)) {
      const union = structOf(field) as StructType;
      const arm = this.#plan.arm(union.fields);
      const selector = fields.find(({ c }) => c.name === field.c.attributes.selector) as Field;
      this.#plan.received.add(union);
      const { js, answer } = this.#members(union, [arm]);
      samples.set(field, leaf(answer, js)).set(selector, this.#selector(selector, selectionOf(arm)[0]));
    }
    for (const field of fields) {
      if (!samples.has(field) && !['sType', 'next', 'count'].includes(field.shape.kind)) {
        samples.set(field, this.field(field, lengths));
      }
    }
    const byCName = [...samples].map(([{ c }, sample]) => [c.name, sample] as const);
    const { sType } = mock.headers.structs[struct.cName];
    return {
      js: column(
        [...samples].map(([{ name }, sample]) => [name, sample]),
        'js',
      ),
      answer: column(byCName, 'answer'),
      c: including({ ...column(byCName, 'c'), ...(sType && { sType: mock.constants[sType] }) }),
    };
  }

  #selector({ shape }: Field, cName: string): Sample {
    const { type } = (shape as { value: { type: EnumType } }).value;
    const enumerant = enumerantsOf(type).find(({ value }) => value === BigInt(mock.constants[cName])) as Enumerant;
    return leaf(enumerant.value, nameOf(type, enumerant));
  }

  struct(struct: StructType, hasChain = false): Sample {
    const plan = this.#plan;
    plan.received.add(struct);
    const sample = plan.within(struct, () => this.#members(struct, struct.fields));
    if (!hasChain || struct.sType === undefined) return sample;
    const links = this.requested
      .filter((link) => link.extends.includes(struct))
      .map((link) => [link, this.struct(link)] as const);
    const next = Object.fromEntries(links.map(([link, { js }]) => [link.name, js]));
    const pNext = Object.fromEntries(links.map(([link, { answer }]) => [link.cName, answer]));
    // A struct that nothing extends in the headers may have gained a chain since.
    const mayHaveNext = headersAreOlder
      ? (actual: unknown, path: string) => compare(actual ?? {}, {}, path)
      : undefined;
    return {
      js: { ...(sample.js as object), next: struct.extenders.length > 0 ? next : mayHaveNext },
      answer: { ...(sample.answer as object), pNext },
      c: sample.c,
    };
  }
}
