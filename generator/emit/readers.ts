/** For each output struct, a function that makes it ready for the driver and one that reads it. */

import { type CallbackType, type Field, type Model, type StructType, UnknownShape } from '../model.ts';
import { resolvePath, structOf } from '../passes/fields.ts';
import { constantFunction, type Parts } from './parts.ts';
import {
  embeddedArrays,
  hasEmbeddedArrays,
  inlineStructs,
  needsPreparing,
  prepareArray,
  prepareStruct,
  readField,
} from './read-fields.ts';
import { block, indent, literal, plus } from './source.ts';
import { isHidden, outputName } from './type-names.ts';

function prepareEmbedded(field: Field): string[] {
  const length = 'length' in field.shape ? field.shape.length : undefined;
  if (length?.kind !== 'count' && length?.kind !== 'elsewhere') return [];
  const countPosition = plus(length.kind === 'count' ? 'at' : 'query.countsAt', length.field.offset);
  const { capacity } = field.override;
  return [
    ...(capacity ? [`runtime.putWord(${countPosition}, ${capacity});`] : []),
    prepareArray(field, plus('at', field.offset), length.field, countPosition),
  ];
}

function prepareLines(struct: StructType): string[] {
  const body = struct.sType === undefined ? [] : [`runtime.putWord(at, ${struct.sType});`];
  for (const field of inlineStructs(struct)) {
    const steps = prepareStruct(structOf(field) as StructType, plus('at', field.offset));
    if (steps.length > 0 && field.c.dimensions.length > 0) {
      throw new UnknownShape(`${struct.cName}.${field.c.name}`, 'it is a fixed array of structs that need preparing');
    }
    body.push(...steps);
  }
  body.push(...embeddedArrays(struct).flatMap(prepareEmbedded));
  return constantFunction(
    `prepare${struct.name}`,
    `(at: number${hasEmbeddedArrays(struct) ? ', query: runtime.Query' : ''}): void`,
    body,
  );
}

function readMember(field: Field, struct: StructType): string {
  const union = structOf(field);
  if (!union?.isUnion) return readField(field, struct.cName);
  const where = `${struct.cName}.${field.c.name}`;
  if (!field.c.attributes.selector) throw new UnknownShape(where, 'it is a returned union that has no selector');
  const [selector] = resolvePath(struct.fields, field.c.attributes.selector, where);
  return `readers.read${union.name}(from, ${plus('at', field.offset)}, from.i32(${plus('at', selector.offset)}))`;
}

function structReader(struct: StructType): string[] {
  const fields = struct.fields.filter((field) => !isHidden(field) && field.shape.kind !== 'count');
  const members = fields.map((field) => `${field.name}: ${readMember(field, struct)},`);
  const parameters = fields.length > 0 ? 'from: runtime.Memory, at: number' : '_from: runtime.Memory, _at: number';
  return constantFunction(
    `read${struct.name}`,
    `(${parameters}): vk.${outputName(struct)}`,
    block('return', members, '};'),
  );
}

/** A selector from a newer driver gives the widest arm that is a number, so that nothing is lost. */
function unionReader(union: StructType, model: Model): string[] {
  const read = (field: Field): string => `return { ${field.name}: ${readField(field, union.cName)} };`;
  const cases = union.fields.flatMap((field) => {
    const values = (field.c.attributes.selection?.split(',') ?? []).flatMap((name) => model.enumerants.get(name) ?? []);
    return values.map(({ value }) => `case ${value}: ${read(field)}`);
  });
  const fallback = union.fields.find(({ c }) => c.type === 'uint64_t') ?? union.fields[0];
  const signature = `(from: runtime.Memory, at: number, selector: number): vk.${outputName(union)}`;
  return constantFunction(
    `read${union.name}`,
    signature,
    block('switch (selector)', [...cases, `default: ${read(fallback)}`]),
  );
}

function callbackLines({ name, cName, trampoline, fields }: CallbackType): string[] {
  const body = [
    `type: ${literal(trampoline)},`,
    `argumentCount: ${fields.length},`,
    'read: (from, at) => [',
    ...indent(fields.map((field) => `${readField(field, cName)},`)),
    '],',
  ];
  return block(`const shapeOf${name}: runtime.CallbackShape =`, body, '};');
}

export function emitReaders(model: Model, parts: Parts): void {
  for (const struct of model.structs.filter(({ isOutput }) => isOutput)) {
    if (needsPreparing(struct)) parts.define(`prepare${struct.name}`, prepareLines(struct));
    parts.define(`read${struct.name}`, struct.isUnion ? unionReader(struct, model) : structReader(struct));
  }
  for (const callback of model.callbacks) parts.define(`shapeOf${callback.name}`, callbackLines(callback));
}
