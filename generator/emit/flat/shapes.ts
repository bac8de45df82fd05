/** The rule on shapes that says which commands get a flat method, and which of their fields it writes itself. */

import type { Command, Field, StructType, Value } from '../../model.ts';
import { isDeviceLevel, isFrequent } from '../../passes/frequency.ts';
import { SCALAR_SIZES } from '../../passes/layout.ts';
import { inputFields } from '../command-parameters.ts';
import { isHidden, isReadOnly } from '../type-names.ts';

/** The members that a program gives, counts included. */
export function membersOf(struct: StructType): Field[] {
  return struct.fields.filter(
    (field) => !isReadOnly(struct, field) && (!isHidden(field) || field.shape.kind === 'count'),
  );
}

function takesValue(value: Value): boolean {
  switch (value.kind) {
    case 'scalar':
    case 'enum':
    case 'flags':
      return true;
    case 'handle':
      return isDeviceLevel(value.type);
    case 'pointer':
      return ['struct', 'fixed'].includes(value.to.kind) && takesValue(value.to);
    case 'fixed':
      return takesValue(value.of);
    case 'struct': {
      const { size, override, isUnion } = value.type;
      const canDoWithout = (field: Field) => isUnion || (!isHidden(field) && field.isOptional);
      const members = membersOf(value.type);
      return (
        size % 4 === 0 && !override.allocator && members.every((field) => takesField(field) || canDoWithout(field))
      );
    }
    default:
      return false;
  }
}

/** Any other field has to be absent from a call that takes the flat way. */
export function takesField({ shape, override, c, flow }: Field): boolean {
  const { memory, code, results, innerLength } = override;
  const { selector, stride, objecttype } = c.attributes;
  if (
    flow !== 'in' ||
    [memory, code, results, innerLength, selector, stride, objecttype].some((each) => each !== undefined)
  )
    return false;
  if (shape.kind === 'count') return SCALAR_SIZES[shape.scalar] >= 4;
  if (shape.kind === 'value') return takesValue(shape.value);
  if (shape.kind === 'bytes') return shape.length.kind === 'count';
  return (
    shape.kind === 'array' && shape.length.kind === 'count' && shape.capacity === undefined && takesValue(shape.element)
  );
}

/** A command of a frame that gives back nothing but success, and needs nothing of the runtime. */
export function hasFlatForm(command: Command): boolean {
  const { returns, successCodes, override, fields, destroys } = command;
  const isPlain = !destroys && Object.keys(override).every((key) => ['name', 'changes', 'keeps'].includes(key));
  const returnsNothing = returns === 'void' || (returns === 'result' && successCodes.length === 1);
  const inputs = inputFields(command);
  return (
    isFrequent(command) && isPlain && returnsNothing && inputs.length === fields.length - 1 && inputs.every(takesField)
  );
}
