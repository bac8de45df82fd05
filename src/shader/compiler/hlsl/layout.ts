// Lays blocks out as DXC does: std140 for constant buffers and std430 for the rest, except that a vector of small numbers
// needs only their alignment as long as it stays within 16 bytes. glslang does that in some blocks and not in others.
import { roundUp } from '../../data-type.ts';
import type { Editor } from '../../spirv/editor.ts';
import { Decoration, Op, Storage } from '../../spirv/enums.ts';
import { Refusal } from '../job.ts';
import { attributeOf, find, integerOf, membersOf, type Source } from './syntax.ts';

interface Extent {
  readonly size: number;
  readonly alignment: number;
}

class Packer {
  readonly #module: Editor;
  readonly #source: Source;
  /** A struct is laid out once. glslang makes a type of its own for each set of rules. */
  readonly #structs = new Map<number, Extent>();

  constructor(module: Editor, source: Source) {
    this.#module = module;
    this.#source = source;
  }

  /** `least` is the alignment of arrays, matrices and structs. `name` is the struct's in the source. */
  struct(id: number, least: number, name = this.#module.name(id)): Extent {
    const known = this.#structs.get(id);
    if (known) return known;
    const module = this.#module;
    const declared = this.#source.structs.get(name) ?? [];
    let [end, widest] = [0, least];
    for (const [index, type] of module.definition(id).operands.slice(1).entries()) {
      const member = declared.find((each) => each.name === module.name(id, index));
      // glslang passes over this in a ConstantBuffer<T>. HLSL's rows are SPIR-V's columns.
      const order = member?.qualifiers.find((word) => word.endsWith('_major'));
      if (order) module.setRowMajor(id, index, order === 'column_major');
      const { size, alignment } = this.#measure(type, least, id, index);
      const { op, operands } = module.definition(type);
      const scalar = op === Op.TypeVector ? size / operands[2] : Infinity;
      let offset = roundUp(end, scalar <= 4 ? scalar : alignment);
      if (scalar <= 4 && (offset % 16) + size > 16) offset = roundUp(offset, 16);
      const given = member && attributeOf(member, 'offset');
      if (given) {
        offset = integerOf(given.args[0]);
        const fits =
          offset >= end &&
          (scalar <= 4 ? offset % scalar === 0 && (offset % 16) + size <= 16 : offset % alignment === 0);
        if (!fits)
          throw new Refusal(`[[vk::offset(${offset})]] is misaligned or overlaps`, this.#source.lineAt(given.start));
      }
      module.decorate(id, Decoration.Offset, offset, index);
      end = offset + size;
      widest = Math.max(widest, alignment);
    }
    const extent = { size: roundUp(end, widest), alignment: widest };
    this.#structs.set(id, extent);
    return extent;
  }

  #measure(type: number, least: number, struct: number, member: number): Extent {
    const module = this.#module;
    const { op, operands } = module.definition(type);
    const vector = (scalar: number, length: number): Extent => {
      const size = module.definition(scalar).operands[1] / 8;
      return { size: size * length, alignment: size * (length === 3 ? 4 : length) };
    };
    switch (op) {
      case Op.TypeVector:
        return vector(operands[1], operands[2]);
      case Op.TypeMatrix: {
        const [, scalar, rows] = module.definition(operands[1]).operands;
        const byRow = module.decoration(struct, Decoration.RowMajor, member) !== undefined;
        const stride = Math.max(least, vector(scalar, byRow ? operands[2] : rows).alignment);
        module.decorate(struct, Decoration.MatrixStride, stride, member);
        return { size: stride * (byRow ? rows : operands[2]), alignment: stride };
      }
      case Op.TypeArray:
      case Op.TypeRuntimeArray: {
        const element = this.#measure(operands[1], least, struct, member);
        const alignment = Math.max(least, element.alignment);
        const stride = roundUp(element.size, alignment);
        module.decorate(type, Decoration.ArrayStride, stride);
        return { size: op === Op.TypeArray ? stride * module.definition(operands[2]).operands[2] : 0, alignment };
      }
      case Op.TypeStruct:
        return this.struct(type, least);
      default:
        return vector(type, 1);
    }
  }
}

export function layOutBlocks(module: Editor, source: Source): void {
  const packer = new Packer(module, source);
  for (const variable of module.variables(Storage.Uniform, Storage.StorageBuffer, Storage.PushConstant)) {
    const block = module.elementOf(module.typeOf(variable));
    const declaration = source.globals.find(({ name }) => name === (module.name(variable) || module.name(block)));
    const members = membersOf(find(declaration?.rest ?? [], '{'));
    // The author has placed them, and glslang has followed.
    if (members.some(({ rest }) => find(rest, 'packoffset'))) continue;
    const isConstant =
      module.definition(variable).operands[2] === Storage.Uniform &&
      module.decoration(block, Decoration.BufferBlock) === undefined;
    // A ConstantBuffer<T> has T's members, under another name.
    const nodes = declaration?.nodes ?? [];
    const argument = nodes[nodes.findIndex(({ text }) => text === '<') + 1];
    packer.struct(
      block,
      isConstant ? 16 : 1,
      /^(Constant|Texture)Buffer$/.test(declaration?.type ?? '') ? argument.text : undefined,
    );
  }
}
