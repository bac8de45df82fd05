/**
 * The front of a flat method, for the call in which each list has one element. It only takes the arguments apart, so
 * it is small enough for V8 to inline, and the caller's literals are then never made. That is worth more than all else.
 * It reads and checks handles in the order of the general method, since a getter may destroy one.
 */

import type { Field, StructType, Value } from '../../model.ts';
import { presenceOf } from '../put-fields.ts';
import { isHidden } from '../type-names.ts';
import type { ValueWriters } from '../value-writers.ts';
import { membersOf, takesField } from './shapes.ts';

/** A front that passed on more values than this would be too large to inline. */
const MOST_LEAVES = 14;
const LEAVE = 'break single;';
const DROP = 'break flat;';

/** The variables that hold what was in a list or a struct. */
export interface Contents {
  /** Of a list that may be absent: 0 or 1. */
  readonly length?: string;
  readonly items?: readonly string[];
  readonly members?: ReadonlyMap<Field, string>;
  /** Of a handle, which has been checked. */
  readonly state?: string;
}

export class Front {
  /** What must hold of the arguments themselves. Each leaves by `break single`, before anything is opened. */
  readonly entry: string[] = [];
  readonly lines: string[] = [];
  /** The values that are passed on. */
  readonly leaves: string[] = [];
  readonly contents = new Map<string, Contents>();
  readonly #writers: ValueWriters;
  #isPossible = true;
  #variables = 0;

  private constructor(writers: ValueWriters) {
    this.#writers = writers;
  }

  /** Undefined if there is nothing to take apart, or too much. */
  static of(values: ReadonlyMap<Field, string>, siblings: readonly Field[], writers: ValueWriters): Front | undefined {
    const front = new Front(writers);
    front.#fields(values, siblings, true);
    const hasLiteral = [...front.contents.values()].some(({ state }) => state === undefined);
    return front.#isPossible && hasLiteral && front.leaves.length <= MOST_LEAVES ? front : undefined;
  }

  #variable(name: string): string {
    return `${name}$${++this.#variables}`;
  }

  #fields(values: ReadonlyMap<Field, string>, siblings: readonly Field[], isCommand: boolean): void {
    const listsLast = [...values].sort(
      ([a], [b]) => Number(a.shape.kind === 'array') - Number(b.shape.kind === 'array'),
    );
    for (const [field, name] of listsLast) {
      const { shape } = field;
      const presence = presenceOf(field, name, { siblings, isCommand });
      if (shape.kind === 'bytes') this.#isPossible = false;
      else if (takesField(field) && shape.kind === 'array') this.#list(shape.element, name, presence);
      else if (takesField(field) && shape.kind === 'value') this.#value(shape.value, name, presence);
      else this.leaves.push(name);
    }
  }

  #value(value: Value, name: string, presence = ''): void {
    if (value.kind === 'pointer') {
      if (presence) this.entry.push(`if (!(${presence})) ${LEAVE}`);
      this.#value(value.to, name);
    } else if (value.kind === 'struct')
      this.#struct(value.type, name, presence !== '' && value.type.sType === undefined);
    else if (value.kind === 'fixed') {
      this.lines.push(`if (!Array.isArray(${name}) || ${name}.length !== ${value.length}) ${DROP}`);
      this.#items(value.of, name, value.length);
    } else if (value.kind === 'handle') {
      // Its state is passed on, so that what was checked is what gets written.
      const state = this.#variable('state');
      const read = `(${name} as vk.Handle)[STATE]`;
      this.lines.push(`const ${state} = ${presence ? `${presence} ? ${read} : runtime.NO_HANDLE` : read};`);
      const wrong = `${state}.key !== self.scope + ${this.#writers.kindIdOf(value.type)}`;
      this.lines.push(`if (${wrong}${presence ? ` && ${state} !== runtime.NO_HANDLE` : ''}) ${DROP}`);
      this.contents.set(name, { state });
      this.leaves.push(state);
    } else this.leaves.push(name);
  }

  #items(element: Value, name: string, count: number, length?: string): void {
    const items = Array.from({ length: count }, () => this.#variable('item'));
    this.contents.set(name, { items, length });
    for (const [index, item] of items.entries()) {
      const read = `(${name} as unknown[])[${index}]`;
      this.lines.push(
        `const ${item} = ${length ? `${length} === 0 ? ${element.kind === 'handle' ? 'null' : 0} : ${read}` : read};`,
      );
      const isNullable = element.kind === 'handle' && element.isNullable;
      this.#value(
        element,
        item,
        isNullable ? `${item} !== null` : length && element.kind === 'handle' ? `${length} !== 0` : '',
      );
    }
  }

  #list(element: Value, name: string, presence: string): void {
    if (element.kind === 'struct' || !presence) {
      this.entry.push(`if (!Array.isArray(${name}) || ${name}.length !== 1) ${LEAVE}`);
      this.#items(element, name, 1);
      return;
    }
    const length = this.#variable('length');
    this.entry.push(
      `const ${length} = Array.isArray(${name}) ? ${name}.length : ${presence} ? -1 : 0;`,
      `if (${length} !== 0 && ${length} !== 1) ${LEAVE}`,
    );
    this.leaves.push(length);
    this.#items(element, name, 1, length);
  }

  #struct(struct: StructType, name: string, mayBeAbsent: boolean): void {
    const fields = membersOf(struct).filter((field) => !isHidden(field));
    // Most calls leave out most of a struct's lists, so that the front would seldom be of use.
    if (struct.isUnion || fields.some((field) => field.c.pointers > 0)) this.#isPossible = false;
    const members = new Map(fields.map((field) => [field, this.#variable(field.name)]));
    const given = mayBeAbsent ? this.#variable('given') : name;
    const next = struct.sType === undefined ? '' : ` || (${given} as runtime.Members).next !== undefined`;
    this.lines.push(
      ...(mayBeAbsent ? [`const ${given} = ${name} === undefined ? runtime.EMPTY : ${name};`] : []),
      `if ((${given} as object).constructor !== runtime.stream.plain${next}) ${DROP}`,
      `const { ${[...members].map(([field, variable]) => `${field.name}: ${variable}`).join(', ')} } = ${given} as runtime.Members;`,
    );
    this.contents.set(name, { members });
    this.#fields(members, struct.fields, false);
  }
}
