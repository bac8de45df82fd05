import { HEADER_WORDS, SpirvError } from '../code.ts';
import { type Dialect, GENERATORS, LANGUAGES, OPEN_ARRAY_NOTE, Op, WRAPPERS_NOTE } from './enums.ts';

/** SPIR-V's own limit on how deeply structs nest. Arrays and constant expressions get the same. */
export const MAX_NESTING = 255;
/** Bounds the declarations kept and the work done on them, which a small file could otherwise multiply. */
const MAX_STEPS = 2_000_000;
/** As in GLSL. A longer name is cut, not refused: it is likely a mangled function name that nobody asks for. */
const MAX_NAME_LENGTH = 1024;

export interface Instruction {
  readonly op: number;
  readonly operands: Uint32Array;
}

/** The name and decorations of an id or of a struct member. A decoration maps to its first operand, or to 0. */
export interface Notes {
  name: string;
  readonly decorations: Map<number, number>;
  members?: Map<number, Notes>;
}

export interface Variable {
  readonly id: number;
  readonly storage: number;
  /** The type that it holds, not the pointer to it. */
  readonly type: number;
}

export interface EntryDeclaration {
  readonly model: number;
  readonly function: number;
  readonly name: string;
  readonly interface: Uint32Array;
}

/** By variable, the members that are used, if it is a block. */
export type Uses = Map<number, Set<number>>;
export const ANY_MEMBER = -1;

interface FunctionBody {
  readonly calls: Set<number>;
  readonly variables: Uses;
}

const NO_NOTES: Readonly<Notes> = { name: '', decorations: new Map() };
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** The fewest operands of each instruction that is read, so that no reader runs past the end of one. */
// biome-ignore format: a table
const MIN_OPERANDS: Readonly<Record<number, number>> = {
  [Op.Source]: 2, [Op.SourceExtension]: 1, [Op.Name]: 2, [Op.MemberName]: 3, [Op.Extension]: 1, [Op.MemoryModel]: 2, [Op.EntryPoint]: 3,
  [Op.ExecutionMode]: 2, [Op.ExecutionModeId]: 2, [Op.Capability]: 1, [Op.TypeBool]: 1, [Op.TypeInt]: 3,
  [Op.TypeFloat]: 2, [Op.TypeVector]: 3, [Op.TypeMatrix]: 3, [Op.TypeImage]: 8, [Op.TypeSampler]: 1,
  [Op.TypeSampledImage]: 2, [Op.TypeArray]: 3, [Op.TypeRuntimeArray]: 2, [Op.TypeStruct]: 1, [Op.TypePointer]: 3,
  [Op.TypeTensor]: 2, [Op.TypeUntypedPointer]: 2, [Op.TypeAccelerationStructure]: 1, [Op.ConstantTrue]: 2,
  [Op.ConstantFalse]: 2, [Op.Constant]: 3, [Op.ConstantComposite]: 2, [Op.ConstantNull]: 2, [Op.SpecConstantTrue]: 2,
  [Op.SpecConstantFalse]: 2, [Op.SpecConstant]: 3, [Op.SpecConstantComposite]: 2, [Op.SpecConstantOp]: 4,
  [Op.Function]: 4, [Op.FunctionCall]: 3, [Op.Variable]: 3, [Op.UntypedVariable]: 3, [Op.Decorate]: 2,
  [Op.MemberDecorate]: 3, [Op.GroupDecorate]: 1, [Op.GroupMemberDecorate]: 1,
};

/** The operands, from and up to, in which a core instruction can name a variable. Others may be literal numbers. */
function pointerOperands(op: number): readonly [number, number] | undefined {
  // Store, CopyMemory, CopyMemorySized, AtomicStore, ReturnValue.
  if ((op >= 62 && op <= 64) || op === 228 || op === 254) return [0, 2];
  // ImageTexelPointer, Load, the access chains, ArrayLength, CopyObject, the atomics.
  if ((op >= 60 && op <= 70) || op === 83 || (op >= 227 && op <= 242)) return [2, 3];
  // ExtInst, for interpolateAt*() and modf().
  if (op === Op.ExtInst) return [4, Infinity];
  // Phi, the pointer comparisons, and to be safe whatever an extension adds.
  const anywhere = op === Op.FunctionCall || op === Op.Select || op === 245 || op > 400;
  return anywhere ? [0, Infinity] : undefined;
}

function addUse(uses: Uses, variable: number, member: number): void {
  uses.set(variable, (uses.get(variable) ?? new Set<number>()).add(member));
}

export function damaged(problem: string): SpirvError {
  return new SpirvError(`damaged SPIR-V: ${problem}`);
}

/** Calls `visit` with the first word and the word count of each instruction. */
export function forEachInstruction(words: Uint32Array, visit: (op: number, at: number, count: number) => void): void {
  for (let at = HEADER_WORDS; at < words.length; ) {
    const count = words[at] >>> 16;
    const op = words[at] & 0xffff;
    if (count <= (MIN_OPERANDS[op] ?? 0)) throw damaged(`the instruction at byte ${at * 4} is too short`);
    if (at + count > words.length) {
      throw new SpirvError(`truncated SPIR-V: the instruction at byte ${at * 4} runs past the end`);
    }
    visit(op, at, count);
    at += count;
  }
}

export function readString(words: Uint32Array, from: number): { text: string; end: number } {
  const bytes = new Uint8Array(words.buffer, words.byteOffset + from * 4, (words.length - from) * 4);
  const length = bytes.indexOf(0);
  if (length < 0) throw damaged('a string has no end');
  return { text: decoder.decode(bytes.slice(0, length)), end: from + (length >> 2) + 1 };
}

/** The declarations of a module, indexed in one pass. Nothing is interpreted until it is asked for. */
export class SpirvModule {
  readonly version: string;
  /** What it was written in, as far as that changes how names and matrices are read. */
  dialect: Dialect;
  readonly capabilities = new Set<number>();
  readonly extensions = new Set<string>();
  /** The variables that the source left open, though the compiler gave them a length. */
  readonly openArrays = new Set<number>();
  hasWrappers = false;
  readonly entries: EntryDeclaration[] = [];
  readonly modes: Instruction[] = [];
  readonly constants = new Map<number, Instruction>();
  readonly variables = new Map<number, Variable>();
  readonly #types = new Map<number, Instruction>();
  readonly #notes = new Map<number, Notes>();
  readonly #functions = new Map<number, FunctionBody>();
  #steps = 0;

  constructor(words: Uint32Array) {
    this.version = `1.${(words[1] >> 8) & 0xff}`;
    this.dialect = GENERATORS[words[2] >>> 16] ?? 'glsl';
    let body: FunctionBody | undefined;
    forEachInstruction(words, (op, at, count) => {
      if (op === Op.Function) {
        this.spend(4);
        body = { calls: new Set(), variables: new Map() };
        this.#functions.set(words[at + 2], body);
      } else if (op === Op.FunctionEnd) {
        body = undefined;
      } else if (body) {
        if (op === Op.FunctionCall) body.calls.add(words[at + 3]);
        const range = pointerOperands(op);
        for (let i = range?.[0] ?? count; range && i < range[1] && i < count - 1; i++) {
          const variable = this.variables.get(words[at + 1 + i]);
          if (!variable) continue;
          const isChain = op === Op.AccessChain || op === Op.InBoundsAccessChain;
          const member = isChain ? this.#memberOf(variable, words.subarray(at + 4, at + count)) : ANY_MEMBER;
          addUse(body.variables, variable.id, member);
        }
      } else if (op in MIN_OPERANDS) {
        this.spend(2);
        this.#declare(op, words.subarray(at + 1, at + count));
      }
    });
    if (body) throw new SpirvError('truncated SPIR-V: it ends inside a function');
    if (this.entries.length === 0) throw new SpirvError('truncated or unlinked SPIR-V: it has no entry point');
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS)
      throw new SpirvError(`SPIR-V too complex: reflecting it takes over ${MAX_STEPS} steps`);
  }

  type(id: number): Instruction {
    const type = this.#types.get(id);
    if (!type) throw damaged(`%${id} is used as a type, but is not one that a shader's interface can have`);
    return type;
  }

  notes(id: number, member?: number): Readonly<Notes> {
    const notes = this.#notes.get(id);
    return (member === undefined ? notes : notes?.members?.get(member)) ?? NO_NOTES;
  }

  /** The global variables that an entry point uses, itself or through calls. */
  variablesUsedBy(entry: EntryDeclaration): Uses {
    const used: Uses = new Map();
    // A set that grows while it is walked visits each function once, even if they call each other.
    const reached = new Set([entry.function]);
    for (const id of reached) {
      const body = this.#functions.get(id);
      if (!body) throw new SpirvError(`truncated SPIR-V: function %${id} of entry point '${entry.name}' is missing`);
      this.spend(1 + body.calls.size + body.variables.size);
      for (const callee of body.calls) reached.add(callee);
      for (const [variable, members] of body.variables) {
        this.spend(members.size >> 2);
        for (const member of members) addUse(used, variable, member);
      }
    }
    return used;
  }

  /** In an array of blocks, the first index chooses the block. */
  #memberOf({ type }: Variable, indices: Uint32Array): number {
    const outer = this.#types.get(type);
    const isArray = outer?.op === Op.TypeArray || outer?.op === Op.TypeRuntimeArray;
    const block = isArray ? this.#types.get(outer.operands[1]) : outer;
    const index = this.constants.get(indices[isArray ? 1 : 0]);
    return block?.op === Op.TypeStruct && index?.op === Op.Constant ? index.operands[2] : ANY_MEMBER;
  }

  #edit(id: number, member?: number): Notes {
    const open = (all: Map<number, Notes>, key: number): Notes => {
      const notes = all.get(key) ?? { name: '', decorations: new Map() };
      all.set(key, notes);
      return notes;
    };
    const notes = open(this.#notes, id);
    if (member === undefined) return notes;
    notes.members ??= new Map();
    return open(notes.members, member);
  }

  #applyGroup(operands: Uint32Array, toMembers: boolean): void {
    const { decorations } = this.notes(operands[0]);
    for (let i = 1; i < operands.length; i += toMembers ? 2 : 1) {
      this.spend(2 + decorations.size);
      const target = this.#edit(operands[i], toMembers ? operands[i + 1] : undefined);
      for (const [decoration, value] of decorations) target.decorations.set(decoration, value);
    }
  }

  #declare(op: number, operands: Uint32Array): void {
    const [first, second, third] = operands;
    switch (op) {
      case Op.Source:
        this.dialect = LANGUAGES[first] ?? this.dialect;
        break;
      case Op.SourceExtension: {
        const { text } = readString(operands, 0);
        if (text.startsWith(OPEN_ARRAY_NOTE)) this.openArrays.add(Number(text.slice(OPEN_ARRAY_NOTE.length)));
        if (text === WRAPPERS_NOTE) this.hasWrappers = true;
        break;
      }
      case Op.Capability:
        this.capabilities.add(first);
        break;
      case Op.Extension:
        this.extensions.add(readString(operands, 0).text);
        break;
      case Op.EntryPoint: {
        const { text, end } = readString(operands, 2);
        this.entries.push({ model: first, function: second, name: text, interface: operands.subarray(end) });
        break;
      }
      case Op.ExecutionMode:
      case Op.ExecutionModeId:
        this.modes.push({ op, operands });
        break;
      case Op.Name:
        this.#edit(first).name = readString(operands, 1).text.slice(0, MAX_NAME_LENGTH);
        break;
      case Op.MemberName:
        this.#edit(first, second).name = readString(operands, 2).text.slice(0, MAX_NAME_LENGTH);
        break;
      case Op.Decorate:
        this.#edit(first).decorations.set(second, third ?? 0);
        break;
      case Op.MemberDecorate:
        this.#edit(first, second).decorations.set(third, operands[3] ?? 0);
        break;
      case Op.GroupDecorate:
      case Op.GroupMemberDecorate:
        this.#applyGroup(operands, op === Op.GroupMemberDecorate);
        break;
      case Op.Variable: {
        const pointer = this.type(first);
        if (pointer.op !== Op.TypePointer) throw damaged(`the type of variable %${second} is not a pointer`);
        this.variables.set(second, { id: second, storage: third, type: pointer.operands[2] });
        break;
      }
      case Op.UntypedVariable:
        if (operands.length > 3) this.variables.set(second, { id: second, storage: third, type: operands[3] });
        break;
      case Op.MemoryModel:
      case Op.FunctionCall:
        break;
      default:
        if (op >= Op.ConstantTrue && op <= Op.SpecConstantOp) this.constants.set(second, { op, operands });
        else this.#types.set(first, { op, operands });
    }
  }
}
