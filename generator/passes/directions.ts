/** Works out which structs go to the driver and which come back, so that each gets only the code that it needs. */

import { type CallbackType, type Command, type Field, type StructType, UnknownShape } from '../model.ts';
import { innermost, structOf } from './fields.ts';

function markInput(struct: StructType | undefined): void {
  if (!struct || struct.isInput) return;
  struct.isInput = true;
  for (const field of struct.fields) (field.flow === 'out' ? markOutput : markInput)(structOf(field));
  for (const extender of struct.extenders) markInput(extender);
}

function markOutput(struct: StructType | undefined): void {
  if (!struct || struct.isOutput) return;
  struct.isOutput = true;
  for (const field of struct.fields) markOutput(structOf(field));
  for (const extender of struct.extenders) markOutput(extender);
}

function markField(field: Field): void {
  if (field.shape.kind === 'choice') for (const option of field.shape.options) markOutput(option);
  if (field.flow !== 'out') markInput(structOf(field));
  if (field.flow !== 'in') markOutput(structOf(field));
}

/** Whether a struct holds no pointer, so that its bytes can be copied anywhere. */
export function isFlat(struct: StructType): boolean {
  return struct.fields.every((field) => {
    const inner = structOf(field);
    return field.c.pointers === 0 && innermost(field)?.kind !== 'function' && (!inner || isFlat(inner));
  });
}

/** Whether a struct's bytes are enough to give its value. */
export function isDecodable(struct: StructType): boolean {
  const isPlain = (field: Field): boolean => {
    const value = innermost(field);
    return value?.kind === 'struct' ? isDecodable(value.type) : value?.kind !== 'handle';
  };
  return isFlat(struct) && !struct.isUnion && struct.fields.every(isPlain);
}

/** Whether `encodeStruct` takes it. */
export function canEncode(struct: StructType): boolean {
  return struct.isInput && isFlat(struct);
}

/** Whether `decodeStruct` gives it. */
export function canDecode(struct: StructType): boolean {
  return struct.isOutput && isDecodable(struct);
}

/** A chain that is read is flat, so what extends one of its links has to extend what that link does. */
function flattenOutputChains(structs: readonly StructType[]): void {
  for (const link of structs.filter((struct) => struct.extends.some(({ isOutput }) => isOutput))) {
    for (const extender of link.extenders) {
      for (const base of link.extends.filter((each) => !extender.extends.includes(each))) {
        extender.extends.push(base);
        base.extenders.push(extender);
      }
    }
  }
}

/** Encoders recurse without a depth limit, which is safe as long as no struct can hold another of its own type. */
function checkAcyclic(struct: StructType, path: readonly StructType[], done: Set<StructType>): void {
  if (done.has(struct)) return;
  if (path.includes(struct))
    throw new UnknownShape(struct.cName, `it can contain itself, through ${path.at(-1)?.cName}`);
  for (const inner of [...struct.fields.map(structOf), ...struct.extenders]) {
    if (inner?.isInput) checkAcyclic(inner, [...path, struct], done);
  }
  done.add(struct);
}

export function markDirections(
  structs: readonly StructType[],
  commands: readonly Command[],
  callbacks: readonly CallbackType[],
): void {
  for (const field of commands.flatMap(({ fields }) => fields)) markField(field);
  for (const field of callbacks.flatMap(({ fields }) => fields)) markOutput(structOf(field));
  // The rest are read by the device from buffers, or written by it.
  for (const struct of structs.filter(
    ({ isInput, isOutput, override }) => !isInput && !isOutput && !override.abstract,
  )) {
    if (!struct.isReturnedOnly) markInput(struct);
    if (struct.isReturnedOnly || isDecodable(struct)) markOutput(struct);
  }
  flattenOutputChains(structs);
  const done = new Set<StructType>();
  for (const struct of structs) if (struct.isInput) checkAcyclic(struct, [], done);
}
