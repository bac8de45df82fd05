/** Makes the model's named types from the registry's, each when it is first referred to. */

import {
  type EnumType,
  type HandleType,
  type MaskType,
  type Named,
  OBJECT_TYPE,
  type Scalar,
  type StructType,
  UnknownShape,
  type Value,
} from '../model.ts';
import { enumValueName, typeName } from '../naming.ts';
import { overrideFor } from '../overrides.ts';
import type { RawEnumerant, RawType, Registry } from '../parse.ts';

const C_SCALARS = new Map<string, Scalar>([
  ['uint8_t', 'u8'],
  ['int8_t', 'i8'],
  ['uint16_t', 'u16'],
  ['int16_t', 'i16'],
  ['uint32_t', 'u32'],
  ['int32_t', 'i32'],
  ['int', 'i32'],
  ['uint64_t', 'u64'],
  ['int64_t', 'i64'],
  ['size_t', 'size'],
  ['float', 'f32'],
  ['double', 'f64'],
]);

/** What a C type name stands for. `opaque` and `char` are only values behind a pointer or in an array. */
export type Base = Value | { kind: 'opaque' } | { kind: 'char' };

function resolveEnumerant(all: ReadonlyMap<string, RawEnumerant>, { name, value, alias }: RawEnumerant): bigint {
  const target = alias === undefined ? undefined : all.get(alias);
  if (target) return resolveEnumerant(all, target);
  if (!value || !/^-?(0x[\da-f]+|\d+)(U|ULL)?$/i.test(value)) throw new UnknownShape(name, 'it has no numeric value');
  const magnitude = BigInt(value.replace(/^-|U(LL)?$/gi, ''));
  return value.startsWith('-') ? -magnitude : magnitude;
}

/** Of a value's names, the first is the one that comes back: the registry's own, unless a release returned another. */
export function putReturnedNamesFirst(
  values: { cName: string; isAlias: boolean }[],
  overrideOf: (cName: string) => { comesBack?: true },
): void {
  const rank = ({ cName, isAlias }: (typeof values)[number]) => (overrideOf(cName).comesBack ? -1 : Number(isAlias));
  values.sort((a, b) => rank(a) - rank(b));
}

export class TypeTable {
  readonly registry: Registry;
  readonly enums: EnumType[] = [];
  readonly masks: MaskType[] = [];
  readonly handles: HandleType[] = [];
  readonly structs: StructType[] = [];
  readonly enumerants = new Map<string, { type: EnumType; name: string; value: bigint }>();
  readonly #bases = new Map<string, Base>();
  readonly #aliases = new Map<string, string[]>();

  constructor(registry: Registry) {
    this.registry = registry;
    for (const alias of registry.aliases.keys()) {
      const target = registry.resolve(alias);
      if (registry.providers.has(alias)) this.#aliases.set(target, [...(this.#aliases.get(target) ?? []), alias]);
    }
  }

  /** The names and providers of a type or command. */
  named(cName: string, name = typeName(cName)): Named {
    const aliases = this.#aliases.get(cName) ?? [];
    const providers = [cName, ...aliases].flatMap((each) => this.registry.providers.get(each) ?? []);
    return { cName, name, aliases, providers: [...new Set(providers)] };
  }

  base(name: string, where: string): Base {
    const cName = this.registry.resolve(name);
    let base = this.#bases.get(cName);
    if (!base) {
      base = this.#create(cName, where);
      this.#bases.set(cName, base);
    }
    return base;
  }

  #typeOf<Kind extends Base['kind']>(kind: Kind, name: string, where: string): Extract<Base, { kind: Kind }> {
    const base = this.base(name, where);
    if (base.kind !== kind) throw new UnknownShape(where, `${name} is not a ${kind}`);
    return base as Extract<Base, { kind: Kind }>;
  }

  struct(name: string, where: string): StructType {
    return this.#typeOf('struct', name, where).type;
  }

  #create(cName: string, where: string): Base {
    const scalar = overrideFor(cName).external ?? C_SCALARS.get(cName);
    if (cName === 'void' || scalar === 'opaque') return { kind: 'opaque' };
    if (scalar) return { kind: 'scalar', scalar };
    if (cName === 'char') return { kind: 'char' };
    const raw = this.registry.types.get(cName);
    switch (raw?.category) {
      case 'enum':
        return { kind: 'enum', type: this.#createEnum(cName) };
      case 'bitmask':
        return { kind: 'flags', type: this.#createMask(raw) };
      case 'handle':
        return { kind: 'handle', type: this.#createHandle(raw), isNullable: false };
      case 'struct':
      case 'union':
        return { kind: 'struct', type: this.#createStruct(raw) };
      case 'funcpointer':
        return { kind: 'function' };
    }
    if (raw?.category === 'basetype' && raw.underlying && !raw.text.includes('*'))
      return this.base(raw.underlying, where);
    throw new UnknownShape(where, `the type ${cName} is not known`);
  }

  #createEnum(cName: string, isWide = this.registry.wideEnums.has(cName)): EnumType {
    const all = this.registry.enumerants.get(cName) ?? new Map<string, RawEnumerant>();
    const values = [...all.values()].map((raw) => ({
      cName: raw.name,
      name: enumValueName(cName, raw.name, this.registry.vendorTags),
      value: resolveEnumerant(all, raw),
      isAlias: raw.alias !== undefined,
    }));
    putReturnedNamesFirst(values, overrideFor);
    for (const value of values) {
      const twin = values.find((other) => other.name === value.name && other.value !== value.value);
      if (twin) throw new UnknownShape(value.cName, `it and ${twin.cName} would both be '${value.name}'`);
    }
    const isNumeric = overrideFor(cName).numeric === true;
    const type = {
      ...this.named(cName),
      isFlags: cName.includes('FlagBits'),
      isWide,
      isNumeric,
      isFrequent: false,
      values,
    };
    for (const { cName: key, name, value } of values) this.enumerants.set(key, { type, name, value });
    this.enums.push(type);
    return type;
  }

  /** Masks that have no bits yet share one empty set for each width. */
  #reservedBits(isWide: boolean): EnumType {
    const cName = isWide ? 'VkReservedFlagBits64' : 'VkReservedFlagBits';
    return this.enums.find((type) => type.cName === cName) ?? this.#createEnum(cName, isWide);
  }

  #createMask(raw: RawType): MaskType {
    const bitsName = raw.attributes.bitvalues ?? raw.attributes.requires;
    const isWide = raw.underlying === 'VkFlags64';
    // An enum that has no values yet may not say how wide it is.
    if (bitsName && isWide) this.registry.wideEnums.add(bitsName);
    const bits = bitsName ? this.#typeOf('enum', bitsName, raw.name).type : this.#reservedBits(isWide);
    if (bits.isWide !== isWide) throw new UnknownShape(raw.name, `it is not as wide as ${bits.cName}`);
    const type = { ...this.named(raw.name), bits };
    this.masks.push(type);
    return type;
  }

  #createHandle(raw: RawType): HandleType {
    const { parent, objtypeenum = '' } = raw.attributes;
    const type = {
      ...this.named(raw.name),
      isDispatchable: raw.underlying === 'VK_DEFINE_HANDLE',
      objectType: enumValueName(OBJECT_TYPE, objtypeenum, this.registry.vendorTags),
      parent: parent ? this.#typeOf('handle', parent, raw.name).type : undefined,
      override: overrideFor(raw.name),
    };
    this.handles.push(type);
    return type;
  }

  /** Its fields are filled in by a later pass, since they can refer back to it. */
  #createStruct(raw: RawType): StructType {
    const type: StructType = {
      ...this.named(raw.name),
      isUnion: raw.category === 'union',
      isReturnedOnly: raw.attributes.returnedonly === 'true',
      mayRepeat: raw.attributes.allowduplicate === 'true',
      override: overrideFor(raw.name),
      sType: undefined,
      fields: [],
      size: 0,
      alignment: 0,
      extends: [],
      extenders: [],
      isInput: false,
      isOutput: false,
      isFrequent: false,
    };
    this.structs.push(type);
    return type;
  }
}
