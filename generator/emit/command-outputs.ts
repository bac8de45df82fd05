/** What a command returns: how its outputs are given room, how they are read, and their types. */

import { type Command, type Field, type HandleType, type StructType, UnknownShape, type Value } from '../model.ts';
import { innermost, resolvePath, structOf } from '../passes/fields.ts';
import { sizeOf } from '../passes/layout.ts';
import { blockOf, lengthExpression } from './put-fields.ts';
import {
  countSize,
  elementReader,
  embeddedArrays,
  hasEmbeddedArrays,
  prepareArray,
  prepareValue,
  readCount,
  readPointed,
  readWithChain,
} from './read-fields.ts';
import { list, literal, local, plus } from './source.ts';
import { arrayOf, outputArray, outputName, outputType, readableExtenders, withAnyChain } from './type-names.ts';

export interface Output {
  readonly name: string;
  readonly type: string;
  readonly prepare: readonly string[];
  readonly read: string;
  /** How many elements, for an array whose length is known before the call. */
  readonly count?: string;
}

function isEnumerated({ shape }: Field): boolean {
  return 'length' in shape && shape.length.kind === 'count' && shape.length.field.flow === 'out';
}

/** Bytes whose size the caller chooses are an argument, though the driver writes them. */
export function isOutput(field: Field): boolean {
  return field.flow !== 'in' && field.shape.kind !== 'count' && (field.shape.kind !== 'bytes' || isEnumerated(field));
}

/** The struct, and the elements of the arrays that it or its chain gets filled with. */
function structsWithin(struct: StructType | undefined): StructType[] {
  if (!struct) return [];
  const arrays = [struct, ...readableExtenders(struct)].flatMap(embeddedArrays);
  return [struct, ...arrays.flatMap((field) => structsWithin(structOf(field)))];
}

function handlesWithin(value: Value | undefined): HandleType[] {
  if (value?.kind === 'handle') return [value.type];
  if (value?.kind !== 'struct') return [];
  const fields = [value.type, ...readableExtenders(value.type)].flatMap((struct) => struct.fields);
  return fields.flatMap((field) => (structOf(field)?.extenders.length ? [] : handlesWithin(innermost(field))));
}

export class CommandOutputs {
  readonly #command: Command;
  readonly fields: readonly Field[];
  /** The structs whose chains the user can ask for. */
  readonly chainBases: readonly StructType[];
  readonly needsQuery: boolean;
  /** The handles among its outputs, and which of them it creates. */
  readonly handles: readonly HandleType[];
  readonly creates: HandleType | undefined;
  /** It creates several objects, and can fail for some while making the others. */
  readonly isPartial: boolean;

  constructor(command: Command) {
    this.#command = command;
    this.fields = command.fields.filter(isOutput);
    const asked = this.fields.filter(({ flow }) => flow === 'out').flatMap((field) => structsWithin(structOf(field)));
    this.chainBases = [...new Set(asked)].filter((struct) => readableExtenders(struct).length > 0);
    const takesRounds = (field: Field): boolean => {
      const struct = structOf(field);
      return isEnumerated(field) || field.shape.kind === 'choice' || (!!struct && hasEmbeddedArrays(struct));
    };
    this.needsQuery = this.chainBases.length > 0 || this.fields.some(takesRounds);
    this.handles = this.fields.flatMap((field) => handlesWithin(innermost(field)));
    const isGetter = /^vk(Get|Enumerate|Export)/.test(command.cName);
    this.creates = isGetter ? undefined : this.handles.find(({ destroyer }) => destroyer);
    this.isPartial = !!this.creates && command.successCodes.length > 1;
    if (isGetter) this.#checkBorrowed();
  }

  /** A query that returned a destroyable handle would leave nobody to destroy it, unless its owner is known. */
  #checkBorrowed(): void {
    for (const field of this.fields.filter(({ flow, override }) => flow === 'out' && !override.owner)) {
      const owned = handlesWithin(innermost(field)).find(({ destroyer }) => destroyer);
      if (owned)
        throw new UnknownShape(`${this.#command.cName}.${field.c.name}`, `who owns its ${owned.cName} is not given`);
    }
  }

  /** Whether it makes one object that belongs to its receiver, which needs no notes. */
  get isPlainCreation(): boolean {
    const [field] = this.fields;
    return (
      !!this.creates &&
      this.creates.parent === this.#command.receiver &&
      field.shape.kind === 'value' &&
      !structOf(field)
    );
  }

  queryStatement(): string[] {
    if (!this.needsQuery) return [];
    const chain = this.chainBases.length > 0 ? `chain, ${list(this.chainBases.map(({ name }) => name))}` : '';
    return [`const query = new runtime.Query(${chain});`];
  }

  outputs(): Output[] {
    const counts = new Set<Field>();
    return this.fields.map((field) => {
      const { shape } = field;
      if (shape.kind === 'choice') return this.#choice(field, shape.options);
      if (shape.kind === 'value' && shape.value.kind === 'pointer') return this.#single(field, shape.value.to);
      if ('length' in shape && shape.length.kind === 'count' && isEnumerated(field)) {
        const isFirst = !counts.has(shape.length.field);
        counts.add(shape.length.field);
        return this.#enumerated(field, shape.length.field, isFirst);
      }
      if (shape.kind === 'array') return this.#array(field, shape.element, lengthExpression(shape.length));
      throw new UnknownShape(`${this.#command.cName}.${field.c.name}`, 'it is an output of an unknown kind');
    });
  }

  #typeOf(value: Value, field: Field): string {
    if (value.kind === 'handle')
      return outputType({ ...value, isNullable: this.isPartial || field.override.nullable === true });
    if (field.flow === 'inout' || value.kind !== 'struct' || !this.chainBases.includes(value.type))
      return withAnyChain(value);
    return `vk.Chained<vk.${outputName(value.type)}, vk.${value.type.name}Chain, Name>`;
  }

  #read(value: Value, position: string): string {
    if (value.kind !== 'handle' || value.type !== this.creates) return readWithChain(value, position);
    const { receiver, cName } = this.#command;
    const { name, parent } = value.type;
    const owner = !receiver
      ? 'undefined'
      : parent === receiver
        ? 'this[STATE]'
        : `runtime.ownerOfKind(kinds.${parent?.name})`;
    const args = `from, ${position}, kinds.${name}, ${owner}`;
    return this.isPartial
      ? `runtime.createdOrNull<vk.${name}>(${args})`
      : `runtime.created<vk.${name}>(${args}, ${literal(cName)})`;
  }

  #single(field: Field, value: Value): Output {
    const pointer = plus('at', field.offset);
    const position = blockOf(field);
    const output = { name: field.name, type: this.#typeOf(value, field) };
    const { countedBy } = field.override;
    if (countedBy) {
      const counts = blockOf(resolvePath(this.#command.fields, countedBy, this.#command.cName)[0]);
      const prepare = `(at) => { ${prepareValue(value, 'at').join(' ')} }`;
      const read = `from.follow(${pointer}, ${sizeOf(value)}, ${elementReader(value)})`;
      return { ...output, prepare: [`query.afterCounts(${pointer}, ${counts}, ${sizeOf(value)}, ${prepare});`], read };
    }
    // The writer of an input has given it its room, its sType and its chain.
    if (field.flow === 'inout') return { ...output, prepare: [], read: this.#read(value, position) };
    const prepare = [
      `const ${position} = runtime.allocate(${pointer}, ${sizeOf(value)});`,
      ...prepareValue(value, position),
    ];
    const read = this.#read(value, position);
    if (value.kind !== 'handle' || value.type === this.creates || field.override.nullable)
      return { ...output, prepare, read };
    return { ...output, prepare, read: `runtime.found<vk.${value.type.name}>(${read}, kinds.${value.type.name})` };
  }

  #array(field: Field, element: Value, length: string): Output {
    const position = blockOf(field);
    const count = `${field.name}Count`;
    const size = sizeOf(element);
    const prepare = [`const ${count} = ${length};`];
    if (field.flow === 'out')
      prepare.push(`const ${position} = runtime.allocateArray(${plus('at', field.offset)}, ${count} * ${size});`);
    const steps = prepareValue(element, `${position} + i * ${size}`);
    if (steps.length > 0) prepare.push(`for (let i = 0; i < ${count}; i++) { ${steps.join(' ')} }`);
    const read = `from.fixedArray(${position}, ${count}, ${size}, (from, at) => ${this.#read(element, 'at')})`;
    return { name: field.name, type: arrayOf(this.#typeOf(element, field)), prepare, read, count };
  }

  #enumerated(field: Field, count: Field, isFirst: boolean): Output {
    const pointer = plus('at', field.offset);
    const prepare = isFirst
      ? [`const ${blockOf(count)} = runtime.allocate(${plus('at', count.offset)}, ${countSize(count)});`]
      : [];
    prepare.push(prepareArray(field, pointer, count, blockOf(count)));
    const type =
      field.shape.kind === 'array'
        ? outputArray(field.shape.element, this.#typeOf(field.shape.element, field))
        : 'Uint8Array';
    return { name: field.name, type, prepare, read: readPointed(field, pointer, readCount(count, blockOf(count))) };
  }

  #choice(field: Field, options: readonly StructType[]): Output {
    const pointer = plus('at', field.offset);
    const types = options.map((struct) => `${struct.name}: vk.${outputName(struct)}`);
    const prepare = [
      `query.choice(${pointer}, ${local(field)}, ${literal(field.name)}, ${literal(this.#command.cName)});`,
    ];
    return {
      name: field.name,
      type: `{ ${types.join('; ')} }[Name]`,
      prepare,
      read: `runtime.readChoice(from, ${pointer})`,
    };
  }
}
