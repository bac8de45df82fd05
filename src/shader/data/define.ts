import { didYouMean } from '../../runtime/suggest.ts';
import { type DataType, SCALARS, type ScalarName, structType, typeName } from '../data-type.ts';
import { MAX_NESTING } from '../spirv/module.ts';
import { describe } from './diagnose.ts';
import { DataLayout, type Layout, tailOf } from './layout.ts';
import { arrange, type LayoutRules } from './rules.ts';
import type { GlslTypeName, GlslValue, MatrixTypeName } from './values.ts';

declare const value: unique symbol;

/** What `arrayOf` and `rowMajor` return. */
export interface Described<Value = unknown> {
  readonly [value]: Value;
}

/** A GLSL type name, an object of members (a struct), the result of `arrayOf` or `rowMajor`, or another layout. */
export type Description = GlslTypeName | Described | Layout | { readonly [member: string]: Description };

/** The value that a layout or a description stands for: `ValueOf<typeof Particle>`. */
export type ValueOf<D> = D extends string
  ? GlslValue<D>
  : D extends Described<infer Value> | { read(...args: never[]): infer Value }
    ? Value
    : { -readonly [Name in keyof D]: ValueOf<D[Name]> };

/** Holds a type that has no offsets or strides yet. */
class Unplaced {
  declare readonly [value]: never;
  readonly type: DataType;

  constructor(type: DataType) {
    this.type = type;
  }
}

const RULES: readonly LayoutRules[] = ['std140', 'std430', 'scalar'];
const DIMENSIONS = [2, 3, 4];
let glslTypes: Map<string, DataType> | undefined;

function listGlslTypes(): Map<string, DataType> {
  const types = new Map<string, DataType>();
  for (const scalar of Object.keys(SCALARS) as ScalarName[]) {
    const { size, glsl, prefix } = SCALARS[scalar];
    types.set(glsl, { kind: 'scalar', scalar, size });
    for (const rows of DIMENSIONS) {
      types.set(`${prefix}vec${rows}`, { kind: 'vector', scalar, length: rows, size: size * rows });
      for (const columns of scalar.startsWith('float') ? DIMENSIONS : []) {
        const matrix: DataType = { kind: 'matrix', scalar, columns, rows, rowMajor: false, stride: 0, size: 0 };
        types.set(typeName(matrix), matrix).set(`${prefix}mat${columns}x${rows}`, matrix);
      }
    }
  }
  return types;
}

function typeOf(description: unknown, path: string, depth = 0): DataType {
  if (depth > MAX_NESTING) throw new RangeError(`a description nests over ${MAX_NESTING} deep, or contains itself`);
  if (description instanceof Unplaced || description instanceof DataLayout) return description.type;
  if (typeof description === 'string') {
    glslTypes ??= listGlslTypes();
    const type = glslTypes.get(description);
    if (type) return type;
    const hint = description.includes('[') ? '; use arrayOf()' : didYouMean(description, glslTypes.keys());
    throw new TypeError(`${path}: unknown GLSL type '${description}'${hint}`);
  }
  if (typeof description !== 'object' || description === null || Array.isArray(description)) {
    throw new TypeError(
      `${path}: expected a GLSL type name, an object of members or arrayOf(), got ${describe(description)}`,
    );
  }
  const entries = Object.entries(description);
  if (entries.length === 0) throw new TypeError(`${path}: a struct needs a member`);
  const members = entries.map(([name, member], index) => {
    // JavaScript moves such keys to the front, and the order is the layout.
    if (/^\d+$/.test(name)) throw new TypeError(`${path}.${name}: a member's name cannot be a number`);
    const type = typeOf(member, `${path}.${name}`, depth + 1);
    if (tailOf(type) && index < entries.length - 1)
      throw new TypeError(`${path}.${name}: a runtime array must be the last member`);
    return { name, offset: 0, size: 0, type };
  });
  return structType('', members);
}

/** An array. Without a length it is a runtime array, which can only come last. */
export function arrayOf<const D extends Description>(element: D, length?: number): Described<ValueOf<D>[]> {
  if (length !== undefined && !(Number.isSafeInteger(length) && length > 0)) {
    throw new RangeError(`arrayOf: length: expected an integer from 1 up, got ${describe(length)}`);
  }
  const type = typeOf(element, 'arrayOf: element');
  if (tailOf(type)) throw new TypeError('arrayOf: an element cannot hold a runtime array');
  return new Unplaced({ kind: 'array', element: type, length: length ?? 0, stride: 0, size: 0 });
}

/** A matrix that is stored row by row. Its value is still given column by column. */
export function rowMajor<Name extends MatrixTypeName>(matrix: Name): Described<GlslValue<Name>> {
  const type = typeOf(matrix, 'rowMajor: matrix');
  if (type.kind !== 'matrix') throw new TypeError(`rowMajor: ${typeName(type)} is not a matrix`);
  return new Unplaced({ ...type, rowMajor: true });
}

/** Lays out a type as a GLSL compiler would. A layout used inside it is laid out anew by the same rules. */
export function defineLayout<const D extends Description>(rules: LayoutRules, description: D): Layout<ValueOf<D>> {
  if (!RULES.includes(rules))
    throw new TypeError(`defineLayout: expected 'std140', 'std430' or 'scalar' first, got ${describe(rules)}`);
  return new DataLayout(
    arrange(typeOf(description, 'defineLayout: description'), rules),
    rules,
    'value',
  ) as Layout as Layout<ValueOf<D>>;
}
