/** Finds every value within the arguments of a valid call, with what could wrongly be there. */

import { isHidden, isIndispensable, isNullable, isReadOnly, typedArrayOf } from '../../generator/emit/type-names.ts';
import type { Field, StructType, Value } from '../../generator/model.ts';
import { headersAreOlder } from '../conformance/api.ts';
import type { GeneratedCall } from '../conformance/calls.ts';
import {
  type Bad,
  type BadHandles,
  bad,
  detached,
  notBytes,
  notEnumerants,
  notIntegers,
  notScalars,
  notStrings,
  notStructs,
  unknownNames,
  wrongTypes,
} from './bad-values.ts';

export interface Place {
  /** As an error should spell it. */
  path: string;
  /** A copy of the arguments, with this value here. */
  replace(value: unknown): unknown[];
  bad(): Bad[];
}

type Spot = Omit<Place, 'bad'>;
type Members = Record<string, unknown>;

const member = (spot: Spot, owner: Members, name: string): Spot => ({
  path: `${spot.path}.${name}`,
  replace: (value) => spot.replace({ ...owner, [name]: value }),
});

const element = (spot: Spot, items: unknown[], index: number): Spot => ({
  path: `${spot.path}[${index}]`,
  replace: (value) => spot.replace(items.with(index, value)),
});

/** The binding follows a later registry than the headers may, and that lets these be null. */
const mayHaveBecomeOptional = ({ c }: Field) =>
  headersAreOlder &&
  ((c.pointers > 0 && c.type.startsWith('StdVideo')) ||
    /^(pQueueCreateInfos|pSampleMask|pBufferRemovalTimes)$/.test(c.name) ||
    (c.name === 'layout' && c.type === 'VkPipelineLayout'));

function withHole(items: unknown[], index: number): Bad {
  const value = [...items];
  delete value[index];
  return { mistake: 'sparse array', value, below: `[${index}]` };
}

export class Places {
  readonly all: Place[] = [];
  readonly #call: GeneratedCall;
  readonly #handles: BadHandles;

  constructor(call: GeneratedCall, handles: BadHandles) {
    this.#call = call;
    this.#handles = handles;
    const { command, parameters, args } = call;
    const spot = (path: string, index: number): Spot => ({
      path,
      replace: (value) => Object.assign([...args], { [index]: value }),
    });
    const given = new Map(parameters.map((field, index) => [field, args[index]]));
    for (const [index, field] of parameters.entries()) {
      const isStride = command.fields.some(({ c }) => c.attributes.stride === field.c.name);
      const isNeeded = !field.isOptional && !isNullable(field) && !isStride && field.shape.kind !== 'count';
      this.#field(spot(field.name, index), field, given, isNeeded);
    }
    const last = args[parameters.length];
    if (!Array.isArray(last)) return;
    const chain = spot('chain', parameters.length);
    this.#add(chain, () => [...wrongTypes(last[0], null), withHole(last, 0)]);
    this.#add(element(chain, last, 0), () => [...wrongTypes(1), ...unknownNames]);
  }

  #add(spot: Spot, find: () => Bad[]): void {
    this.all.push({ ...spot, bad: find });
  }

  #field(spot: Spot, field: Field, siblings: Map<Field, unknown>, isNeeded: boolean): void {
    const { shape, flow } = field;
    const js = siblings.get(field);
    const absent = [...(isNeeded ? bad('missing', undefined) : []), ...(isNullable(field) ? [] : bad('missing', null))];
    // Destroying nothing is always allowed.
    const isVictim =
      shape.kind === 'value' && shape.value.kind === 'handle' && shape.value.type === this.#call.command.destroys?.type;
    if (isVictim || mayHaveBecomeOptional(field)) absent.length = 0;
    if (shape.kind === 'callback') this.#add(spot, () => [...absent, ...bad('wrong type', {}, 1n, 'f')]);
    else if (shape.kind === 'bytes' || (flow === 'out' && shape.kind !== 'count'))
      this.#add(spot, () => [...absent, ...notBytes]);
    else if (shape.kind === 'count') this.#add(spot, () => [...absent, ...notScalars.u32]);
    else if (shape.kind === 'variant') this.#add(spot, () => [...absent, ...wrongTypes(1, 'x')]);
    else if (shape.kind === 'value') this.#value(spot, shape.value, js, absent);
    else if (shape.kind === 'array')
      this.#list(spot, shape.element, js, [...absent, ...this.#lengths(field, siblings)]);
    else if (shape.kind === 'bits' && shape.value.kind === 'scalar')
      this.#add(spot, () => [...absent, ...notIntegers(0, 2 ** shape.width - 1)]);
    else if (shape.kind === 'bits')
      this.#value(spot, shape.value, js, [...absent, ...bad('out of range', 2 ** shape.width)]);
  }

  /** An array that no longer has the length of another that shares its count, or that its capacity allows. */
  #lengths(field: Field, siblings: Map<Field, unknown>): Bad[] {
    const { shape } = field;
    const js = siblings.get(field);
    if (shape.kind !== 'array' || !Array.isArray(js) || js.length === 0) return [];
    const count = shape.length.kind === 'count' ? shape.length.field : undefined;
    const others = count?.shape.kind === 'count' ? [count, ...count.shape.arrays] : [];
    const isBound = others.some((other) => other !== field && other.flow === 'in' && siblings.get(other) !== undefined);
    const unequal = [...bad('long array', [...js, js[0]]), ...(js.length > 1 ? bad('short array', js.slice(1)) : [])];
    if (shape.capacity) return bad('long array', Array(shape.capacity + 1).fill(js[0]));
    return !count ? unequal : isBound ? unequal.map((each) => ({ ...each, isShared: true })) : [];
  }

  #list(spot: Spot, of: Value, js: unknown, more: Bad[]): void {
    const items = Array.isArray(js) ? js : [];
    const typed = typedArrayOf(of);
    const arrays = [Float32Array, Uint32Array, Uint8Array, BigUint64Array].filter(({ name }) => name !== typed);
    this.#add(spot, () => [
      ...more,
      ...wrongTypes(1, 'x', { length: 1, 0: items[0] }, new Set(items), new ArrayBuffer(16)),
      ...bad('wrong typed array', new DataView(new ArrayBuffer(16)), ...arrays.map((Typed) => new Typed(items.length))),
      ...(typed
        ? bad(
            'detached buffer',
            detached((buffer) => new (Reflect.get(globalThis, typed))(buffer)),
          )
        : []),
      ...(items.length > 0 ? [withHole(items, 0), withHole(items, items.length - 1)] : []),
      // Freeing writes no array, so there the first hole is what is found.
      ...(this.#call.command.destroys ? [] : bad('sparse array', new Array(2 ** 32 - 1))),
    ]);
    const mayBeNull = of.kind === 'handle' && (of.isNullable || this.#call.command.destroys);
    const absent = bad('missing', undefined, ...(mayBeNull ? [] : [null]));
    for (const [index, item] of items.entries()) this.#value(element(spot, items, index), of, item, absent);
  }

  #value(spot: Spot, value: Value, js: unknown, more: Bad[]): void {
    const add = (find: () => Bad[]) => this.#add(spot, () => [...more, ...find()]);
    const { command } = this.#call;
    if (value.kind === 'scalar') add(() => notScalars[value.scalar]);
    else if (value.kind === 'enum') add(() => notEnumerants(value.type));
    else if (value.kind === 'string') add(() => notStrings);
    else if (value.kind === 'fixedString')
      add(() => [...notStrings, ...bad('long string', 'é'.repeat(Math.ceil(value.capacity / 2)))]);
    else if (value.kind === 'memory')
      add(() => [...notBytes, ...bad('negative', -1n), ...bad('out of range', 2n ** 64n)]);
    else if (value.kind === 'function') add(() => [...wrongTypes(1), ...bad('out of range', 0n, -1n, 2n ** 64n)]);
    else if (value.kind === 'anyHandle') add(() => notScalars.u64);
    else if (value.kind === 'pointer') this.#value(spot, value.to, js, more);
    else if (value.kind === 'list') this.#list(spot, value.of, js, more);
    else if (value.kind === 'struct') this.#struct(spot, value.type, js as Members | undefined, more);
    else if (value.kind === 'handle') {
      // To destroy something again is allowed.
      const isAllowed = ({ mistake }: Bad) => mistake === 'dead handle' && command.destroys?.type === value.type;
      add(() => this.#handles.of(value.type, command.receiver).filter((each) => !isAllowed(each)));
    } else if (value.kind === 'fixed') {
      const items = js === undefined ? [] : [...(js as unknown[])];
      const unequal = [
        ...bad('short array', items.slice(1), []),
        ...bad('long array', Array(value.length + 1).fill(items[0])),
      ];
      this.#list(spot, value.of, js, [...more, ...unequal]);
    } else {
      const items = Array.isArray(js) ? js : [];
      add(() => [...notEnumerants(value.type.bits), withHole([...items, 0], items.length)]);
      const bit: Value = { kind: 'enum', type: value.type.bits };
      for (const [index, item] of items.entries())
        this.#value(element(spot, items, index), bit, item, [
          ...bad('missing', undefined, null),
          ...bad('wrong type', [item]),
        ]);
    }
  }

  #struct(spot: Spot, struct: StructType, js: Members | undefined, more: Bad[], mayBeArray = false): void {
    const wrong = [...more, ...notStructs.filter(({ value }) => !(mayBeArray && Array.isArray(value)))];
    wrong.push(...bad('wrong type', this.#call.receiver).filter(() => this.#call.command.receiver));
    if (struct.isUnion && js) {
      const other = struct.fields.find(({ name }) => !(name in js));
      wrong.push(...bad('union arms', {}, ...(other ? [{ ...js, [other.name]: 0 }] : [])));
    }
    this.#add(spot, () => wrong);
    if (!js) return;
    const given = new Map(struct.fields.map((field) => [field, js[field.name]]));
    for (const field of struct.fields) {
      if (isHidden(field) || isReadOnly(struct, field) || (struct.isUnion && !(field.name in js))) continue;
      this.#field(member(spot, js, field.name), field, given, !struct.isUnion && isIndispensable(field));
    }
    if (struct.sType !== undefined) this.#chain(member(spot, js, 'next'), struct, js);
  }

  #chain(spot: Spot, struct: StructType, owner: Members): void {
    const chain = (owner.next ?? {}) as Members;
    this.#add(spot, () => {
      const cycle: Members = {};
      cycle[struct.name] = { ...owner, next: cycle };
      return [
        ...notStructs,
        ...bad('wrong type', new Map(), Promise.resolve({})),
        { mistake: 'cyclic chain', value: cycle, below: `.${struct.name}` },
        { mistake: 'unknown name', value: { ...chain, NoSuchStruct: {} }, below: '.NoSuchStruct' },
      ];
    });
    for (const [name, js] of Object.entries(chain)) {
      const link = struct.extenders.find(({ cName, aliases }) =>
        [cName, ...aliases].includes(`Vk${name}`),
      ) as StructType;
      const place = member(spot, chain, name);
      if (!Array.isArray(js)) this.#struct(place, link, js as Members, bad('missing', null), link.mayRepeat);
      else
        for (const [index, copy] of js.entries())
          this.#struct(element(place, js, index), link, copy, bad('missing', undefined));
    }
  }
}
