/** A function for each input struct and union, which checks it and writes it into the stream. */

import { type Field, type Model, type StructType, UnknownShape } from '../model.ts';
import { constantFunction, type Parts } from './parts.ts';
import { FieldWriter } from './put-fields.ts';
import { block, indent, literal, local, tryCatch, wrap } from './source.ts';
import { isHidden, isReadOnly } from './type-names.ts';
import { type ValueWriters, WRITER_PARAMETERS } from './value-writers.ts';

/** Where the first member after `pNext` is. */
const FIRST_MEMBER = 16;

/** Reads every member once, before anything is written. */
function destructure({ name }: StructType, fields: readonly Field[], hasNext: boolean, names: string): string[] {
  const bindings = fields.map((field) => (local(field) === field.name ? field.name : `${field.name}: ${local(field)}`));
  const lines = wrap([...(hasNext ? ['next'] : []), ...bindings], ', ', 100);
  const check = `if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, ${literal(name)}, ${names});`;
  if (lines.length === 1 && lines[0].length < 70) return [check, `const { ${lines[0]} } = input as runtime.Members;`];
  return [check, 'const {', ...indent(lines.map((line) => `${line},`)), '} = input as runtime.Members;'];
}

function chainStatements(struct: StructType): string[] {
  const put = `runtime.putChain(at, next, ${literal(struct.name)})`;
  if (!struct.fields.some(({ override }) => override.fromChain))
    return [`if (next !== undefined && next !== null) ${put};`];
  for (const { cName, fields } of struct.extenders) {
    const isCount = ({ offset, shape }: Field): boolean =>
      offset === FIRST_MEMBER && shape.kind === 'count' && shape.scalar === 'u32';
    if (!fields.some(isCount))
      throw new UnknownShape(cName, `it should start with the count that ${struct.cName} takes`);
  }
  return [`const last = next === undefined || next === null ? at : ${put};`];
}

function writerLines(struct: StructType, model: Model, writers: ValueWriters): string[] {
  const fields = struct.fields.filter((field) => !isReadOnly(struct, field));
  const visible = fields.filter((field) => !isHidden(field));
  const hasNext = struct.sType !== undefined;
  const names = literal([...(hasNext ? ['next'] : []), ...visible.map(({ name }) => name)].join(' '));
  const writer = new FieldWriter({
    model,
    writers,
    owner: struct.cName,
    siblings: struct.fields,
    isCommand: false,
    isFrequent: struct.isFrequent,
  });
  const body = destructure(struct, visible, hasNext, names);
  if (struct.isUnion) {
    body.push(...visible.flatMap((field) => block(`if (${local(field)} !== undefined)`, writer.arm(field))));
    body.splice(
      destructure(struct, visible, false, names).length,
      0,
      `const arm = runtime.oneArm(${[names, ...visible.map(local)].join(', ')});`,
    );
    body.push('return arm;');
  } else if (hasNext) {
    body.push(`runtime.putWord(at, ${struct.sType});`, ...writer.statements(fields, chainStatements(struct)));
  } else body.push(...writer.statements(fields));
  const signature = `${WRITER_PARAMETERS}: ${struct.isUnion ? 'number' : 'void'}`;
  return constantFunction(`put${struct.name}`, signature, tryCatch(body, 'runtime.within(error, where)'));
}

export function emitWriters(model: Model, parts: Parts, writers: ValueWriters): void {
  for (const struct of model.structs.filter(({ isInput }) => isInput))
    parts.define(`put${struct.name}`, writerLines(struct, model, writers));
}
