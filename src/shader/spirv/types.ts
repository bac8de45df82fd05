import { SpirvError } from '../code.ts';
import { type DataType, type Member, SCALARS, type StructType, structType, typeName } from '../data-type.ts';
import { type Constants, scalarOf } from './constants.ts';
import { Decoration, Op } from './enums.ts';
import { damaged, MAX_NESTING, type Notes, type SpirvModule } from './module.ts';
import { UniqueNames } from './unique-names.ts';
import { unwrapNoted, unwrapSlang } from './unwrap.ts';

/** Types are shared, so a few words can describe a tree that nothing could print or generate a writer for. */
const MAX_FIELDS = 65_536;
/** `text` is the length of the names in the whole tree. */
const LEAF = { fields: 1, depth: 0, text: 0 };

export function tooDeep(): SpirvError {
  return new SpirvError(`SPIR-V too complex: types nest over ${MAX_NESTING} deep, or one contains itself`);
}

/** Turns SPIR-V's type declarations into data types. */
export class Types {
  readonly #module: SpirvModule;
  readonly #constants: Constants;
  readonly #structs = new Map<number, DataType>();
  readonly #measures = new Map<DataType, typeof LEAF>();
  readonly #targets = new Map<number, string>();
  readonly #targetNames = new UniqueNames();

  constructor(module: SpirvModule, constants: Constants) {
    this.#module = module;
    this.#constants = constants;
  }

  /** `member` is the struct member that has this type: SPIR-V puts the layout of a matrix there. */
  resolve(id: number, member?: Notes, depth = 0): DataType {
    if (depth > MAX_NESTING) throw tooDeep();
    const module = this.#module;
    module.spend(1);
    const { op, operands } = module.type(id);
    switch (op) {
      case Op.TypeVector: {
        const scalar = scalarOf(module, operands[1]);
        const length = operands[2];
        if (length < 1 || length > 1024) throw damaged(`vector %${id} has ${length} components`);
        return { kind: 'vector', scalar, length, size: length * SCALARS[scalar].size };
      }
      case Op.TypeMatrix: {
        const column = this.resolve(operands[1], undefined, depth + 1);
        const columns = operands[2];
        if (column.kind !== 'vector' || column.length > 4 || columns < 2 || columns > 4) {
          throw damaged(`matrix %${id} does not have 2 to 4 vectors as columns`);
        }
        const { scalar, length: rows } = column;
        const rowMajor = member?.decorations.has(Decoration.RowMajor) ?? false;
        const stride = member?.decorations.get(Decoration.MatrixStride) ?? column.size;
        const size = stride * (rowMajor ? rows : columns);
        // HLSL's rows are SPIR-V's columns. In a block the matrix is reported as its author sees it.
        if (module.dialect === 'hlsl' && member?.decorations.has(Decoration.MatrixStride)) {
          return { kind: 'matrix', scalar, columns: rows, rows: columns, stride, rowMajor: !rowMajor, size };
        }
        return { kind: 'matrix', scalar, columns, rows, stride, rowMajor, size };
      }
      case Op.TypeArray:
      case Op.TypeRuntimeArray: {
        const element = this.resolve(operands[1], member, depth + 1);
        const length = this.arrayLength(id);
        const stride = module.notes(id).decorations.get(Decoration.ArrayStride) ?? element.size;
        return this.#measure({ kind: 'array', element, length, stride, size: length * stride }, [element]);
      }
      case Op.TypeStruct:
        return this.#structs.get(id) ?? this.#struct(id, operands.subarray(1), depth);
      case Op.TypePointer:
        return { kind: 'reference', target: this.#target(operands[2]), size: 8 };
      case Op.TypeUntypedPointer:
        return { kind: 'scalar', scalar: 'uint64', size: 8 };
      default: {
        const scalar = scalarOf(module, id);
        return { kind: 'scalar', scalar, size: SCALARS[scalar].size };
      }
    }
  }

  /** 0 for a runtime array. */
  arrayLength(id: number): number {
    const { op, operands } = this.#module.type(id);
    if (op === Op.TypeRuntimeArray) return 0;
    const length = this.#constants.size(operands[2]);
    if (length === 0)
      throw new SpirvError(
        `an array sized by ${this.#module.notes(operands[2]).name || `%${operands[2]}`} has length 0`,
      );
    return length;
  }

  block(id: number): StructType {
    const type = this.resolve(id);
    if (type.kind !== 'struct') throw damaged(`block %${id} is not a struct`);
    this.charge(type);
    return type;
  }

  /** Counts a type's fields and names as work, for a caller that will walk them. */
  charge(type: DataType): void {
    const { fields, text } = this.#measures.get(type) ?? LEAF;
    this.#module.spend(fields + text / 8);
  }

  /** The targets of all references met so far, and of those that they hold in turn. */
  references(): Record<string, StructType> {
    const entries: [string, StructType][] = [];
    for (const [id, name] of this.#targets) {
      const type = this.resolve(id);
      const asStruct =
        type.kind === 'struct' ? type : structType(name, [{ name: 'value', offset: 0, size: type.size, type }]);
      entries.push([name, asStruct]);
    }
    return Object.fromEntries(entries);
  }

  /** Only names the target. Following the pointer is left for `references`, which is what ends a cycle. */
  #target(id: number): string {
    let name = this.#targets.get(id);
    if (name === undefined) {
      const isPlain = this.#module.type(id).op <= Op.TypeVector;
      name = this.#targetNames.take(
        this.#module.notes(id).name || (isPlain ? typeName(this.resolve(id)) : 'reference'),
      );
      this.#targets.set(id, name);
    }
    return name;
  }

  #struct(id: number, memberTypes: Uint32Array, depth: number): DataType {
    const names = new UniqueNames();
    let end = 0;
    const members = Array.from(memberTypes, (memberType, index): Member => {
      const notes = this.#module.notes(id, index);
      const type = this.resolve(memberType, notes, depth + 1);
      const offset = notes.decorations.get(Decoration.Offset) ?? end;
      end = offset + type.size;
      return { name: names.take(notes.name || `_m${index}`), offset, size: type.size, type };
    });
    const type = structType(this.#module.notes(id).name, members);
    const noted = this.#module.hasWrappers ? unwrapNoted(type) : type;
    const meant = this.#module.dialect === 'hlsl' ? unwrapSlang(noted) : noted;
    if (!this.#measures.has(meant)) {
      const parts = members.map((member) => member.type);
      this.#measure(meant, parts);
    }
    this.#structs.set(id, meant);
    return meant;
  }

  #measure(type: DataType, parts: readonly DataType[]): DataType {
    const measure = { ...LEAF };
    for (const part of parts) {
      const { fields, depth, text } = this.#measures.get(part) ?? LEAF;
      measure.fields += fields;
      measure.text += text + (part.kind === 'reference' ? part.target.length : 0);
      measure.depth = Math.max(measure.depth, depth + 1);
    }
    if (type.kind === 'struct')
      measure.text += type.members.reduce((sum, { name }) => sum + name.length, type.name.length);
    if (measure.depth > MAX_NESTING) throw tooDeep();
    if (measure.fields > MAX_FIELDS) throw new SpirvError(`SPIR-V too complex: a type has over ${MAX_FIELDS} fields`);
    if (!Number.isSafeInteger(type.size)) throw damaged('a type is larger than any memory');
    this.#module.spend(measure.fields >> 2);
    this.#measures.set(type, measure);
    return type;
  }
}
