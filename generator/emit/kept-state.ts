/** The statement with which a command keeps the viewport or the scissor that it has just written. */

import { KEPT_STATE } from '../../src/runtime/command-kinds.ts';
import { type Command, type Field, UnknownShape } from '../model.ts';

/** The array of a command that keeps its first element. */
export function keptArray({ override, fields }: Command): Field | undefined {
  return override.keeps && fields.find(({ shape }) => shape.kind === 'array');
}

export interface Written {
  /** The command buffer's state, and the words that the arguments are in. */
  readonly state: string;
  readonly words: string;
  /** The index of an argument's word, and of the first word of the array. */
  wordOf(field: Field): string;
  readonly array: string;
}

export function keepLines(command: Command, { state, words, wordOf, array }: Written): string[] {
  const { keeps } = command.override;
  if (!keeps) return [];
  const count = command.fields.find(({ shape }) => shape.kind === 'count');
  if (!count || command.fields.at(-1) !== keptArray(command)) {
    throw new UnknownShape(command.cName, 'it does not end with a counted array');
  }
  const first = command.fields.find(({ name }) => name.startsWith('first'));
  const { at, words: length } = KEPT_STATE[keeps];
  const keep = `runtime.keepState(${state}, ${at}, ${words}[${wordOf(count)}], ${words}, ${array}, ${length});`;
  return [first ? `if (${words}[${wordOf(first)}] === 0) ${keep}` : keep];
}
