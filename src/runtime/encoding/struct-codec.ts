import type { DecodableStructs, EncodableStructs } from '../../generated/types/index.ts';
import { checking, invalid, quote, within, wrongType } from '../faults.ts';
import { GLOBAL_SCOPE } from '../handle-state.ts';
import { abandon, discard, open } from '../stream/call.ts';
import { Memory, type Reader } from '../stream/memory.ts';
import { allocate, stream } from '../stream/stream.ts';
import { didYouMean } from '../suggest.ts';
import type { Bytes } from '../types.ts';
import { bytesOf, checkAtLeast } from './put-data.ts';
import { integerIn, type Writer } from './put-scalars.ts';
import { type StructInfo, structs } from './struct-tables.ts';

/** A struct with no pointer in it, whose bytes mean the same anywhere. */
function findFlat(name: unknown): [size: number, write: Writer | undefined, read: Reader<unknown> | undefined] {
  if (typeof name !== 'string') throw wrongType('name', 'the name of a struct', name);
  const isFlat = (struct: StructInfo | undefined) => struct?.encodes || struct?.decodes;
  const struct = structs.find(name) as StructInfo;
  if (isFlat(struct))
    return [struct.size, struct.encodes ? struct.write : undefined, struct.decodes ? struct.read : undefined];
  const names = structs.all().flatMap((each) => (isFlat(each) ? [each.name, ...(each.aliases ?? [])] : []));
  throw invalid('name', `${quote(name)} is not a struct without pointers${didYouMean(name, names)}`);
}

/** The bytes that `write` puts in the stream, with no call made. */
export function encodeFlat(command: string, size: number, write: (at: number) => void): Uint8Array {
  open(GLOBAL_SCOPE);
  let bytes: Uint8Array;
  try {
    const at = allocate(0, size);
    write(at);
    bytes = stream.memory.fixedBytes(at, size);
  } catch (error) {
    throw abandon(error, command);
  }
  discard();
  return bytes;
}

/**
 * One struct, or an array of them, in C's layout: for those that Vulkan reads from a buffer or a template's data, such
 * as `DrawIndirectCommand`, `AccelerationStructureInstanceKHR` and `DescriptorBufferInfo`.
 */
export function encodeStruct<Name extends keyof EncodableStructs>(
  name: Name,
  value: EncodableStructs[Name] | readonly EncodableStructs[Name][],
): Uint8Array {
  const [size, write] = checking('encodeStruct', () => {
    const [size, write] = findFlat(name);
    if (!write) throw invalid('name', `${name} is only ever written by the driver`);
    return [size, write] as const;
  });
  if (!Array.isArray(value)) return encodeFlat('encodeStruct', size, (at) => write(at, value, 'value'));
  const { length } = value;
  return encodeFlat('encodeStruct', size * length, (at) => {
    try {
      for (let index = 0; index < length; index++) write(at + index * size, value[index], index);
    } catch (error) {
      throw within(error, 'value');
    }
  });
}

/** Reads a struct that has no pointer, handle or union in it from bytes in C's layout. */
export function decodeStruct<Name extends keyof DecodableStructs>(
  name: Name,
  data: Bytes,
  byteOffset = 0,
): DecodableStructs[Name] {
  return checking('decodeStruct', () => {
    const [size, , read] = findFlat(name);
    if (!read)
      throw invalid('name', `${name} is never returned, or holds a handle or a union, which bytes do not identify`);
    const bytes = bytesOf(data, 'data');
    checkAtLeast(bytes.length, integerIn(byteOffset, 0, Number.MAX_SAFE_INTEGER, 'byteOffset') + size, 'data');
    const memory = new Memory(size);
    memory.bytes.set(bytes.subarray(byteOffset, byteOffset + size));
    return read(memory, 0) as DecodableStructs[Name];
  });
}
