import type { StructAliases, StructMembers } from '../generated/raw/struct-types.ts';
import type { Handle } from '../runtime/handles/handle.ts';
import type { Bytes } from '../runtime/types.ts';

declare const STRUCT: unique symbol;

/** The C name of a struct or union, or an alias of one. */
export type StructName = keyof StructMembers | keyof StructAliases;

type Canonical<Name extends StructName> = Name extends keyof StructAliases ? StructAliases[Name] : Name;

/** A view of any struct or union. */
export interface AnyStruct {
  readonly [STRUCT]: string;
}

/** A view of a struct in C's layout. Reading or assigning a member reads or writes the memory. */
export type Struct<Name extends StructName> = StructMembers[Canonical<Name> & keyof StructMembers] & {
  readonly [STRUCT]: Canonical<Name>;
};

/** Views of structs that lie one after another, as `structArray` makes them. */
export interface StructArray<Name extends StructName> extends ReadonlyArray<Struct<Name>> {
  readonly [STRUCT]: `${Canonical<Name>}[]`;
}

/** Memory of the right type, an address, or null. A member that is a pointer always reads as an address. */
export type Pointer<Target = Bytes | AnyStruct> = Target | bigint | null;

/** A pointer to one struct, or to the first of several. */
export type StructPointer<Name extends StructName> = Pointer<Struct<Name> | StructArray<Name>>;

/** A handle's value, null, or the binding's object for it. */
export type RawHandle<Class extends Handle> = Class | bigint | null;

type ElementInit<View> = View | { readonly [Member in keyof View & string]?: MemberInit<View[Member]> };

// The brackets keep a union, which is always a pointer, in one piece.
type MemberInit<Type> = [Type] extends [number]
  ? number | boolean
  : [Type] extends [bigint]
    ? number | RawHandle<Handle>
    : [Type] extends [readonly (infer View)[]]
      ? readonly ElementInit<View>[]
      : [Type] extends [AnyStruct]
        ? ElementInit<Type>
        : [Type] extends [ArrayBufferView]
          ? ArrayLike<number | bigint>
          : Type;

/** What a struct starts with, like a designated initialiser in C, or another struct to copy. */
export type StructInit<Name extends StructName> = ElementInit<Struct<Name>>;
