import { SpirvError } from '../code.ts';
import { fromHalf } from '../data/half.ts';
import { SCALARS, type ScalarName } from '../data-type.ts';
import type { ReflectOptions, SpecializationConstant } from '../reflection.ts';
import { Decoration, Op } from './enums.ts';
import { damaged, MAX_NESTING, type SpirvModule } from './module.ts';
import { UniqueNames } from './unique-names.ts';

/** One integer or boolean, as unsigned bits. A constant is a list of these: one, or one for each vector component. */
interface Bits {
  readonly value: bigint;
  readonly width: number;
}

const signed = ({ value, width }: Bits): bigint => BigInt.asIntN(width, value);

/** What `OpSpecConstantOp` may compute on each component, by opcode. Shifts are masked to keep the numbers small. */
const OPERATIONS: Readonly<Record<number, (a: Bits, b: Bits, c: Bits) => bigint | boolean>> = {
  113: (a) => a.value,
  114: (a) => signed(a),
  124: (a) => a.value,
  126: (a) => -a.value,
  128: (a, b) => a.value + b.value,
  130: (a, b) => a.value - b.value,
  132: (a, b) => a.value * b.value,
  134: (a, b) => b.value && a.value / b.value,
  135: (a, b) => b.value && signed(a) / signed(b),
  137: (a, b) => b.value && a.value % b.value,
  138: (a, b) => b.value && signed(a) % signed(b),
  139: (a, b) => b.value && ((signed(a) % signed(b)) + signed(b)) % signed(b),
  164: (a, b) => a.value === b.value,
  165: (a, b) => a.value !== b.value,
  166: (a, b) => a.value | b.value,
  167: (a, b) => a.value & b.value,
  168: (a) => !a.value,
  169: (a, b, c) => (a.value ? b.value : c.value),
  170: (a, b) => a.value === b.value,
  171: (a, b) => a.value !== b.value,
  172: (a, b) => a.value > b.value,
  173: (a, b) => signed(a) > signed(b),
  174: (a, b) => a.value >= b.value,
  175: (a, b) => signed(a) >= signed(b),
  176: (a, b) => a.value < b.value,
  177: (a, b) => signed(a) < signed(b),
  178: (a, b) => a.value <= b.value,
  179: (a, b) => signed(a) <= signed(b),
  194: (a, b) => a.value >> (b.value & 63n),
  195: (a, b) => signed(a) >> (b.value & 63n),
  196: (a, b) => a.value << (b.value & 63n),
  197: (a, b) => a.value | b.value,
  198: (a, b) => a.value ^ b.value,
  199: (a, b) => a.value & b.value,
  200: (a) => ~a.value,
};

const MAX_COMPONENTS = 16;

export function scalarOf(module: SpirvModule, typeId: number): ScalarName {
  const { op, operands } = module.type(typeId);
  let name = '';
  if (op === Op.TypeBool) name = 'bool';
  if (op === Op.TypeInt) name = `${operands[2] ? 'int' : 'uint'}${operands[1]}`;
  // A float with an encoding of its own (bfloat16, 8-bit floats) is handled as its bits.
  if (op === Op.TypeFloat) name = `${operands.length > 2 ? 'uint' : 'float'}${operands[1]}`;
  if (!Object.hasOwn(SCALARS, name)) throw damaged(`%${typeId} is not a scalar type of 8, 16, 32 or 64 bits`);
  return name as ScalarName;
}

function literalBits(op: number, operands: Uint32Array): bigint {
  if (op === Op.ConstantTrue || op === Op.SpecConstantTrue) return 1n;
  return BigInt(operands[2] ?? 0) | (BigInt(operands[3] ?? 0) << 32n);
}

function decode(scalar: ScalarName, bits: bigint): number | bigint | boolean {
  if (scalar === 'bool') return bits !== 0n;
  if (scalar === 'float16') return fromHalf(Number(bits & 0xffffn));
  if (scalar === 'float32') return new Float32Array(BigUint64Array.of(bits).buffer)[0];
  if (scalar === 'float64') return new Float64Array(BigUint64Array.of(bits).buffer)[0];
  const width = SCALARS[scalar].size * 8;
  const value = scalar.startsWith('u') ? BigInt.asUintN(width, bits) : BigInt.asIntN(width, bits);
  return width === 64 ? value : Number(value);
}

/** Evaluates the integer constants that sizes are given by. */
export class Constants {
  readonly specializationConstants: SpecializationConstant[];
  readonly #module: SpirvModule;
  readonly #overrides = new Map<number, bigint>();
  readonly #values = new Map<number, readonly Bits[]>();

  constructor(module: SpirvModule, specialization: ReflectOptions['specialization'] = {}) {
    this.#module = module;
    const byId = new Map<number, SpecializationConstant>();
    for (const [resultId, { op, operands }] of module.constants) {
      const id = this.specId(resultId);
      const { name } = module.notes(resultId);
      // `local_size_x_id` makes a nameless constant, which may share its id with a named one.
      if (id === undefined || (byId.has(id) && !name)) continue;
      const type = scalarOf(module, operands[0]);
      const value = decode(type, literalBits(op, operands));
      byId.set(id, { id, name: name || `constant${id}`, type, size: SCALARS[type].size, default: value });
    }
    const names = new UniqueNames();
    this.specializationConstants = [...byId.values()]
      .sort((a, b) => a.id - b.id)
      .map((constant) => ({ ...constant, name: names.take(constant.name) }));

    const given = new Map(Object.entries(specialization));
    for (const { id, name, type } of this.specializationConstants) {
      const value = given.get(name) ?? given.get(String(id));
      if (value === undefined || type.startsWith('float')) continue;
      if (typeof value !== 'bigint' && typeof value !== 'boolean' && !Number.isInteger(value)) {
        throw new TypeError(
          `specialization.${name}: expected ${type === 'bool' ? 'a boolean' : 'an integer'}, got ${value}`,
        );
      }
      this.#overrides.set(id, BigInt(type === 'bool' ? Boolean(value) : value));
    }
  }

  specId(id: number): number | undefined {
    return this.#module.notes(id).decorations.get(Decoration.SpecId);
  }

  /** The value of a constant that gives a size. */
  size(id: number, component = 0): number {
    const bits = this.#evaluate(id, 0)[component];
    if (!bits) throw damaged(`constant %${id} has too few components`);
    const size = bits.width < 32 ? bits.value : signed(bits);
    if (size < 0n) throw new SpirvError(`the size given by ${this.#module.notes(id).name || `%${id}`} is ${size}`);
    return Number(size);
  }

  #evaluate(id: number, depth: number): readonly Bits[] {
    if (depth > MAX_NESTING) throw new SpirvError(`SPIR-V too complex: constants nest over ${MAX_NESTING} deep`);
    const known = this.#values.get(id);
    if (known) return known;
    const constant = this.#module.constants.get(id);
    if (!constant) throw damaged(`%${id} is used as a size, but is not a constant`);
    const { op, operands } = constant;
    const type = this.#module.type(operands[0]);
    const isVector = type.op === Op.TypeVector;
    const length = isVector ? type.operands[2] : 1;
    if (length > MAX_COMPONENTS) throw damaged(`constant %${id} has ${length} components`);
    const width = SCALARS[scalarOf(this.#module, isVector ? type.operands[1] : operands[0])].size * 8;
    const operand = (index: number): readonly Bits[] => this.#evaluate(operands[index], depth + 1);

    const component = (index: number): bigint | boolean | undefined => {
      if (op === Op.ConstantComposite || op === Op.SpecConstantComposite) return operand(2 + index)[0]?.value;
      if (op !== Op.SpecConstantOp) return this.#overrides.get(this.specId(id) ?? -1) ?? literalBits(op, operands);
      if (operands[2] === Op.CompositeExtract) return operand(3)[operands[4]]?.value;
      if (operands[2] === Op.CompositeInsert) return (index === operands[5] ? operand(3)[0] : operand(4)[index])?.value;
      if (operands[2] === Op.VectorShuffle) return [...operand(3), ...operand(4)][operands[5 + index]]?.value;
      const operation = OPERATIONS[operands[2]];
      if (!operation) return undefined;
      const [a, b, c] = Array.from({ length: operation.length }, (_, i) => operand(3 + i)[index] ?? operand(3 + i)[0]);
      return operation(a, b, c);
    };
    this.#module.spend(length);
    const value = Array.from({ length: Math.max(length, 1) }, (_, index) => {
      const bits = component(index);
      if (bits === undefined) throw damaged(`constant %${id} gives a size, but cannot be evaluated`);
      return { value: BigInt.asUintN(width, BigInt(bits)), width };
    });
    this.#values.set(id, value);
    return value;
  }
}
