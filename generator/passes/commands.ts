/** Gives each command its class, name, C signature and part in the lives of handles. */

import { type Command, type Field, type Scalar, UnknownShape } from '../model.ts';
import { commandName } from '../naming.ts';
import { overrideFor } from '../overrides.ts';
import { parseDeclaration, type RawCommand } from '../parse.ts';
import { listOf } from '../xml.ts';
import { kindsOf } from './command-kinds.ts';
import { type FieldClassifier, innermost } from './fields.ts';
import { sizeOf, storageOf } from './layout.ts';
import type { TypeTable } from './types.ts';

/** Arguments start after a call's header, and take 8 bytes each. */
const FIRST_ARGUMENT = 16;

// biome-ignore format: a row for each width
const LETTERS: Readonly<Record<Scalar, string>> = {
  u8: 'B', i8: 'b',
  u16: 'H', i16: 'h',
  u32: 'I', i32: 'i', bool: 'I', f32: 'f',
  u64: 'Q', i64: 'q', size: 'Q', f64: 'd', address: 'p',
};

function letterOf(field: Field, command: string): string {
  if (field.c.pointers > 0 || field.c.dimensions.length > 0) return 'p';
  const value = storageOf(field);
  if (value.kind === 'scalar') return LETTERS[value.scalar];
  if (value.kind === 'struct') throw new UnknownShape(`${command}.${field.c.name}`, 'it is a struct passed by value');
  if (value.kind === 'enum' && !value.type.isWide) return 'i';
  if (value.kind === 'handle' || value.kind === 'function') return 'p';
  return sizeOf(value) === 8 ? 'Q' : 'I';
}

function returnOf(raw: RawCommand, types: TypeTable): Command['returns'] {
  if (raw.returns === 'void') return 'void';
  if (raw.returns === 'VkResult') return 'result';
  const base = types.base(raw.returns, raw.name);
  if (base.kind === 'function') return 'address';
  if (base.kind !== 'scalar') throw new UnknownShape(raw.name, `it returns ${raw.returns}`);
  return base.scalar;
}

function destroyedBy(command: Command): Command['destroys'] {
  if (!/^vk(Destroy|Free)[A-Z]/.test(command.cName) && !command.override.destroys) return undefined;
  const handles = command.fields.filter((field) => innermost(field)?.kind === 'handle');
  const last = handles.at(-1);
  const value = last && innermost(last);
  const isPooled = last?.shape.kind === 'array';
  const others = command.fields.length - handles.length;
  if (value?.kind !== 'handle' || others > 1 || handles.length > (isPooled ? 3 : 2)) {
    throw new UnknownShape(command.cName, 'it destroys something, but its parameters are not the usual ones');
  }
  value.type.destroyer = command;
  return { type: value.type, form: isPooled ? 'pooled' : handles.length === 1 ? 'self' : 'child' };
}

export function buildCommand(raw: RawCommand, id: number, types: TypeTable, classifier: FieldClassifier): Command {
  const { name: cName, attributes } = raw;
  const declarations = raw.parameters.map((parameter) => parseDeclaration(cName, parameter));
  const fields = classifier.classify({ cName, kind: 'command' }, declarations);
  for (const [index, field] of fields.entries()) field.offset = FIRST_ARGUMENT + index * 8;
  const first = fields[0]?.shape;
  const receiver = first?.kind === 'value' && first.value.kind === 'handle' ? first.value.type : undefined;
  if (receiver && !receiver.isDispatchable) throw new UnknownShape(cName, 'its first parameter is not dispatchable');
  const override = overrideFor(cName);
  const returns = returnOf(raw, types);
  const returnLetter = returns === 'void' ? 'v' : returns === 'result' ? 'i' : LETTERS[returns];
  const named = types.named(cName, override.name ?? commandName(cName, receiver?.cName));
  const isOfDeviceExtensions = named.providers.every((name) => types.registry.deviceExtensions.has(name));
  const command: Command = {
    ...named,
    id,
    receiver,
    fields,
    returns,
    successCodes: [...new Set([...listOf(attributes.successcodes), ...listOf(override.alsoReturns)])],
    errorCodes: listOf(attributes.errorcodes),
    queues: listOf(attributes.queues),
    kinds: kindsOf(cName, listOf(attributes.tasks), override),
    signature: `${returnLetter}:${fields.map((field) => letterOf(field, cName)).join('')}`,
    override,
    dependsOnGpu: receiver?.override.hasExtensions === true && isOfDeviceExtensions,
  };
  command.destroys = destroyedBy(command);
  return command;
}
