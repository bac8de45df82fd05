/** The statements that write the members of a struct or the arguments of a command, at `at`. */

import { type Field, type Length, type Model, OBJECT_TYPE, type Path, UnknownShape, type Value } from '../model.ts';
import { innermost, resolvePath, structOf } from '../passes/fields.ts';
import { SCALAR_SIZES, sizeOf } from '../passes/layout.ts';
import { readValue } from './read-fields.ts';
import { block, literal, local, plus, when } from './source.ts';
import { isHidden, isIndispensable, isNullable } from './type-names.ts';
import type { ValueWriters } from './value-writers.ts';

export interface PutContext {
  readonly model: Model;
  readonly writers: ValueWriters;
  readonly owner: string;
  /** All the owner's fields, written here or not. */
  readonly siblings: readonly Field[];
  /** Arguments must be given unless they are optional; members can be left out. */
  readonly isCommand: boolean;
  readonly isFrequent: boolean;
}

/** The variable that says where the data of a pointer is. */
export function blockOf(field: Field): string {
  return `${field.name}At`;
}

/** Where the value at the end of a path was written. */
export function positionOf([head, member]: Path): string {
  return member ? plus(blockOf(head), member.offset) : plus('at', head.offset);
}

/** Reads a length back from the stream, so that a getter cannot give two different answers. */
export function lengthExpression(length: Length): string {
  if (length.kind === 'constant') return String(length.length);
  const path = length.kind === 'derived' ? length.path : [length.field];
  const value = `runtime.stream.memory.u32(${positionOf(path)})`;
  return length.kind === 'derived' && length.divisor > 1 ? `Math.ceil(${value} / ${length.divisor})` : value;
}

/** The word at an offset of the struct or call. */
function wordAt(array: 'i32' | 'f32', offset: number): string {
  return `runtime.stream.${array}[${offset === 0 ? 'at >> 2' : `(at >> 2) + ${offset / 4}`}]`;
}

/** Stores a number's usual values in place: V8 inlines only so many calls into a function, and the rest cost more. */
function quickStore(field: Field): string | undefined {
  const { shape, offset } = field;
  if (shape.kind !== 'value' || shape.value.kind !== 'scalar') return undefined;
  const name = local(field);
  const store = (test: string, array: 'i32' | 'f32'): string =>
    `if (typeof ${name} === 'number' && ${test}) ${wordAt(array, offset)} = ${name};`;
  const { scalar } = shape.value;
  if (scalar === 'f32') return store(`${name} === ${name}`, 'f32');
  if (scalar === 'i32') return store(`(${name} | 0) === ${name}`, 'i32');
  return ['u32', 'u64', 'size'].includes(scalar) ? store(`(${name} & 0x7fffffff) === ${name}`, 'i32') : undefined;
}

/** The condition under which a field, held in `value`, is written and not left zero. Empty if it has to be given. */
export function presenceOf(
  field: Field,
  value: string,
  { siblings, isCommand }: Pick<PutContext, 'siblings' | 'isCommand'>,
): string {
  if (isNullable(field)) return `${value} !== undefined && ${value} !== null`;
  const isStride = siblings.some(({ c }) => c.attributes.stride === field.c.name);
  const isNeeded = isCommand ? !field.isOptional && !isStride : isIndispensable(field);
  return isNeeded ? '' : `${value} !== undefined`;
}

export class FieldWriter {
  readonly #context: PutContext;
  /** The pointers whose data other statements refer to. */
  readonly #located: ReadonlySet<Field>;

  constructor(context: PutContext, located: readonly Field[] = []) {
    this.#context = context;
    const paths = context.siblings.flatMap((field) => this.#pathsOf(field));
    this.#located = new Set([...located, ...paths.filter((path) => path.length > 1).map(([head]) => head)]);
  }

  #where(field: Field): string {
    return `${this.#context.owner}.${field.c.name}`;
  }

  #path(field: Field, path: string): Path {
    return resolvePath(this.#context.siblings, path, this.#where(field));
  }

  #pathsOf(field: Field): Path[] {
    const { shape, override } = field;
    if (override.innerLength) return [this.#path(field, override.innerLength)];
    return 'length' in shape && shape.length.kind === 'derived' ? [shape.length.path] : [];
  }

  /** Writes `fields`. What depends on another field comes after it; `chain` goes before the counts. */
  statements(fields: readonly Field[], chain: readonly string[] = []): string[] {
    const isCounted = ({ shape }: Field): boolean => 'length' in shape && shape.length.kind === 'count';
    const singles = fields.filter((field) => !isHidden(field) && field.shape.kind !== 'count' && !isCounted(field));
    const counts = fields.filter(({ shape }) => shape.kind === 'count');
    return [
      ...singles.filter(({ shape }) => !('length' in shape)).flatMap((field) => this.#single(field)),
      ...chain,
      ...counts.flatMap((count) => this.#counted(count, fields)),
      ...singles.filter(({ shape }) => 'length' in shape).flatMap((field) => this.#ofKnownLength(field)),
      ...fields.flatMap((field) => this.#checks(field)),
    ];
  }

  /** Writes one arm of a union, which is there. */
  arm(field: Field): string[] {
    const write = this.#write(field);
    return when(isNullable(field) ? `${local(field)} !== null` : '', write);
  }

  #arguments(field: Field, position = plus('at', field.offset), value = local(field)): string {
    return `${position}, ${value}, ${literal(field.name)}`;
  }

  #condition(field: Field): string {
    return presenceOf(field, local(field), this.#context);
  }

  #locate(field: Field): string[] {
    return this.#located.has(field) ? [`const ${blockOf(field)} = runtime.nextBlock();`] : [];
  }

  #single(field: Field): string[] {
    const inline = field.c.pointers === 0 ? structOf(field) : undefined;
    if (inline?.sType !== undefined && !isIndispensable(field) && field.shape.kind === 'value') {
      const value = `${local(field)} === undefined ? runtime.EMPTY : ${local(field)}`;
      return [`${this.#context.writers.of(field.shape.value)}(${this.#arguments(field, undefined, value)});`];
    }
    const { selector } = field.c.attributes;
    const quick = this.#context.isFrequent ? quickStore(field) : undefined;
    if (quick) return [quick, `else ${when(this.#condition(field), this.#write(field))[0]}`];
    return [
      ...this.#locate(field),
      ...when(this.#condition(field), selector ? this.#selected(field, selector) : this.#write(field)),
    ];
  }

  #write(field: Field): string[] {
    const { shape, override } = field;
    const { writers } = this.#context;
    const args = this.#arguments(field);
    if (shape.kind === 'callback') {
      return [`runtime.putCallback(${args}, ${plus('at', shape.userData.offset)}, readers.shapeOf${shape.type.name});`];
    }
    if (shape.kind === 'bits') {
      const place = `${args}, ${shape.shift}, ${shape.width}`;
      return [
        shape.value.kind === 'scalar'
          ? `runtime.putBits(${place});`
          : `runtime.putEncodedBits(${place}, ${writers.of(shape.value)});`,
      ];
    }
    if (shape.kind !== 'value') throw new UnknownShape(this.#where(field), 'it cannot be written');
    const { value } = shape;
    if (override.memory) return [`runtime.putMemory(${args}, ${override.memory});`];
    if (value.kind === 'handle') return [`${writers.of({ ...value, isNullable: false })}(${args});`];
    if (value.kind !== 'pointer') return [writers.statement(value, args)];
    const size = sizeOf(value.to);
    if (field.flow === 'out')
      return [`runtime.putOutput(${args}, ${size}, (from, at) => ${readValue(value.to, 'at')});`];
    if (structOf(field)?.override.allocator) return [`runtime.putAllocator(${args});`];
    return [
      `${writers.of(value.to)}(${this.#arguments(field, `runtime.allocate(${plus('at', field.offset)}, ${size})`)});`,
    ];
  }

  /** A union, whose arm must be the one that a sibling selects. */
  #selected(field: Field, selectorName: string): string[] {
    const [selector] = this.#path(field, selectorName);
    const arms = structOf(field)?.fields ?? [];
    if (selector.offset > field.offset) throw new UnknownShape(this.#where(field), 'its selector comes after it');
    const cases = arms.flatMap(({ c }, index) =>
      this.#values(c.attributes.selection?.split(',') ?? []).map((value) => [value, index]),
    );
    const table = `({ ${[...new Map(cases as [number, number][])].map(([value, index]) => `${value}: ${index}`).join(', ')} } as Record<number, number>)`;
    const names = literal(arms.map(({ name }) => name).join(' '));
    return [
      `const arm = ${this.#write(field)[0]}`,
      `const selected = ${table}[runtime.stream.memory.i32(${positionOf([selector])})];`,
      `runtime.checkArm(arm, selected, ${names}, ${literal(field.name)}, ${literal(selector.name)});`,
    ];
  }

  /** Those that an older registry lacks are left out. */
  #values(enumerants: readonly string[]): number[] {
    return enumerants
      .flatMap((name) => this.#context.model.enumerants.get(name) ?? [])
      .map(({ value }) => Number(value));
  }

  /** An expression that writes an array or bytes, and gives their length. */
  #writeArray(field: Field): string {
    const { shape, override, c } = field;
    const { writers } = this.#context;
    const args = this.#arguments(field);
    if (shape.kind === 'bytes') {
      if (override.code) return `runtime.putCode(${args}, ${override.code})`;
      return `runtime.${field.flow === 'out' ? 'putWritableBytes' : 'putBytes'}(${args})`;
    }
    if (shape.kind === 'variant') {
      const options = shape.options.map(
        ({ value, element }) => `${value}: ${writers.of({ kind: 'list', of: element })}`,
      );
      return `runtime.putVariant(${args}, ${positionOf([shape.selector])}, ${literal(shape.selector.name)}, { ${options.join(', ')} })`;
    }
    if (shape.kind !== 'array') throw new UnknownShape(this.#where(field), 'it is not an array');
    if (shape.capacity !== undefined) return `${writers.upTo(shape.element, shape.capacity)}(${args})`;
    if (c.attributes.stride) {
      const stride = positionOf(this.#path(field, c.attributes.stride));
      return `runtime.putStrided(${args}, ${stride}, ${sizeOf(shape.element)}, ${writers.of(shape.element)})`;
    }
    return `${writers.of({ kind: 'list', of: shape.element })}(${args})`;
  }

  /** A count and the arrays that share it. */
  #counted(count: Field, fields: readonly Field[]): string[] {
    if (count.shape.kind !== 'count') return [];
    const arrays = count.shape.arrays.filter((array) => fields.includes(array));
    const isLate = (array: Field): boolean =>
      !!array.override.innerLength || (array.flow === 'out' && array.shape.kind === 'array');
    const early = arrays.filter((array) => !isLate(array)).sort((a, b) => Number(a.isOptional) - Number(b.isOptional));
    const { scalar } = count.shape;
    // No length reaches 2^32, since the stream cannot.
    const putCount = (length: string, key: Field): string =>
      SCALAR_SIZES[scalar] >= 4
        ? `runtime.putWord(${plus('at', count.offset)}, ${length});`
        : this.#context.writers.statement(
            { kind: 'scalar', scalar },
            this.#arguments(key, plus('at', count.offset), length),
          );
    const lines = early.flatMap((array) => this.#locate(array));
    if (early.length === 1 && !count.shape.canBeGiven) {
      lines.push(...when(this.#condition(early[0]), [putCount(this.#writeArray(early[0]), early[0])]));
    } else if (early.length > 0 || count.shape.canBeGiven) {
      const total = `${count.name}Total`;
      const given = `${local(count)} === undefined ? -1 : runtime.givenCount(${local(count)}, ${literal(count.name)})`;
      // The first array that has to be there sets the count.
      const first = count.shape.canBeGiven || this.#condition(early[0]) ? undefined : early[0];
      const start = count.shape.canBeGiven ? given : first ? this.#writeArray(first) : '-1';
      lines.push(
        `${early.length > 0 ? 'let' : 'const'} ${total} = ${start};`,
        ...early.filter((array) => array !== first).flatMap((array) => this.#agree(array, count, total)),
      );
      if (count.override.fromChain)
        lines.push(
          `if (last !== at) ${total} = runtime.agreeIfAny(${total}, runtime.chainedCount(last), 'next', ${literal(count.name)});`,
        );
      lines.push(`if (${total} > 0) ${putCount(total, count.shape.canBeGiven ? count : early[0])}`);
    }
    return [...lines, ...arrays.filter(isLate).flatMap((array) => this.#ofKnownLength(array))];
  }

  #agree(array: Field, count: Field, total: string): string[] {
    const agree = (how: string, length: string): string =>
      `${total} = runtime.${how}(${total}, ${length}, ${literal(array.name)}, ${literal(count.name)});`;
    const condition = this.#condition(array);
    if (array.isOptional) return when(condition, [agree('agreeIfAny', this.#writeArray(array))]);
    return [agree('agree', condition ? `${condition} ? ${this.#writeArray(array)} : 0` : this.#writeArray(array))];
  }

  /** An array whose length is already settled. */
  #ofKnownLength(field: Field): string[] {
    const { shape, override } = field;
    if (!('length' in shape)) return [];
    const length = lengthExpression(shape.length);
    const args = this.#arguments(field);
    const key = literal(field.name);
    if (shape.kind === 'bytes')
      return when(this.#condition(field), [`runtime.checkAtLeast(${this.#writeArray(field)}, ${length}, ${key});`]);
    const element = (shape as { element: Value }).element;
    if (field.flow === 'out') {
      const read = `(from, at) => from.fixedArray(at, count, ${sizeOf(element)}, (from, at) => ${readValue(element, 'at')})`;
      const lines = [`const count = ${length};`, `runtime.putOutput(${args}, count * ${sizeOf(element)}, ${read});`];
      return block(`if (${this.#condition(field) || 'true'})`, lines);
    }
    if (override.innerLength) {
      const path = this.#path(field, override.innerLength);
      const inner = `(i) => runtime.stream.memory.u32(${positionOf(path)} + i * ${sizeOf(innermost(path[0]) as Value)})`;
      return [`runtime.putNested(${args}, ${length}, ${inner}, ${this.#context.writers.of(element)});`];
    }
    const check = field.isOptional ? 'checkLengthIfAny' : 'checkLength';
    return when(this.#condition(field), [`runtime.${check}(${this.#writeArray(field)}, ${length}, ${key});`]);
  }

  #checks(field: Field): string[] {
    const { neededFor, results } = field.override;
    const read = (type: string, name: string): string =>
      `runtime.stream.memory.${type}(${positionOf(this.#path(field, name))})`;
    const countName =
      'length' in field.shape && field.shape.length.kind === 'count' ? field.shape.length.field.c.name : '';
    if (results) {
      const sizes = [read('size', countName), read('u32', results.count), read('size', results.stride)];
      return [`runtime.checkStrided(${sizes.join(', ')}, ${literal(field.name)});`];
    }
    const [objectType] = field.c.attributes.objecttype ? this.#path(field, field.c.attributes.objecttype) : [];
    if (objectType?.c.type === OBJECT_TYPE) {
      return [`runtime.checkObjectType(${local(field)}, ${literal(field.name)}, ${positionOf([objectType])});`];
    }
    if (!neededFor) return [];
    const cases = this.#values(neededFor.values).map((value) => `case ${value}:`);
    const because = literal(`for this ${neededFor.selector}`);
    const [selector] = this.#path(field, neededFor.selector);
    return block(
      `if (${local(field)} === undefined || ${local(field)} === null || (${local(field)} as unknown[]).length === 0)`,
      block(`switch (${wordAt('i32', selector.offset)})`, [
        cases.join(' '),
        `  runtime.missing(${literal(field.name)}, ${because});`,
      ]),
    );
  }
}
