/** The type of one number in memory. A `bool` takes four bytes. */
export type ScalarName =
  | 'bool'
  | 'int8'
  | 'uint8'
  | 'int16'
  | 'uint16'
  | 'int32'
  | 'uint32'
  | 'int64'
  | 'uint64'
  | 'float16'
  | 'float32'
  | 'float64';

/** A single number or boolean. */
export interface ScalarType {
  readonly kind: 'scalar';
  readonly scalar: ScalarName;
  readonly size: number;
}

/** A vector of numbers or booleans. */
export interface VectorType {
  readonly kind: 'vector';
  readonly scalar: ScalarName;
  readonly length: number;
  readonly size: number;
}

/** A matrix, as it lies in memory. */
export interface MatrixType {
  readonly kind: 'matrix';
  readonly scalar: ScalarName;
  readonly columns: number;
  readonly rows: number;
  /** Bytes from one column to the next, or from one row to the next if it is row-major. */
  readonly stride: number;
  readonly rowMajor: boolean;
  readonly size: number;
}

/** An array, as it lies in memory. */
export interface ArrayType {
  readonly kind: 'array';
  readonly element: DataType;
  /** 0 for a runtime array. */
  readonly length: number;
  readonly stride: number;
  readonly size: number;
}

/** A 64-bit device address. */
export interface ReferenceType {
  readonly kind: 'reference';
  /** The key of what it points to in `Reflection.references`. A name, since a type may point to itself. */
  readonly target: string;
  readonly size: number;
}

/** A struct or block, as it lies in memory. */
export interface StructType {
  readonly kind: 'struct';
  readonly name: string;
  /** Where the last member ends, with no padding after it. A runtime array counts as empty. */
  readonly size: number;
  readonly members: readonly Member[];
}

/** A member of a struct or block, and where it lies. */
export interface Member {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
  readonly type: DataType;
}

/** A type together with its place in memory. */
export type DataType = ScalarType | VectorType | MatrixType | ArrayType | ReferenceType | StructType;

/** Each scalar's size in bytes, its GLSL name, and the prefix of its vectors and matrices. */
export const SCALARS = {
  bool: { size: 4, glsl: 'bool', prefix: 'b' },
  int8: { size: 1, glsl: 'int8_t', prefix: 'i8' },
  uint8: { size: 1, glsl: 'uint8_t', prefix: 'u8' },
  int16: { size: 2, glsl: 'int16_t', prefix: 'i16' },
  uint16: { size: 2, glsl: 'uint16_t', prefix: 'u16' },
  int32: { size: 4, glsl: 'int', prefix: 'i' },
  uint32: { size: 4, glsl: 'uint', prefix: 'u' },
  int64: { size: 8, glsl: 'int64_t', prefix: 'i64' },
  uint64: { size: 8, glsl: 'uint64_t', prefix: 'u64' },
  float16: { size: 2, glsl: 'float16_t', prefix: 'f16' },
  float32: { size: 4, glsl: 'float', prefix: '' },
  float64: { size: 8, glsl: 'double', prefix: 'd' },
} as const;

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

export function structType(name: string, members: readonly Member[]): StructType {
  const size = members.reduce((end, member) => Math.max(end, member.offset + member.size), 0);
  return { kind: 'struct', name, size, members };
}

/** A type as GLSL spells it: `vec3`, `mat4[2]`, `Particle[]`. */
export function typeName(type: DataType): string {
  switch (type.kind) {
    case 'scalar':
      return SCALARS[type.scalar].glsl;
    case 'vector':
      return `${SCALARS[type.scalar].prefix}vec${type.length}`;
    case 'matrix':
      return `${SCALARS[type.scalar].prefix}mat${type.columns}${type.rows === type.columns ? '' : `x${type.rows}`}`;
    case 'array':
      return typeName(type.element).replace(/(?=\[)|$/, `[${type.length || ''}]`);
    case 'reference':
      return type.target;
    case 'struct':
      return type.name || 'struct';
  }
}
