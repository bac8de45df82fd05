/**
 * The statements of a flat method. They accept no more than those of put-fields.ts, write the same bytes, and read
 * each member once. Whatever they do not take ends in `break flat`, or in a fault from the runtime.
 */

import type { Field, Model, Scalar, StructType, Value } from '../../model.ts';
import { sizeOf } from '../../passes/layout.ts';
import { presenceOf } from '../put-fields.ts';
import { block, indent, literal, plus, when, wrap } from '../source.ts';
import { isHidden, isNullable, typedArrayOf } from '../type-names.ts';
import { bitsOf, NAME_SLOTS, type ValueWriters } from '../value-writers.ts';
import { membersOf, takesField } from './shapes.ts';
import type { Contents } from './unpack.ts';

/** A variable that counts words, and bytes from there. */
interface Place {
  readonly base: string;
  readonly offset: number;
}

/** A command or a struct, with the variable that holds each of its fields. */
export interface Owner {
  readonly siblings: readonly Field[];
  readonly isCommand: boolean;
  readonly values: ReadonlyMap<Field, string>;
  readonly place: Place;
}

const LEAVE = 'break flat;';

const shift = ({ base, offset }: Place, bytes: number): Place => ({ base, offset: offset + bytes });
const wordOf = ({ base, offset }: Place): string => plus(base, offset / 4);
const byteOf = ({ base, offset }: Place): string => plus(`${base} * 4`, offset);
const store = (place: Place, value: string): string => `runtime.words[${wordOf(place)}] = ${value};`;

/** `quick` if `test` holds, and otherwise `slow` if the value is there. */
function either(test: string, quick: readonly string[], presence: string, slow: string): string[] {
  const otherwise = `else ${when(presence, [slow])[0]}`;
  return quick.length === 1 ? [`if (${test}) ${quick[0]}`, otherwise] : block(`if (${test})`, quick, `} ${otherwise}`);
}

export class FlatFields {
  /** Whether lists of prepared structs are always copied into the record, and never pointed to. */
  copiesRows = false;
  readonly #model: Model;
  readonly #writers: ValueWriters;
  readonly #unpacked: ReadonlyMap<string, Contents>;
  #variables = 0;

  /** `unpacked` has the lists and structs that a front has already taken apart, by their variables. */
  constructor(model: Model, writers: ValueWriters, unpacked: ReadonlyMap<string, Contents> = new Map()) {
    this.#unpacked = unpacked;
    this.#model = model;
    this.#writers = writers;
  }

  all(fields: readonly Field[], owner: Owner): string[] {
    const isCounted = ({ shape }: Field): boolean => 'length' in shape && shape.length.kind === 'count';
    const singles = fields.filter((field) => takesField(field) && field.shape.kind !== 'count' && !isCounted(field));
    return [
      ...fields.filter((field) => !takesField(field)).map((field) => `if (${this.#presence(field, owner)}) ${LEAVE}`),
      ...singles.flatMap((field) => this.#single(field, owner, this.#presence(field, owner))),
      ...fields.flatMap((field) => this.#counted(field, fields, owner)),
      ...fields.flatMap((field) => this.#needed(field, owner)),
    ];
  }

  #variable(name: string): string {
    return `${name}_${++this.#variables}`;
  }

  #pointTo(place: Place, target: string): string[] {
    const [low, high] = this.#writers.origin();
    return [store(place, `${low} + (${target} << 2)`), store(shift(place, 4), high)];
  }

  #presence(field: Field, owner: Owner): string {
    const name = owner.values.get(field) as string;
    return this.#unpacked.has(name) ? '' : presenceOf(field, name, owner);
  }

  #single(field: Field, { values, place }: Owner, presence: string): string[] {
    const { value } = field.shape as { value: Value };
    // One that is left out still needs its sType, which the general method writes.
    const isTyped = value.kind === 'struct' && value.type.sType !== undefined;
    return this.#value(value, values.get(field) as string, shift(place, field.offset), isTyped ? '' : presence);
  }

  #value(value: Value, name: string, place: Place, presence: string): string[] {
    const general = (): string => this.#writers.statement(value, `${byteOf(place)}, ${name}, ''`);
    switch (value.kind) {
      case 'scalar':
        return this.#scalar(value.scalar, name, place, presence, general);
      case 'enum':
      case 'flags': {
        const type = bitsOf(value);
        if (type.isNumeric || type.values.length === 0)
          return either(this.#isSmall(name), [store(place, name)], presence, general());
        const [recent, first] = this.#writers.recentNames(type);
        const slot = `${first} + (${name}.length & ${NAME_SLOTS - 1})`;
        const high = type.isWide ? [store(shift(place, 4), `runtime.recentHigh[${slot}]`)] : [];
        const halves = [store(place, `runtime.recentLow[${slot}]`), ...high];
        const slow = `${recent}.${value.kind === 'enum' ? 'putOne' : 'putAny'}(${wordOf(place)}, ${name});`;
        return either(
          `typeof ${name} === 'string' && runtime.recentNames[${slot}] === ${name}`,
          halves,
          presence,
          slow,
        );
      }
      case 'handle': {
        const { state: checked } = this.#unpacked.get(name) ?? {};
        const state = checked ?? this.#variable('state');
        const halves = (from: string) => [store(place, `${from}.low`), store(shift(place, 4), `${from}.high`)];
        if (checked) return halves(`(${state} as runtime.HandleState)`);
        return when(presence, [
          `const ${state} = (${name} as vk.Handle)[STATE];`,
          `if (${state}.key !== scope + ${this.#writers.kindIdOf(value.type)}) ${LEAVE}`,
          ...halves(state),
        ]);
      }
      case 'struct':
        if (this.#unpacked.has(name)) return this.#members(value.type, name, place);
        return this.#structOr(
          name,
          this.#members(value.type, name, place),
          presence,
          this.#prepared('copyPrepared', place, name, value.type),
        );
      case 'pointer': {
        const start = this.#variable('at');
        if (value.to.kind !== 'struct') {
          const room = this.#allocate(start, String(Math.ceil(sizeOf(value.to) / 8) * 2), place);
          return when(this.#unpacked.has(name) ? '' : presence, [
            ...room,
            ...this.#value(value.to, name, { base: start, offset: 0 }, ''),
          ]);
        }
        const { type } = value.to;
        const plain = [
          ...this.#allocate(start, String(Math.ceil(type.size / 8) * 2), place),
          ...this.#members(type, name, { base: start, offset: 0 }),
        ];
        if (this.#unpacked.has(name)) return plain;
        return this.#structOr(name, plain, presence, this.#prepared('pointToPrepared', place, name, type));
      }
      case 'fixed':
        return when(this.#unpacked.has(name) ? '' : presence, this.#fixed(value.of, value.length, name, place));
      default:
        throw new Error(`a flat method cannot write a ${value.kind}`);
    }
  }

  #isSmall(name: string): string {
    return `typeof ${name} === 'number' && (${name} & 0x7fffffff) === ${name}`;
  }

  #scalar(scalar: Scalar, name: string, place: Place, presence: string, general: () => string): string[] {
    const number = (test: string, quick: string) =>
      either(`typeof ${name} === 'number' && ${test} === ${name}`, [quick], presence, LEAVE);
    switch (scalar) {
      case 'u32':
        return number(`${name} >>> 0`, store(place, name));
      case 'i32':
        return number(`(${name} | 0)`, store(place, name));
      case 'f32':
        return number(name, `runtime.floats[${wordOf(place)}] = ${name};`);
      case 'bool':
        return either(`typeof ${name} === 'boolean'`, [store(place, `${name} ? 1 : 0`)], presence, LEAVE);
      case 'u64':
      case 'size':
        return either(this.#isSmall(name), [store(place, name)], presence, general());
      default:
        return when(presence, [general()]);
    }
  }

  #prepared(helper: string, place: Place, name: string, { name: struct }: StructType, more = ''): string {
    return `runtime.${helper}(${wordOf(place)}, ${name}, (${name} as runtime.MaybePrepared)?.[ENCODED], ${literal(struct)}${more})`;
  }

  #structOr(
    name: string,
    plain: readonly string[],
    presence: string,
    prepared: string,
    between: readonly string[] = [],
  ): string[] {
    const otherwise = [...between, `else if (!${prepared}) ${LEAVE}`];
    const isPlain = `(${name} as object).constructor === runtime.stream.plain`;
    return when(presence, [...block(`if (${isPlain})`, plain, `} ${otherwise[0]}`), ...otherwise.slice(1)]);
  }

  #members(struct: StructType, name: string, place: Place): string[] {
    const fields = membersOf(struct);
    const { members } = this.#unpacked.get(name) ?? {};
    const sType = struct.sType === undefined ? [] : [store(place, String(struct.sType))];
    if (members)
      return [...sType, ...this.all(fields, { siblings: struct.fields, isCommand: false, values: members, place })];
    const values = new Map(
      fields.filter((field) => !isHidden(field)).map((field) => [field, this.#variable(field.name)]),
    );
    const next = struct.sType === undefined ? undefined : this.#variable('next');
    const bindings = [
      ...(next ? [`next: ${next}`] : []),
      ...[...values].map(([field, variable]) => `${field.name}: ${variable}`),
    ];
    const lines = wrap(bindings, ', ', 90);
    const from = `} = ${name} as runtime.Members;`;
    const read =
      lines.length === 1
        ? [`const { ${lines[0]} ${from}`]
        : ['const {', ...indent(lines.map((line) => `${line},`)), from];
    const owner = { siblings: struct.fields, isCommand: false, values, place };
    if (struct.isUnion) return [...read, ...this.#arms(owner)];
    const head = next ? [`if (${next} !== undefined && ${next} !== null) ${LEAVE}`, ...sType] : [];
    return [...read, ...head, ...this.all(fields, owner)];
  }

  #arms(owner: Owner): string[] {
    const arms = [...owner.values];
    const given = arms.map(([, name]) => `(${name} === undefined ? 0 : 1)`).join(' + ');
    const write = ([field, name]: [Field, string]): string[] => {
      const presence = `${name} !== undefined${isNullable(field) ? ` && ${name} !== null` : ''}`;
      return takesField(field)
        ? when(`${name} !== undefined`, this.#single(field, owner, isNullable(field) ? presence : ''))
        : [`if (${presence}) ${LEAVE}`];
    };
    return [`if (${given} !== 1) ${LEAVE}`, ...arms.flatMap(write)];
  }

  /** Gives `start` that many words after the record so far, and writes the pointer to them. */
  #allocate(start: string, words: string, pointer: Place): string[] {
    return [
      `const ${start} = end;`,
      `end += ${words};`,
      `if (end > runtime.RECORDS_END) ${LEAVE}`,
      ...this.#pointTo(pointer, start),
    ];
  }

  #checkList(element: Value, name: string): string {
    const typed = typedArrayOf(element);
    return `if (!Array.isArray(${name})${typed ? ` && !runtime.isTyped(${name}, ${literal(typed)})` : ''}) ${LEAVE}`;
  }

  #element(element: Value, item: string, place: Place): string[] {
    return this.#value(element, item, place, element.kind === 'handle' && element.isNullable ? `${item} !== null` : '');
  }

  #fixed(element: Value, length: number, name: string, place: Place): string[] {
    const { items } = this.#unpacked.get(name) ?? {};
    if (items)
      return items.flatMap((item, index) => this.#element(element, item, shift(place, index * sizeOf(element))));
    const elements = Array.from({ length }, (_, index) => {
      const item = this.#variable('item');
      return [
        `const ${item} = (${name} as unknown[])[${index}];`,
        ...this.#element(element, item, shift(place, index * sizeOf(element))),
      ];
    });
    return [
      this.#checkList(element, name),
      `if ((${name} as unknown[]).length !== ${length}) ${LEAVE}`,
      ...elements.flat(),
    ];
  }

  /** Writes an array or bytes, and declares `length`. */
  #list(field: Field, name: string, pointer: Place, length: string): string[] {
    const { shape } = field;
    if (shape.kind !== 'array') {
      return [
        `const ${length} = runtime.copyBytes(end, ${name});`,
        `if (${length} < 0) ${LEAVE}`,
        ...this.#pointTo(pointer, 'end'),
        `end += ((${length} + 7) >> 3) << 1;`,
      ];
    }
    const { element } = shape;
    const size = sizeOf(element);
    const [start, index, item] = ['at', 'index', 'item'].map((each) => this.#variable(each));
    const single = this.#unpacked.get(name);
    if (single?.items) {
      const lines = [
        `const ${start} = end;`,
        `end += ${Math.ceil(size / 8) * 2};`,
        ...this.#pointTo(pointer, start),
        ...this.#element(element, single.items[0], { base: start, offset: 0 }),
      ];
      return [
        `const ${length}: number = ${single.length ? `${single.length} as number` : 1};`,
        ...when(single.length ? `${length} > 0` : '', lines),
      ];
    }
    const words = size % 8 === 0 ? `${length} * ${size / 4}` : `((${length} * ${size} + 7) >> 3) << 1`;
    const place = { base: size % 4 === 0 ? this.#variable('at') : '', offset: 0 };
    const write = (): string[] => {
      if (element.kind !== 'struct') return this.#element(element, item, place);
      const row = this.#prepared('pointToRow', pointer, item, element.type, `, ${name}, ${length}`);
      const copy = this.#prepared('copyPrepared', place, item, element.type);
      const orRow = this.copiesRows ? [] : [`else if (${index} === 0 && ${row}) break;`];
      return this.#structOr(item, this.#members(element.type, item, place), '', copy, orRow);
    };
    const body = place.base
      ? [`const ${place.base} = ${start} + ${index}${size === 4 ? '' : ` * ${size / 4}`};`, ...write()]
      : [this.#writers.statement(element, `${start} * 4 + ${index} * ${size}, ${item}, ''`)];
    const loop = block(`for (let ${index} = 0; ${index} < ${length}; ${index}++)`, [
      `const ${item}: unknown = (${name} as unknown[])[${index}];`,
      ...body,
    ]);
    return [
      this.#checkList(element, name),
      `const ${length} = (${name} as unknown[]).length;`,
      `if ((${length} & 0xffff) !== ${length}) ${LEAVE}`,
      ...block(`if (${length} > 0)`, [...this.#allocate(start, words, pointer), ...loop]),
    ];
  }

  /** A count and the arrays that share it. One that may be left out may also be empty. */
  #counted(count: Field, fields: readonly Field[], owner: Owner): string[] {
    if (count.shape.kind !== 'count') return [];
    const { values, place } = owner;
    const arrays = count.shape.arrays.filter((array) => fields.includes(array));
    const write = (array: Field, after: (length: string) => string[]): string[] => {
      const length = this.#variable('length');
      const lines = this.#list(array, values.get(array) as string, shift(place, array.offset), length);
      const empty = array.override.neededFor ? [`if (${length} === 0) ${LEAVE}`] : [];
      return when(this.#presence(array, owner), [...lines, ...empty, ...after(length)]);
    };
    const putCount = (length: string) => [store(shift(place, count.offset), length)];
    if (arrays.length === 1 && !count.shape.canBeGiven) return takesField(arrays[0]) ? write(arrays[0], putCount) : [];
    const total = this.#variable('total');
    const given = values.get(count) as string;
    const agree = (length: string): string[] => [
      `if (${total} >= 0 && ${total} !== ${length}) ${LEAVE}`,
      `${total} = ${length};`,
    ];
    const each = (array: Field): string[] => {
      const presence = this.#presence(array, owner);
      const absent = !array.isOptional && presence ? block(`if (!(${presence}))`, agree('0')) : [];
      if (!takesField(array)) return absent;
      return [
        ...write(array, (length) => (array.isOptional ? block(`if (${length} > 0)`, agree(length)) : agree(length))),
        ...absent,
      ];
    };
    return [
      `let ${total}: number = -1;`,
      ...(count.shape.canBeGiven
        ? either(this.#isSmall(given), [`${total} = ${given};`], `${given} !== undefined`, LEAVE)
        : []),
      ...arrays.flatMap(each),
      `if (${total} > 0) ${putCount(total)[0]}`,
    ];
  }

  /** An array that has to be there when a sibling has certain values. */
  #needed(field: Field, { siblings, place, values }: Owner): string[] {
    const { neededFor } = field.override;
    if (!neededFor) return [];
    const selector = siblings.find(({ c }) => c.name === neededFor.selector) as Field;
    const cases = neededFor.values
      .flatMap((name) => this.#model.enumerants.get(name) ?? [])
      .map(({ value }) => `case ${value}:`);
    const check = block(`switch (runtime.words[${wordOf(shift(place, selector.offset))}])`, [
      cases.join(' '),
      `  ${LEAVE}`,
    ]);
    return block(`if (${values.get(field)} === undefined || ${values.get(field)} === null)`, check);
  }
}
