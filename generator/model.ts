/** What the passes make of the registry, and all that the emitters know. Sizes and offsets are for 64-bit targets. */

import type { CommandOverride, FieldOverride, TypeOverride } from './override-types.ts';
import type { Declaration, Provider } from './parse.ts';

/** `size` is a 64-bit integer that comes back as a number; `address` is one that is a pointer in C. */
export type Scalar =
  'u8' | 'i8' | 'u16' | 'i16' | 'u32' | 'i32' | 'f32' | 'f64' | 'u64' | 'i64' | 'size' | 'address' | 'bool';

/** The enum that has a value for each handle type. */
export const OBJECT_TYPE = 'VkObjectType';

export interface Named {
  readonly cName: string;
  readonly name: string;
  /** Other C names. */
  readonly aliases: readonly string[];
  readonly providers: readonly Provider[];
}

export interface EnumType extends Named {
  readonly isFlags: boolean;
  readonly isWide: boolean;
  /** Its values are used as plain numbers. */
  readonly isNumeric: boolean;
  /** See passes/frequency.ts. */
  isFrequent: boolean;
  /** Aliases come after all the names that they stand for. */
  readonly values: readonly { cName: string; name: string; value: bigint; isAlias: boolean }[];
}

/** A `Vk…Flags` type. */
export interface MaskType extends Named {
  readonly bits: EnumType;
}

export interface HandleType extends Named {
  readonly isDispatchable: boolean;
  /** Its name in `ObjectType`. */
  readonly objectType: string;
  readonly parent: HandleType | undefined;
  readonly override: TypeOverride;
  destroyer?: Command;
}

export interface StructType extends Named {
  readonly isUnion: boolean;
  readonly isReturnedOnly: boolean;
  readonly mayRepeat: boolean;
  readonly override: TypeOverride;
  sType: number | undefined;
  fields: Field[];
  size: number;
  alignment: number;
  readonly extends: StructType[];
  readonly extenders: StructType[];
  /** Which ways it travels. */
  isInput: boolean;
  isOutput: boolean;
  /** See passes/frequency.ts. */
  isFrequent: boolean;
}

export interface CallbackType {
  readonly cName: string;
  readonly name: string;
  /** Which of the addon's functions stands in for it. */
  readonly trampoline: string;
  readonly fields: Field[];
}

/** One JavaScript value and its C form. */
export type Value =
  | { kind: 'scalar'; scalar: Scalar }
  /** One name of an enum, or one bit of a set of flags. */
  | { kind: 'enum'; type: EnumType }
  | { kind: 'flags'; type: MaskType }
  | { kind: 'handle'; type: HandleType; isNullable: boolean }
  /** A 64-bit integer that is a handle of any type. */
  | { kind: 'anyHandle' }
  | { kind: 'struct'; type: StructType }
  | { kind: 'string' }
  /** A pointer whose extent is not known: bytes or an address. */
  | { kind: 'memory' }
  /** The address of a C function. */
  | { kind: 'function' }
  | { kind: 'pointer'; to: Value }
  /** A pointer to an array that has no count beside it. */
  | { kind: 'list'; of: Value }
  | { kind: 'fixed'; of: Value; length: number }
  | { kind: 'fixedString'; capacity: number };

/** A field, then a member of the struct that it points to. */
export type Path = readonly Field[];

export type Length =
  /** A sibling that is inferred from the array. */
  | { kind: 'count'; field: Field }
  /** A value that the user gives, divided and rounded up. */
  | { kind: 'derived'; path: Path; divisor: number }
  | { kind: 'constant'; length: number }
  /** A member of another output of the same command. */
  | { kind: 'elsewhere'; field: Field };

export type Shape =
  | { kind: 'sType' }
  | { kind: 'next' }
  /** The `pUserData` of a callback, which the binding uses itself. */
  | { kind: 'userData' }
  | { kind: 'callback'; type: CallbackType; userData: Field }
  | { kind: 'value'; value: Value }
  | { kind: 'bits'; value: Value; shift: number; width: number }
  /** `canBeGiven`: it means something without its arrays. */
  | { kind: 'count'; scalar: Scalar; arrays: Field[]; canBeGiven: boolean }
  /** `capacity` is set when the elements lie in the struct itself. */
  | { kind: 'array'; element: Value; length: Length; capacity?: number }
  | { kind: 'bytes'; length: Length }
  /** An array whose element type is chosen by a sibling. */
  | { kind: 'variant'; length: Length; selector: Field; options: { value: number; element: Value }[] }
  /** An output struct whose type the user names. */
  | { kind: 'choice'; options: StructType[] };

/** A member of a struct, or a parameter: arguments lie in the stream like a struct of 8-byte members. */
export interface Field {
  readonly c: Declaration;
  readonly override: FieldOverride;
  name: string;
  offset: number;
  shape: Shape;
  /** `out`: the driver writes through this pointer. */
  flow: 'in' | 'out' | 'inout';
  /** The registry lets it be null or zero, whatever the other fields are. */
  isOptional: boolean;
}

export interface Command extends Named {
  /** Its position in the command table. */
  readonly id: number;
  readonly receiver: HandleType | undefined;
  /** Every C parameter, the receiver too. */
  readonly fields: Field[];
  readonly returns: 'void' | 'result' | Scalar;
  readonly successCodes: readonly string[];
  readonly errorCodes: readonly string[];
  readonly queues: readonly string[];
  /** What it can do to a command buffer, as the bits of `src/runtime/command-kinds.ts`. */
  readonly kinds: number;
  /** The return type, a colon and the parameter types, one letter each. */
  readonly signature: string;
  readonly override: CommandOverride;
  /** A physical device's command that only device extensions provide, and that a GPU may therefore lack. */
  readonly dependsOnGpu: boolean;
  destroys?: { type: HandleType; form: 'self' | 'child' | 'pooled' };
}

export interface Constant {
  readonly cName: string;
  readonly value: number | string;
}

export interface Model {
  readonly version: string;
  readonly vendorTags: readonly string[];
  readonly constants: readonly Constant[];
  readonly enums: readonly EnumType[];
  readonly masks: readonly MaskType[];
  readonly handles: readonly HandleType[];
  readonly structs: readonly StructType[];
  readonly callbacks: readonly CallbackType[];
  readonly commands: readonly Command[];
  readonly extensions: readonly string[];
  /** The value of every enumerant, by C name. */
  readonly enumerants: ReadonlyMap<string, { type: EnumType; name: string; value: bigint }>;
}

/** The generator met something that it has no rule for. It stops rather than guess. */
export class UnknownShape extends Error {
  constructor(where: string, problem: string) {
    super(`Cannot classify ${where}: ${problem}. It needs a rule, or an entry in generator/overrides.ts.`);
  }
}
