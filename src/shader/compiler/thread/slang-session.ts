// slangc lays matrices out by column, as GLSL and DXC do. Slang's library does so by row unless the session's description
// says otherwise, and the WebAssembly release has no way to pass one. So we step into the call that takes it:
// IGlobalSession::createSession, whose place and argument are part of Slang's stable binary interface.
import { type Instance, type Memory, type Table, wasm } from './wasm.ts';

/** After queryInterface, addRef and release. */
const CREATE_SESSION = 3;
/** Words of a SessionDesc. */
const [TARGET_COUNT, MATRIX_LAYOUT] = [2, 4];
const [ROW_MAJOR, COLUMN_MAJOR] = [1, 2];

/** A table holds only WebAssembly's functions. This module imports `m.f`, of three integers to one, and exports it. */
// biome-ignore format: a section on each line
const REEXPORT = Uint8Array.of(
  0, 0x61, 0x73, 0x6d, 1, 0, 0, 0,
  1, 8, 1, 0x60, 3, 0x7f, 0x7f, 0x7f, 1, 0x7f,
  2, 7, 1, 1, 0x6d, 1, 0x66, 0, 0,
  7, 5, 1, 1, 0x66, 0, 0,
);

export interface GlobalSession {
  /** Embind's handle. The object's first member is the IGlobalSession. */
  readonly $$: { readonly ptr: number };
  createSession(target: number): { delete(): void };
}

/** Returns whether it worked. If it did not, nothing has changed. */
export function layOutByColumn({ exports }: Instance, global: GlobalSession, target: number): boolean {
  const table = Object.values(exports).find((value) => value instanceof wasm.Table) as Table | undefined;
  const words = (): Uint32Array => new Uint32Array((exports.memory as Memory).buffer);
  const index = words()[words()[words()[global.$$.ptr / 4] / 4] / 4 + CREATE_SESSION];
  if (!table || !(index < table.length) || table.get(index)?.length !== 3) return false;
  const original = table.get(index);
  let works = false;
  const f = (self: number, description: number, result: number): number => {
    const fields = words().subarray(description / 4);
    if (fields[TARGET_COUNT] === 1 && fields[MATRIX_LAYOUT] === ROW_MAJOR) {
      fields[MATRIX_LAYOUT] = COLUMN_MAJOR;
      works = true;
    }
    return original(self, description, result);
  };
  table.set(index, new wasm.Instance(new wasm.Module(REEXPORT), { m: { f } }).exports.f);
  global.createSession(target).delete();
  if (!works) table.set(index, original);
  return works;
}
