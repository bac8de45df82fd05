import { HEADER_WORDS } from '../code.ts';
import { Decoration, Op } from './enums.ts';
import { forEachInstruction, readString } from './module.ts';

/** An instruction, which may be changed in place. */
export interface Editable {
  op: number;
  operands: number[];
}

export interface EditableEntry {
  readonly instruction: Editable;
  readonly model: number;
  readonly function: number;
  readonly name: string;
  readonly interface: readonly number[];
}

const REMOVED = -1;
// biome-ignore format: a table
const HEAD: readonly number[] = [
  Op.Capability, Op.Extension, Op.ExtInstImport, Op.MemoryModel, Op.EntryPoint, Op.ExecutionMode, Op.ExecutionModeId,
  Op.String, Op.Source, Op.SourceContinued, Op.SourceExtension,
];
const NAMES: readonly number[] = [Op.Name, Op.MemberName, Op.ModuleProcessed];
const ANNOTATIONS: readonly number[] = [
  Op.Decorate,
  Op.MemberDecorate,
  Op.DecorateId,
  Op.DecorateString,
  Op.MemberDecorateString,
];

export function encodeString(text: string): number[] {
  const bytes = Buffer.from(text);
  const words = new Uint32Array((bytes.length >> 2) + 1);
  new Uint8Array(words.buffer).set(bytes);
  return [...words];
}

const isType = (op: number): boolean => op > 18 && op <= Op.TypePointer;
const isValue = (op: number): boolean => (op >= Op.ConstantTrue && op <= Op.SpecConstantOp) || op === Op.Variable;
const decode = (operands: number[], from: number) => readString(Uint32Array.from(operands), from);

/** Small changes to the declarations of a module that a compiler has just written, and that is therefore trusted. */
export class Editor {
  /** From the capabilities to the source. */
  readonly head: Editable[] = [];
  /** Types, constants and variables. */
  readonly globals: Editable[] = [];
  code: Editable[] = [];
  readonly #header: number[];
  readonly #names: Editable[] = [];
  readonly #annotations: Editable[] = [];
  readonly #definitions = new Map<number, Editable>();
  /** Names and decorations by the operands that say what they are for. */
  readonly #notes = new Map<string, Editable>();

  constructor(words: Uint32Array) {
    this.#header = [...words.subarray(0, HEADER_WORDS)];
    forEachInstruction(words, (op, at, count) => {
      const instruction = { op, operands: [...words.subarray(at + 1, at + count)] };
      if (this.code.length > 0 || op === Op.Function) this.code.push(instruction);
      else if (HEAD.includes(op)) this.head.push(instruction);
      else if (NAMES.includes(op)) this.#names.push(this.#index(instruction));
      else if (ANNOTATIONS.includes(op)) this.#annotations.push(this.#index(instruction));
      else this.#addGlobal(instruction);
    });
  }

  get version(): string {
    return `1.${(this.#header[1] >> 8) & 0xff}`;
  }

  newId(): number {
    return this.#header[3]++;
  }

  /** A type, constant or variable. It is empty for an id of any other kind. */
  definition(id: number): Editable {
    return this.#definitions.get(id) ?? { op: REMOVED, operands: [] };
  }

  /** The ids of the global variables in some storage classes. */
  variables(...storage: number[]): number[] {
    const chosen = this.globals.filter(({ op, operands }) => op === Op.Variable && storage.includes(operands[2]));
    return chosen.map(({ operands }) => operands[1]);
  }

  /** The type that a variable holds. */
  typeOf(variable: number): number {
    return this.definition(this.definition(variable).operands[0]).operands[2];
  }

  /** The element of an array, through any depth. Other types are their own. */
  elementOf(type: number): number {
    const { op, operands } = this.definition(type);
    return op === Op.TypeArray || op === Op.TypeRuntimeArray ? this.elementOf(operands[1]) : type;
  }

  /** The id of a type, which is added if the module lacks it. */
  type(op: number, ...rest: number[]): number {
    const isSame = (other: Editable): boolean => other.op === op && `${other.operands.slice(1)}` === `${rest}`;
    const known = this.globals.find(isSame);
    if (known) return known.operands[0];
    const id = this.newId();
    this.#addGlobal({ op, operands: [id, ...rest] });
    return id;
  }

  /** Always a new type: one that the module has may have a stride, which a variable of ours must not. */
  arrayType(element: number, length: number): number {
    const count = this.value(Op.Constant, this.type(Op.TypeInt, 32, 0), length);
    const id = this.newId();
    this.#addGlobal({ op: Op.TypeArray, operands: [id, element, count] });
    return id;
  }

  /** Adds a constant or a variable, and returns its id. */
  value(op: number, type: number, ...rest: number[]): number {
    const id = this.newId();
    this.#addGlobal({ op, operands: [type, id, ...rest] });
    return id;
  }

  /** Moves a variable behind whatever has been added since, so that it can name that. */
  redefine(variable: number, operands: number[]): void {
    this.remove(this.definition(variable));
    this.#addGlobal({ op: Op.Variable, operands });
  }

  remove(instruction: Editable): void {
    instruction.op = REMOVED;
  }

  /** Drops the names and decorations of an id that is gone. */
  forget(id: number): void {
    for (const note of [...this.#names, ...this.#annotations])
      if (note.op !== Op.ModuleProcessed && note.operands[0] === id) this.remove(note);
  }

  name(id: number, member?: number): string {
    const note = this.#notes.get(`${member === undefined ? [Op.Name, id] : [Op.MemberName, id, member]}`);
    return note ? decode(note.operands, member === undefined ? 1 : 2).text : '';
  }

  setName(id: number, name: string, member?: number): void {
    const target = member === undefined ? [id] : [id, member];
    this.#note(this.#names, member === undefined ? Op.Name : Op.MemberName, target, encodeString(name));
  }

  /** The decoration's first operand, 0 if it has none, or undefined if it is absent. */
  decoration(id: number, decoration: number, member?: number): number | undefined {
    const key = member === undefined ? [Op.Decorate, id, decoration] : [Op.MemberDecorate, id, member, decoration];
    const note = this.#notes.get(`${key}`);
    return note && note.op !== REMOVED ? (note.operands[key.length - 1] ?? 0) : undefined;
  }

  decorate(id: number, decoration: number, value: number, member?: number): void {
    const target = member === undefined ? [id, decoration] : [id, member, decoration];
    this.#note(this.#annotations, member === undefined ? Op.Decorate : Op.MemberDecorate, target, [value]);
  }

  /** For a matrix, or an array of them. */
  setRowMajor(struct: number, member: number, isRowMajor: boolean): void {
    const [on, off] = isRowMajor
      ? [Decoration.RowMajor, Decoration.ColMajor]
      : [Decoration.ColMajor, Decoration.RowMajor];
    const note = this.#notes.get(`${[Op.MemberDecorate, struct, member, off]}`);
    if (!note) return;
    this.remove(note);
    this.#note(this.#annotations, Op.MemberDecorate, [struct, member, on], []);
  }

  undecorate(id: number, decoration: number): void {
    const note = this.#notes.get(`${[Op.Decorate, id, decoration]}`);
    if (note) this.remove(note);
  }

  /** Leaves a note for reflection, where drivers and tools pass over it. */
  remark(text: string): void {
    this.head.push({ op: Op.SourceExtension, operands: encodeString(text) });
  }

  entries(): EditableEntry[] {
    return this.head
      .filter(({ op }) => op === Op.EntryPoint)
      .map((instruction) => {
        const [model, function_] = instruction.operands;
        const { text: name, end } = decode(instruction.operands, 2);
        return { instruction, model, function: function_, name, interface: instruction.operands.slice(end) };
      });
  }

  changeEntry(entry: EditableEntry, changes: Partial<Pick<EditableEntry, 'name' | 'interface'>>): void {
    const { name, interface: variables } = { ...entry, ...changes };
    entry.instruction.operands = [entry.model, entry.function, ...encodeString(name), ...variables];
  }

  /** Its function stays, unused. */
  removeEntry(entry: EditableEntry): void {
    this.remove(entry.instruction);
    for (const mode of this.head) {
      const isMode = mode.op === Op.ExecutionMode || mode.op === Op.ExecutionModeId;
      if (isMode && mode.operands[0] === entry.function) this.remove(mode);
    }
  }

  words(): Uint32Array {
    const sections = [this.head, this.#names, this.#annotations, this.globals, this.code];
    const kept = sections.flat().filter(({ op }) => op !== REMOVED);
    const words = new Uint32Array(kept.reduce((sum, { operands }) => sum + 1 + operands.length, HEADER_WORDS));
    words.set(this.#header);
    let at = HEADER_WORDS;
    for (const { op, operands } of kept) {
      words[at] = ((operands.length + 1) << 16) | op;
      words.set(operands, at + 1);
      at += operands.length + 1;
    }
    return words;
  }

  #addGlobal(instruction: Editable): void {
    const { op, operands } = instruction;
    this.globals.push(instruction);
    if (isType(op) || isValue(op)) this.#definitions.set(operands[isType(op) ? 0 : 1], instruction);
  }

  #index(note: Editable): Editable {
    const { op, operands } = note;
    const length = op === Op.Name ? 1 : op === Op.MemberDecorate ? 3 : 2;
    this.#notes.set(`${[op, ...operands.slice(0, length)]}`, note);
    return note;
  }

  #note(section: Editable[], op: number, target: number[], rest: number[]): void {
    const operands = [...target, ...rest];
    const known = this.#notes.get(`${[op, ...target]}`);
    if (known) Object.assign(known, { op, operands });
    else section.unshift(this.#index({ op, operands }));
  }
}
