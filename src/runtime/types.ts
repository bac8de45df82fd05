/** The building blocks of the generated types. */

/** Byte data: any typed array, a DataView or an ArrayBuffer. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/** A set of flags: one, or an array of them. */
export type Flags<Bit> = Bit | readonly Bit[];

/** A C union: an object with exactly one of these members. */
export type OneOf<Arms> = {
  [Arm in keyof Arms]: { [Key in Arm]: Arms[Key] } & { [Key in Exclude<keyof Arms, Arm>]?: never };
}[keyof Arms];

/** An output struct, with the structs of `Chain` that were asked for by name in its `next`. */
export type Chained<Struct, Chain, Name> = Struct & { next: Pick<Chain, Name & keyof Chain> };
