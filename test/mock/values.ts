/** Turns what a test writes, in C's spelling or in the binding's, into C's members and numbers. */

import type { Command, Headers, Member, Struct } from './headers.ts';

export type Constants = Record<string, number | bigint>;
export type Values = Record<string, unknown>;

/** `ppEnabledLayerNames` gives `enabledLayerNames`. */
export function withoutPrefix(name: string): string {
  return name.replace(/^(?:pfn|pp|p)([A-Z])/, (_, letter) => letter.toLowerCase());
}

/** The binding's string for a value, worked out from its documented rule and not with its code. */
export function enumString(type: string, value: string, vendors: string[]): string {
  const vendor = vendors.filter((tag) => type.endsWith(tag)).sort((a, b) => b.length - a.length)[0] ?? '';
  const stem = type.slice(0, type.length - vendor.length).replace('FlagBits', '');
  const words = value.toLowerCase().split('_');
  const endsWord = (length: number) => /^($|[A-Z]|(?<=\D)\d)/.test(stem.slice(length));
  let prefix = words.length - 1;
  for (; prefix > 0; prefix--) {
    const start = words.slice(0, prefix).join('');
    if (stem.toLowerCase().startsWith(start) && endsWord(start.length)) break;
  }
  let name = words.slice(prefix).join('-');
  if (type.includes('FlagBits')) name = name.replace(new RegExp(`-bit(?=(-(${vendors.join('|')}))?$)`, 'i'), '');
  return vendor ? name.replace(new RegExp(`-${vendor}$`, 'i'), '') : name;
}

export class Translator {
  readonly #headers: Headers;
  readonly #constants: Constants;
  readonly #strings = new Map<string, Map<string, number | bigint>>();

  constructor(headers: Headers, constants: Constants) {
    this.#headers = headers;
    this.#constants = constants;
  }

  struct(name: string): Struct {
    const { structs, aliases } = this.#headers;
    const struct = [name, `Vk${name}`].map((cName) => structs[aliases[cName] ?? cName]).find(Boolean);
    if (!struct) throw new Error(`mock: the headers have no struct ${name}`);
    return struct;
  }

  #named(type: string, name: string): number | bigint {
    const { enums, flags, vendors } = this.#headers;
    const bits = flags[type] ?? type;
    let strings = this.#strings.get(bits);
    if (!strings && !(name in this.#constants)) {
      strings = new Map(enums[bits]?.map((value) => [enumString(bits, value, vendors), this.#constants[value]]));
      this.#strings.set(bits, strings);
    }
    const value = this.#constants[name] ?? strings?.get(name);
    if (value === undefined) throw new Error(`mock: '${name}' is not a value of ${type}`);
    return value;
  }

  /** One value of a type. An array is a set of flags. */
  value(type: string, value: unknown): unknown {
    if (type in this.#headers.structs) {
      const { $type = type, ...members } = value as Values;
      return this.members(this.struct($type as string), members);
    }
    if (Array.isArray(value)) return value.reduce((mask, flag) => mask | BigInt(this.value(type, flag) as number), 0n);
    if (typeof value === 'string' && type !== 'char') return this.#named(type, value);
    if (value === Infinity && type !== 'float' && type !== 'double') return 2n ** 64n - 1n;
    return value;
  }

  #member(member: Member, value: unknown): unknown {
    if (value === null) return null;
    if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    if (member.name === 'pNext') {
      const links = Object.entries(value as Values).map(([name, link]) => [this.struct(name), link as Values] as const);
      return Object.fromEntries(links.map(([struct, link]) => [struct.name, this.members(struct, link)]));
    }
    const isMask = member.type in this.#headers.flags && !member.length && member.dimensions.length === 0;
    if (!Array.isArray(value) || isMask) return this.value(member.type, value);
    return (member.dimensions.length > 1 ? value.flat() : value).map((item) => this.value(member.type, item));
  }

  /** The members of a struct, or the arguments of a command. */
  members(owner: Struct | Command, values: Values): Values {
    const translated: Values = {};
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) continue;
      const member =
        owner.members.find((member) => member.name === name) ??
        owner.members.find((member) => withoutPrefix(member.name) === name);
      if (!member) throw new Error(`mock: ${owner.name} has no ${name}`);
      translated[member.name] = this.#member(member, value);
      // The counts of arrays that the caller provides are settled in C, where their room is known.
      const isOurs = !('returns' in owner) && (member.pointers === 0 || member.isConst);
      const count = isOurs && Array.isArray(value) && owner.members.find((other) => other.name === member.length);
      if (count) translated[count.name] ??= value.length;
    }
    return translated;
  }
}
