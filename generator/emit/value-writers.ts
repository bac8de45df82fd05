/**
 * A function for each handle and array type. One that served them all would be shorter, but the JavaScript
 * compiler learns types for each function, and a shared one would be slow for every caller.
 */

import type { EnumType, HandleType, Model, Value } from '../model.ts';
import { upperFirst } from '../naming.ts';
import { sizeOf } from '../passes/layout.ts';
import { hasSwitch, switchBody } from './enum-writers.ts';
import { constantFunction, type Parts } from './parts.ts';
import { literal, tryCatch } from './source.ts';
import { typedArrayOf } from './type-names.ts';

/** As in src/runtime/encoding/recent-names.ts. */
export const NAME_SLOTS = 32;
export const WRITER_PARAMETERS = '(at: number, input: unknown, where: runtime.Key)';

/** What a value is called in the names of functions. */
function nameOf(value: Value): string {
  switch (value.kind) {
    case 'scalar':
      return value.scalar === 'size' || value.scalar === 'address' ? 'U64' : upperFirst(value.scalar);
    case 'flags':
      return value.type.bits.values.length > 0 ? value.type.name : value.type.bits.name.replace('FlagBits', 'Flags');
    case 'enum':
    case 'struct':
      return value.type.name;
    case 'handle':
      return value.type.name + (value.isNullable ? 'OrNull' : '');
    case 'pointer':
      return `${nameOf(value.to)}Pointer`;
    case 'list':
      return `${nameOf(value.of)}Array`;
    case 'fixed':
      return `${nameOf(value.of)}Times${value.length}`;
    case 'fixedString':
      return `StringOf${value.capacity}`;
    default:
      return upperFirst(value.kind);
  }
}

function lengthExpression(element: Value): string {
  const typed = typedArrayOf(element);
  return `Array.isArray(input) ? input.length : runtime.lengthOf(input, where${typed ? `, ${literal(typed)}` : ''})`;
}

type EnumValue = Extract<Value, { kind: 'enum' | 'flags' }>;

export function bitsOf(value: EnumValue): EnumType {
  return value.kind === 'enum' ? value.type : value.type.bits;
}

/** Writes any enum or flags through the runtime, which looks the name up. */
function enumStatement(value: EnumValue, args: string): string {
  const { name, isFlags, isWide, isNumeric } = bitsOf(value);
  if (isNumeric) return `runtime.${value.kind === 'enum' ? 'putU32' : 'putNumberFlags'}(${args});`;
  if (value.kind === 'enum' && !isFlags) return `runtime.putEnum(${args}, tables.${name});`;
  return `runtime.${value.kind === 'enum' ? 'addFlag' : 'putFlags'}(${args}, tables.${name}, ${isWide});`;
}

function handleBody({ name }: HandleType, kindId: number): string[] {
  return [
    'const state = (input as runtime.MaybeHandle)?.[STATE];',
    `if (state !== undefined && state.key === runtime.stream.scope + ${kindId}) runtime.putState(at, state);`,
    `else runtime.putHandle(at, input, where, kinds.${name});`,
  ];
}

/** Hands out the names of writers, and defines each that is asked for. */
export class ValueWriters {
  readonly #parts: Parts;
  readonly #model: Model;

  constructor(parts: Parts, model: Model) {
    this.#parts = parts;
    this.#model = model;
  }

  /** The function that writes a value: `(at, input, where)`. That of a list returns its length. */
  of(value: Value): string {
    const name = `put${nameOf(value)}`;
    switch (value.kind) {
      case 'struct':
        return `writers.${name}`;
      case 'enum':
      case 'flags':
        return this.#define(name, () => this.#enumBody(value));
      case 'handle':
        return this.#define(name, () =>
          value.isNullable
            ? [`if (input !== null) ${this.of({ ...value, isNullable: false })}(at, input, where);`]
            : handleBody(value.type, this.kindIdOf(value.type)),
        );
      case 'pointer':
        return this.#define(name, () => [
          `${this.of(value.to)}(runtime.allocate(at, ${sizeOf(value.to)}), input, where);`,
        ]);
      case 'list':
        return this.#define(name, () => this.#listBody(value.of), 'number');
      case 'fixed':
        return this.#define(name, () => [
          `runtime.checkLength(${lengthExpression(value.of)}, ${value.length}, where);`,
          ...this.#loop('at', String(value.length), value.of),
        ]);
      case 'fixedString':
        return this.#define(name, () => [`runtime.putFixedString(at, input, where, ${value.capacity});`]);
      default:
        return `runtime.${name}`;
    }
  }

  /** The statement that writes a value, given its position, its expression and its key. */
  statement(value: Value, args: string): string {
    const isShared = (value.kind === 'enum' || value.kind === 'flags') && !hasSwitch(bitsOf(value));
    return isShared ? enumStatement(value, args) : `${this.of(value)}(${args});`;
  }

  /** The function that writes up to `capacity` elements in place, and returns how many. */
  upTo(element: Value, capacity: number): string {
    const body = (): string[] => [
      `const count = ${lengthExpression(element)};`,
      `runtime.checkCapacity(count, ${capacity}, where);`,
      ...this.#loop('at', 'count', element),
      'return count;',
    ];
    return this.#define(`put${nameOf(element)}UpTo${capacity}`, body, 'number');
  }

  kindIdOf(type: HandleType): number {
    return this.#model.handles.indexOf(type) + 1;
  }

  /** The `RecentNames` of an enum, for flat methods, and its first slot. */
  recentNames(type: EnumType): [recent: string, first: number] {
    const { name, isFlags, isWide } = type;
    const first = this.#model.enums.indexOf(type) * NAME_SLOTS;
    const kind = literal(isWide ? 'wide flags' : isFlags ? 'flags' : 'enum');
    const line = `const recent${name} = new runtime.RecentNames(${first}, tables.${name}, ${kind});`;
    if (!this.#parts.has(`recent${name}`)) this.#parts.define(`recent${name}`, [line]);
    return [`writers.recent${name}`, first];
  }

  /** The halves of the stream's address, as constants. */
  origin(): [low: string, high: string] {
    for (const [index, name] of ['originLow', 'originHigh'].entries()) {
      if (!this.#parts.has(name)) this.#parts.define(name, [`const ${name} = runtime.originOfRecords()[${index}];`]);
    }
    return ['writers.originLow', 'writers.originHigh'];
  }

  #define(name: string, body: () => string[], returns = 'void'): string {
    if (!this.#parts.has(name))
      this.#parts.define(name, constantFunction(name, `${WRITER_PARAMETERS}: ${returns}`, body()));
    return `writers.${name}`;
  }

  #loop(start: string, count: string, element: Value): string[] {
    const write = this.statement(element, `${start} + i * ${sizeOf(element)}, (input as unknown[])[i], i`);
    return tryCatch([`for (let i = 0; i < ${count}; i++) ${write}`], 'runtime.within(error, where)');
  }

  #listBody(element: Value): string[] {
    return [
      `const count = ${lengthExpression(element)};`,
      'if (count === 0) return 0;',
      `const first = runtime.allocate(at, count * ${sizeOf(element)}, where);`,
      ...this.#loop('first', 'count', element),
      'return count;',
    ];
  }

  #enumBody(value: EnumValue): string[] {
    const type = bitsOf(value);
    if (!hasSwitch(type)) return [enumStatement(value, 'at, input, where')];
    const other = enumStatement({ kind: 'enum', type }, 'at, input, where');
    if (value.kind === 'enum') return switchBody(type, [other]);
    return switchBody(type, [
      `if (Array.isArray(input)) runtime.addEach(at, input, where, put${nameOf(value)});`,
      other,
    ]);
  }
}
