/**
 * Picks the structs and enums that a program may write thousands of times in a frame. They get code that is longer and
 * quicker; the rest get code that is short, since every line adds to the time that importing takes.
 */

import type { Command, Field, HandleType } from '../model.ts';
import { innermost } from './fields.ts';

export function isDeviceLevel(handle: HandleType | undefined): boolean {
  return handle !== undefined && (handle.override.deviceLevel === true || isDeviceLevel(handle.parent));
}

/** A command of a device, queue or command buffer, unless it blocks and so is slow whatever the binding does. */
export function isFrequent({ receiver, override }: Command): boolean {
  return isDeviceLevel(receiver) && !override.blocks;
}

function mark(field: Field): void {
  const value = field.flow === 'in' ? innermost(field) : undefined;
  if (value?.kind === 'enum') value.type.isFrequent = true;
  if (value?.kind === 'flags') value.type.bits.isFrequent = true;
  if (value?.kind !== 'struct' || value.type.isFrequent) return;
  value.type.isFrequent = true;
  value.type.fields.forEach(mark);
}

export function markFrequent(commands: readonly Command[]): void {
  for (const command of commands.filter(isFrequent)) command.fields.forEach(mark);
}
