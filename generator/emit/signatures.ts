/** The C signatures of the commands, as a table for JavaScript and as the addon's calls. */

import { createHash } from 'node:crypto';
import type { Model, StructType } from '../model.ts';
import { isFlat } from '../passes/directions.ts';
import { structOf } from '../passes/fields.ts';
import { indent, literal, wrap } from './source.ts';
import { signaturesOf } from './tables.ts';

/** Each letter is also the member of the addon's `Slot` union that has the type. */
// biome-ignore format: a row for each width
const C_TYPES: Readonly<Record<string, string>> = {
  v: 'void', p: 'void*',
  B: 'uint8_t', b: 'int8_t',
  H: 'uint16_t', h: 'int16_t',
  I: 'uint32_t', i: 'int32_t', f: 'float',
  Q: 'uint64_t', q: 'int64_t', d: 'double',
};

/** Changes when the addon reads the stream differently. */
const STREAM_FORMAT = 2;

function digestOf(model: Model): string {
  return createHash('sha256')
    .update([STREAM_FORMAT, ...signaturesOf(model)].join(' '))
    .digest('hex')
    .slice(0, 16);
}

export function signaturesModule(model: Model): string {
  const sizes = callbackLinks(model).map(({ sType, size }) => `${sType}: ${size}`);
  return [
    '/**',
    ' * The C signatures, by id: the return type, a colon, and a letter for each parameter.',
    ...wrap(
      Object.entries(C_TYPES).map(([letter, type]) => `${letter} is ${type}`),
      ', ',
    ).map((line) => ` * ${line}`),
    ' */',
    'export const SIGNATURES: readonly string[] = [',
    ...indent(
      wrap(
        signaturesOf(model).map((signature) => `${literal(signature)},`),
        ' ',
      ),
    ),
    '];',
    '',
    `export const COMMAND_COUNT = ${model.commands.length};`,
    `export const ENUM_COUNT = ${model.enums.length};`,
    '',
    '/** An addon built from another table is refused. */',
    `export const SIGNATURES_DIGEST = '${digestOf(model)}';`,
    '',
    '/** The sizes, by sType, of the structs in the chain of callback data that a queued message keeps. */',
    `export const CALLBACK_LINK_SIZES: Readonly<Record<number, number>> = { ${sizes.join(', ')} };`,
    '',
  ].join('\n');
}

function callCase(signature: string, id: number): string {
  const [returns, letters] = signature.split(':');
  const types = [...letters].map((letter) => C_TYPES[letter]).join(', ');
  const args = [...letters].map((letter, index) => `a[${index}].${letter}`).join(', ');
  const call = `((${C_TYPES[returns]} (*)(${types}))function)(${args})`;
  return `case ${id}: ${returns === 'v' ? call : `result->${returns} = ${call}`}; break;`;
}

/** The chained structs that a queued callback copies: all that are flat after their `pNext`. */
function callbackLinks(model: Model): StructType[] {
  const data = model.callbacks.flatMap(({ fields }) => fields.flatMap((field) => structOf(field) ?? []));
  return data.flatMap(({ extenders }) => extenders).filter((link) => isFlat({ ...link, fields: link.fields.slice(2) }));
}

/** The files under native/generated. */
export function nativeFiles(model: Model): Map<string, string> {
  const signatures = signaturesOf(model);
  const arities = wrap(
    signatures.map((signature) => `${signature.split(':')[1].length},`),
    ' ',
  );
  const calls = [
    `#define SIGNATURES_DIGEST "${digestOf(model)}"`,
    '',
    'static const uint8_t ARGUMENT_COUNTS[] = {',
    ...indent(arities),
    '};',
    '',
    'static inline void call_by_signature(uint32_t signature, Function function, const Slot* a, Slot* result) {',
    ...indent(['switch (signature) {', ...indent(signatures.map(callCase)), '}']),
    '}',
  ];
  const sizes = callbackLinks(model).map(({ sType, size, cName }) => `case ${sType}: return ${size}; /* ${cName} */`);
  const links = [
    '/* The size of a struct that can be in the chain of callback data, or 0 if it is not known. */',
    'static size_t callback_link_size(int32_t type) {',
    ...indent(['switch (type) {', ...indent([...sizes, 'default: return 0;']), '}']),
    '}',
  ];
  return new Map([
    ['signatures.h', `${calls.join('\n')}\n`],
    ['callback-links.h', `${links.join('\n')}\n`],
  ]);
}
