import type { PreparableStructs } from '../../generated/types/index.ts';
import { Output } from '../encoding/output.ts';
import { ENCODED, Encoded, Prepared as PreparedStruct } from '../encoding/prepared.ts';
import { bytesOf, typedNameOf } from '../encoding/put-data.ts';
import { isStruct, strictly } from '../encoding/put-structs.ts';
import { findStruct, links, type StructInfo, structs } from '../encoding/struct-tables.ts';
import { checking, invalid, quote, wrongType } from '../faults.ts';
import { GLOBAL_SCOPE, type HandleState } from '../handle-state.ts';
import { abandon, currentCall, discard, open } from '../stream/call.ts';
import { allocate, stream } from '../stream/stream.ts';
import { didYouMean } from '../suggest.ts';
import { checkFamily } from './put-handles.ts';

/** What `prepare` returns for the struct of this name. */
export type Prepared<Name extends keyof PreparableStructs> = Readonly<PreparableStructs[Name]>;

function findInput(name: unknown): StructInfo {
  if (typeof name !== 'string') throw wrongType('name', 'the name of a struct', name);
  const struct = findStruct(name);
  if (struct?.write) return struct;
  if (struct) throw invalid('name', `${name} is only ever written by the driver`);
  const names = [...structs.all(), ...links.all()].flatMap((each) => (each.write ? [each.name] : []));
  throw invalid('name', `there is no struct named ${quote(name)}${didYouMean(name, names)}`);
}

function copyOfBytes(value: ArrayBufferView | ArrayBufferLike): unknown {
  const { buffer } = bytesOf(value, '').slice();
  const name = typedNameOf(value);
  return name === undefined ? buffer : Reflect.construct(Reflect.get(globalThis, name), [buffer]);
}

/**
 * Gives what a writer should read in place of `value`, and the copy that fills as it does. So the copy has exactly
 * what was checked, and nothing else that an object of the program's may lead to.
 */
function recorded(value: unknown, copies: object[]): [standIn: unknown, copy: unknown] {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof SharedArrayBuffer) {
    const copy = copyOfBytes(value);
    return [copy, copy];
  }
  const isList = Array.isArray(value);
  if (value instanceof Output || (!isList && !isStruct(value))) return [value, value];
  const copy = (isList ? new Array(value.length) : {}) as Record<string, unknown>;
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const target = isList ? copy : isPlain ? { ...value } : Object.assign(new PreparedStruct(), value);
  const standIns = new Map<string, unknown>();
  copies.push(copy);
  const get = (_: unknown, key: string | symbol): unknown => {
    if (typeof key === 'symbol' || key === 'constructor' || (isList && key === 'length'))
      return Reflect.get(target, key);
    if (!standIns.has(key)) {
      const [standIn, member] = recorded(
        Reflect.get(!isList && Object.hasOwn(target, key) ? target : value, key),
        copies,
      );
      standIns.set(key, standIn);
      if (member !== undefined) copy[key] = member;
    }
    return standIns.get(key);
  };
  return [new Proxy(target, { get }), copy];
}

/** Takes the blocks from `at` on out of the stream, with their pointers filled in. */
function encodedAt(at: number, { name, size }: StructInfo, owner: object, handles: HandleState[]): Encoded {
  const { i32, u8, top } = stream;
  const memory = new Int32Array(u8.slice(at, top).buffer);
  const encoded = new Encoded(name, owner, memory, Math.ceil(size / 4), handles);
  const address = (BigInt(encoded.high) << 32n) | BigInt(encoded.low >>> 0);
  const view = new DataView(memory.buffer);
  for (let block = i32[(at >> 2) - 1]; block < top; block = i32[(block >> 2) + 1]) {
    const pointer = i32[block >> 2];
    if (pointer !== 0) view.setBigUint64(pointer - at, address + BigInt(block + 8 - at), true);
  }
  return encoded;
}

/**
 * Checks and encodes a struct once. The result is a frozen copy that goes wherever the struct does, and costs a
 * frequent command next to nothing. A call that is given it throws if one of its handles has been destroyed.
 */
export function prepare<Name extends keyof PreparableStructs>(
  name: Name,
  value: PreparableStructs[Name],
): Prepared<Name> {
  const struct = checking('prepare', () => findInput(name));
  const prepared = new PreparedStruct();
  const copies: object[] = [prepared];
  // A negative scope has every handle noted.
  open(-GLOBAL_SCOPE);
  try {
    const call = currentCall();
    const [standIn, copy] = recorded(value, copies);
    const at = allocate(0, struct.size);
    strictly(() => struct.write?.(at, standIn, 'value'));
    if (call.views.length + call.afterRun.length + call.afterFree.length > 0) {
      throw invalid(
        'value',
        'it holds a callback, an output or memory that is passed by address, which cannot be copied',
      );
    }
    for (const state of call.handles) checkFamily(state, 'value', call.handles[0]);
    Object.defineProperty(Object.assign(prepared, copy), ENCODED, {
      value: encodedAt(at, struct, prepared, call.handles),
    });
  } catch (error) {
    throw abandon(error, 'prepare');
  }
  discard();
  for (const copy of copies) Object.freeze(copy);
  return prepared as Prepared<Name>;
}
