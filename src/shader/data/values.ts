// The JavaScript values that stand for shader data, as types.

type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

type TypedArrayOf<Element> = Element extends number
  ? NumberArray
  : Element extends bigint
    ? BigInt64Array | BigUint64Array | NumberArray
    : never;

/** An array whose length the type checker does not know. A literal has a member 0, so one of the wrong length is refused. */
type Unsized<Element> = readonly Element[] & { readonly 0?: never };

/** What a writer takes for the value `Value`: also typed arrays for arrays, and numbers for 64-bit integers. */
export type Input<Value> = Value extends bigint
  ? bigint | number
  : Value extends readonly (infer Element)[]
    ? number extends Value['length']
      ? readonly Input<Element>[] | TypedArrayOf<Element>
      : { readonly [Index in keyof Value]: Input<Element> } | Unsized<Input<Element>> | TypedArrayOf<Element>
    : Value extends object
      ? { readonly [Name in keyof Value]: Input<Value[Name]> }
      : Value;

type Dimension = '2' | '3' | '4';
type Repeat<Part extends unknown[], Count> = Count extends '2'
  ? [...Part, ...Part]
  : Count extends '3'
    ? [...Part, ...Part, ...Part]
    : [...Part, ...Part, ...Part, ...Part];

type ScalarTypeName = 'bool' | 'int' | 'uint' | 'float' | 'double' | 'float16_t' | `${'int' | 'uint'}${8 | 16 | 64}_t`;
type VectorTypeName = `${'' | 'b' | 'd' | 'f16' | `${'i' | 'u'}${'' | 8 | 16 | 64}`}vec${Dimension}`;
export type MatrixTypeName = `${'' | 'd' | 'f16'}mat${Dimension}${'' | `x${Dimension}`}`;

/** A scalar, vector or matrix as GLSL spells it. */
export type GlslTypeName = ScalarTypeName | VectorTypeName | MatrixTypeName;

type Component<Name> = Name extends `b${string}` ? boolean : Name extends `${string}64${string}` ? bigint : number;

export type GlslValue<Name> = Name extends `${string}vec${infer Length}`
  ? Repeat<[Component<Name>], Length>
  : Name extends `${string}mat${infer Columns}x${infer Rows}`
    ? Repeat<Repeat<[number], Rows>, Columns>
    : Name extends `${string}mat${infer Side}`
      ? Repeat<Repeat<[number], Side>, Side>
      : Component<Name>;
