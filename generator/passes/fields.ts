/** Decides the shape of every member and parameter. Whatever fits no rule stops the generator. */

import {
  type CallbackType,
  type Field,
  type Length,
  type Path,
  type Shape,
  UnknownShape,
  type Value,
} from '../model.ts';
import { memberName } from '../naming.ts';
import { overrideFor } from '../overrides.ts';
import { type Declaration, parseCallbackParameters, type RawType } from '../parse.ts';
import { listOf } from '../xml.ts';
import { numberOf } from './constants.ts';
import type { Base, TypeTable } from './types.ts';

/** Whose fields are being classified. */
export interface Owner {
  readonly cName: string;
  readonly kind: 'struct' | 'union' | 'command';
}

/** The field that a C path such as `pInfo->size` leads to, with the one it goes through. */
export function resolvePath(fields: readonly Field[], path: string, where: string): Path {
  const [head, member] = path.split('->');
  const field = fields.find(({ c }) => c.name === head);
  if (field && member === undefined) return [field];
  const inner = field && structOf(field)?.fields.find(({ c }) => c.name === member);
  if (!field || !inner) throw new UnknownShape(where, `it refers to ${path}, which is not there`);
  return [field, inner];
}

/** The value that a field holds, points to, or has an array of. */
export function innermost({ shape }: Field): Value | undefined {
  let value = 'value' in shape ? shape.value : shape.kind === 'array' ? shape.element : undefined;
  while (value?.kind === 'pointer' || value?.kind === 'list' || value?.kind === 'fixed') {
    value = value.kind === 'pointer' ? value.to : value.of;
  }
  return value;
}

export function structOf(field: Field): Extract<Value, { kind: 'struct' }>['type'] | undefined {
  const value = innermost(field);
  return value?.kind === 'struct' ? value.type : undefined;
}

export class FieldClassifier {
  readonly callbacks: CallbackType[] = [];
  readonly #types: TypeTable;
  /** Gives a struct its fields, for a rule that has to look inside it. */
  readonly #fieldsOf: (struct: string) => Field[];

  constructor(types: TypeTable, fieldsOf: (struct: string) => Field[]) {
    this.#types = types;
    this.#fieldsOf = fieldsOf;
  }

  classify(owner: Owner, declarations: readonly Declaration[]): Field[] {
    const fields = declarations.map((c): Field => {
      const override = overrideFor(owner.cName, c.name);
      const isOptional = listOf(c.attributes.optional)[0] === 'true';
      return { c, override, name: memberName(c.name), offset: 0, shape: { kind: 'next' }, flow: 'in', isOptional };
    });
    for (const field of fields) {
      if (fields.some((other) => other.c.pointers < field.c.pointers && other.name === field.name))
        field.name = field.c.name;
      field.shape = this.#shape(owner, field, fields);
      field.flow = flowOf(owner, field);
    }
    for (const field of fields) {
      if (field.shape.kind === 'callback') field.shape.userData.shape = { kind: 'userData' };
      markCount(field, `${owner.cName}.${field.c.name}`);
    }
    for (const field of fields) settleCount(field);
    return fields;
  }

  #shape(owner: Owner, field: Field, fields: Field[]): Shape {
    const { c, override } = field;
    const where = `${owner.cName}.${c.name}`;
    if (owner.kind === 'struct' && c.name === 'sType' && field === fields[0]) return { kind: 'sType' };
    if (owner.kind === 'struct' && c.name === 'pNext' && field === fields[1]) return { kind: 'next' };
    if (override.choice) {
      const known = override.choice.filter((name) => this.#types.registry.providers.has(name));
      return { kind: 'choice', options: known.map((name) => this.#types.struct(name, where)) };
    }
    if (override.memory) return { kind: 'value', value: { kind: 'memory' } };
    if (overrideFor(c.type).trampoline) return this.#callback(c.type, resolvePath(fields, 'pUserData', where)[0]);
    const base = this.#base(field, where);
    if (c.dimensions.length > 0) return this.#fixed(owner, field, base, fields, where);
    const lengths = listOf(override.len ?? c.attributes.altlen ?? c.attributes.len);
    if (c.pointers === 0) {
      if (lengths.length > 0) throw new UnknownShape(where, 'it has a length, but is no pointer');
      const value = plain(base, where);
      if (c.bits === undefined) return { kind: 'value', value };
      return { kind: 'bits', value, shift: 0, width: c.bits };
    }
    if ([undefined, '1', 'null-terminated'].includes(lengths[0]))
      return { kind: 'value', value: single(c, base, where) };
    if (lengths[0] === 'free') return { kind: 'value', value: { kind: 'list', of: plain(base, where) } };
    const length = this.#length(lengths[0], fields, where);
    if (override.variants) return this.#variant(override.variants, length, fields, where);
    const isBytes =
      c.type === 'void' || override.type === 'void' || (c.type === 'uint8_t' && length.kind === 'constant');
    if (isBytes && c.pointers === 1) return { kind: 'bytes', length };
    return { kind: 'array', element: element(field, base, lengths[1], where), length };
  }

  #base({ c, override }: Field, where: string): Base {
    if (c.attributes.objecttype || (c.type === 'uint64_t' && c.name === 'objectHandle')) return { kind: 'anyHandle' };
    const base = this.#types.base(override.type ?? c.type, where);
    if (base.kind === 'struct' && base.type.override.abstract)
      throw new UnknownShape(where, 'its real type is not given');
    if (base.kind !== 'handle') return base;
    const optional = listOf(c.attributes.optional);
    const mayBeNull =
      c.pointers === 0 ? optional[0] === 'true' || c.attributes.noautovalidity === 'true' : optional[1] === 'true';
    return { ...base, isNullable: override.nullable ?? mayBeNull };
  }

  #fixed(owner: Owner, { c }: Field, base: Base, fields: Field[], where: string): Shape {
    if (c.pointers > 0) throw new UnknownShape(where, 'it is an array of pointers');
    const sizes = c.dimensions.map((dimension) => numberOf(this.#types.registry, where, dimension));
    if (base.kind === 'char' && sizes.length === 1)
      return { kind: 'value', value: { kind: 'fixedString', capacity: sizes[0] } };
    const { len } = c.attributes;
    if (len && sizes.length === 1) {
      return {
        kind: 'array',
        element: plain(base, where),
        length: this.#length(len, fields, where),
        capacity: sizes[0],
      };
    }
    const value = sizes.reduceRight<Value>((of, length) => ({ kind: 'fixed', of, length }), plain(base, where));
    // An array parameter is a pointer in C.
    return { kind: 'value', value: owner.kind === 'command' ? { kind: 'pointer', to: value } : value };
  }

  #length(text: string, fields: Field[], where: string): Length {
    const sibling = fields.find(({ c }) => c.name === text);
    if (sibling) return { kind: 'count', field: sibling };
    if (/^\w+->\w+$/.test(text)) return { kind: 'derived', path: resolvePath(fields, text, where), divisor: 1 };
    const rounded = /^\((\w+) \+ (\d+)\) \/ (\d+)$/.exec(text);
    if (rounded && Number(rounded[2]) + 1 === Number(rounded[3])) {
      return { kind: 'derived', path: resolvePath(fields, rounded[1], where), divisor: Number(rounded[3]) };
    }
    if (/^\d+\s*\*\s*VK_\w+$/.test(text))
      return { kind: 'constant', length: numberOf(this.#types.registry, where, text) };
    const elsewhere = /^(Vk\w+)\.(\w+)$/.exec(text);
    if (elsewhere)
      return { kind: 'elsewhere', field: resolvePath(this.#fieldsOf(elsewhere[1]), elsewhere[2], where)[0] };
    throw new UnknownShape(where, `its length is '${text}'`);
  }

  #variant(
    variants: NonNullable<Field['override']['variants']>,
    length: Length,
    fields: Field[],
    where: string,
  ): Shape {
    const [selector] = resolvePath(fields, variants.selector, where);
    const selects = innermost(selector);
    const values = selects?.kind === 'enum' ? selects.type.values.filter(({ isAlias }) => !isAlias) : [];
    const options = values.map(({ cName, value }) => {
      if (!variants.types[cName]) throw new UnknownShape(where, `its element type for ${cName} is not given`);
      const base = this.#types.base(variants.types[cName], where);
      return { value: Number(value), element: base.kind === 'char' ? { kind: 'string' as const } : plain(base, where) };
    });
    return { kind: 'variant', length, selector, options };
  }

  #callback(cName: string, userData: Field): Shape {
    let type = this.callbacks.find((callback) => callback.cName === cName);
    if (!type) {
      const parameters = parseCallbackParameters(this.#types.registry.types.get(cName) as RawType);
      const declarations = parameters.filter(({ name }) => name !== userData.c.name);
      const fields = this.classify({ cName, kind: 'command' }, declarations);
      for (const [index, field] of fields.entries()) field.offset = index * 8;
      type = { cName, name: cName.replace('PFN_vk', ''), trampoline: overrideFor(cName).trampoline as string, fields };
      this.callbacks.push(type);
    }
    return { kind: 'callback', type, userData };
  }
}

function plain(base: Base, where: string): Value {
  if (base.kind === 'opaque' || base.kind === 'char') throw new UnknownShape(where, 'its type has no value of its own');
  return base;
}

/** A pointer that has no length. */
function single(c: Declaration, base: Base, where: string): Value {
  if (c.pointers === 1) {
    if (base.kind === 'opaque') return { kind: 'memory' };
    if (base.kind !== 'char') return { kind: 'pointer', to: base };
    if (c.isConst) return { kind: 'string' };
  }
  if (c.pointers === 2 && base.kind === 'opaque' && !c.isConst)
    return { kind: 'pointer', to: { kind: 'scalar', scalar: 'address' } };
  throw new UnknownShape(where, 'it is a pointer of an unknown kind');
}

/** The element of a pointer that has a length. */
function element({ c, override }: Field, base: Base, innerLength: string | undefined, where: string): Value {
  if (c.pointers === 1) return plain(base, where);
  if (c.pointers === 2 && c.isConst) {
    if (base.kind === 'char' && innerLength === 'null-terminated') return { kind: 'string' };
    if (base.kind === 'opaque') return { kind: 'memory' };
    if (innerLength === '1') return { kind: 'pointer', to: plain(base, where) };
    if (override.innerLength) return { kind: 'list', of: plain(base, where) };
  }
  throw new UnknownShape(where, 'it is a pointer to pointers whose lengths are not given');
}

function flowOf(owner: Owner, { c, override, shape }: Field): Field['flow'] {
  if (override.flow) return override.flow;
  if (c.pointers === 0 || c.isConst || owner.kind === 'union' || shape.kind === 'next') return 'in';
  return shape.kind === 'value' && shape.value.kind === 'memory' ? 'in' : 'out';
}

/** Turns the sibling that an array names as its length into a count. */
function markCount(array: Field, where: string): void {
  if (!('length' in array.shape) || array.shape.length.kind !== 'count') return;
  const count = array.shape.length.field;
  if (count.shape.kind !== 'count') {
    const value = innermost(count);
    if (value?.kind !== 'scalar') throw new UnknownShape(where, `its length, ${count.c.name}, is not an integer`);
    count.shape = { kind: 'count', scalar: value.scalar, arrays: [], canBeGiven: false };
  }
  count.shape.arrays.push(array);
}

/** Decides whether a count can be given, now that all its arrays are known. */
function settleCount(count: Field): void {
  if (count.shape.kind !== 'count' || count.flow === 'out') return;
  const { arrays } = count.shape;
  const mayAllBeNull = arrays.every(({ isOptional, c }) => isOptional || c.attributes.noautovalidity === 'true');
  const allAreOutputs = arrays.every(({ flow, shape }) => flow === 'out' && shape.kind === 'array');
  count.shape.canBeGiven = count.override.alone === true || (mayAllBeNull && !count.isOptional) || allAreOutputs;
  if (count.shape.canBeGiven) for (const array of arrays) array.isOptional = true;
}
