/** The flat method of a frequent command: one function that writes a record. See src/runtime/stream/records.ts. */

import type { Command, Model } from '../../model.ts';
import { upperFirst } from '../../naming.ts';
import { inputFields } from '../command-parameters.ts';
import { keepLines } from '../kept-state.ts';
import { block, indent, literal, local, wrap } from '../source.ts';
import { isHidden } from '../type-names.ts';
import type { ValueWriters } from '../value-writers.ts';
import { FlatFields } from './fields.ts';
import { Front } from './unpack.ts';

/** As in the runtime's function tables and records. */
const ENTRY_WORDS = 4;
const HEAD_IN_ENTRY = 3;
/** A record's arguments start this much sooner than a call's, by which the model counts. */
const SHORTER_HEADER = 8;

/** What a flat method uses most, and its name there. */
const LOCAL_NAMES = {
  'runtime.words': 'out',
  'runtime.stream': 'calls',
  'runtime.floats': 'outFloats',
  'runtime.recentNames': 'knownNames',
  'runtime.recentLow': 'knownLow',
  'runtime.recentHigh': 'knownHigh',
  'writers.originLow': 'baseLow',
  'writers.originHigh': 'baseHigh',
};

/** Inside a loop V8 takes only a local name for a constant. One is also less bytecode, by which V8 chooses what to inline. */
function withLocalNames(lines: readonly string[]): string[] {
  let text = lines.join('\n');
  const hasLoop = text.includes('for (');
  const declarations = Object.entries(LOCAL_NAMES).flatMap(([outer, name]) => {
    if (text.split(outer).length - 1 < (hasLoop ? 1 : 3)) return [];
    text = text.replaceAll(outer, name);
    return [`${name} = ${outer}`];
  });
  return [...wrap(declarations, ', ', 100).map((line) => `const ${line};`), ...text.split('\n')];
}

const headOf = ({ id }: Command): string => `const head = self.commands[${id * ENTRY_WORDS + HEAD_IN_ENTRY}];`;
const IS_FREE = 'head !== 0 && runtime.stream.scope === 0';

function guarded(lines: readonly string[], after: readonly string[] = []): string[] {
  return ['try {', ...indent(lines), '} catch (error) {', '  runtime.noteThrown(error);', ...indent(after), '}'];
}

/** The statements before and after those that write the arguments. */
function aroundWrites(command: Command, writes: readonly string[]) {
  const { fields, cName, returns, kinds } = command;
  const uses = (pattern: RegExp): boolean => writes.some((line) => pattern.test(line));
  const run =
    returns === 'void' ? 'runtime.runRecord(end);' : `runtime.check(runtime.runRecord(end), ${literal(cName)});`;
  const wait = ['runtime.stream.top = runtime.stream.end = end << 2;', 'runtime.stream.scope = 0;'];
  const waits = returns === 'void' && cName.startsWith('vkCmd');
  // Only a call, or a property of the program's, can throw or start another call.
  const mayThrow = uses(/\w\(|\[STATE\]|\.constructor/);
  const before = [
    'const at = runtime.stream.top >> 2;',
    `${uses(/\bend \+= /) ? 'let' : 'const'} end = at + ${2 + 2 * fields.length};`,
    ...(uses(/\bscope\b/) ? ['const { scope } = self;'] : []),
    ...(mayThrow ? ['runtime.stream.top = runtime.RECORDS_END << 2;'] : []),
    ...(kinds === 0 ? [] : [`self.called |= 0x${kinds.toString(16)};`]),
  ];
  const after = [
    ...keepLines(command, {
      state: 'self',
      words: 'runtime.words',
      wordOf: ({ offset }) => `at + ${(offset - SHORTER_HEADER) / 4}`,
      array: `at + ${2 + 2 * fields.length}`,
    }),
    'runtime.words[at + 1] = head | end;',
    'runtime.words[at + 2] = self.low;',
    'runtime.words[at + 3] = self.high;',
    ...(waits ? block('if (end << 2 < runtime.stream.limit)', wait, `} else ${run}`) : [run]),
  ];
  return { before, after, mayThrow };
}

/** Writes a record and returns, or else writes nothing. */
function wholeLines(command: Command, writes: readonly string[]): string[] {
  const { before, after, mayThrow } = aroundWrites(command, writes);
  const flat = [...(mayThrow ? guarded(writes, ['break flat;']) : writes), ...after, 'return;'];
  const opened = [
    'runtime.stream.scope = self.scope;',
    ...before,
    ...(writes.length > 0 ? [...block('flat:', flat), 'runtime.dropRecord(end);'] : flat),
  ];
  return withLocalNames(['const self = this[STATE];', headOf(command), ...block(`if (${IS_FREE})`, opened)]);
}

/** For a call that the front has opened. Returns whether it has written the record. */
function singleLines(command: Command, writes: readonly string[]): string[] {
  const { before, after } = aroundWrites(command, writes);
  return withLocalNames([
    ...before,
    ...writes.map((line) => line.replaceAll('break flat;', 'return false;')),
    ...after,
    'return true;',
  ]);
}

function frontLines(command: Command, { entry, lines, leaves }: Front, single: string): string[] {
  const attempt = [...lines, `if (${single}(${['self', 'head', ...leaves].join(', ')})) return;`];
  const opened = ['runtime.stream.scope = self.scope;', ...block('flat:', guarded(attempt)), 'runtime.dropRecord();'];
  // The receiver comes after the lengths, which a proxy could take as its chance to destroy it.
  const all = [...entry, 'const self = this[STATE];', headOf(command), ...block(`if (${IS_FREE})`, opened)];
  return withLocalNames(entry.length > 0 ? block('single:', all) : all);
}

/** A function beside the method. */
export interface Helper {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly returns: string;
  readonly body: readonly string[];
}

/** The method's body, and what it calls. `general` is the method that it falls back on. */
export function flatMethod(
  command: Command,
  model: Model,
  writers: ValueWriters,
  general: Helper,
): { body: string[]; helpers: Helper[] } {
  const fields = inputFields(command);
  const values = new Map(fields.flatMap((field) => (isHidden(field) ? [] : [[field, local(field)] as const])));
  const owner = { siblings: command.fields, isCommand: true, values, place: { base: 'at', offset: -SHORTER_HEADER } };
  const call = ({ name }: Helper): string =>
    `${name}.call(${general.parameters.map((each) => each.split(':')[0]).join(', ')});`;
  const flatFields = new FlatFields(model, writers);
  flatFields.copiesRows = command.override.keeps !== undefined;
  const whole = [...wholeLines(command, flatFields.all(fields, owner)), call(general)];
  const front = command.cName.startsWith('vkCmd') ? Front.of(values, command.fields, writers) : undefined;
  if (!front) return { body: whole, helpers: [general] };

  const flat = { ...general, name: `flat${upperFirst(command.name)}`, body: whole };
  const single = {
    name: `single${upperFirst(command.name)}`,
    parameters: ['self: runtime.HandleState', 'head: number', ...front.leaves.map((leaf) => `${leaf}: unknown`)],
    returns: 'boolean',
    body: singleLines(command, new FlatFields(model, writers, front.contents).all(fields, owner)),
  };
  return { body: [...frontLines(command, front, single.name), call(flat)], helpers: [general, flat, single] };
}
