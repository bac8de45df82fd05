/** Sorts the commands by what they can do to a command buffer, from the registry's `tasks` attribute. */

import { ANY_COMMAND, COMMAND_KINDS, dynamicStateBit } from '../../src/runtime/command-kinds.ts';
import type { CommandOverride } from '../override-types.ts';

/** The bits of `src/runtime/command-kinds.ts`. A command of which too little is known gets them all. */
export function kindsOf(cName: string, tasks: readonly string[], { changes }: CommandOverride): number {
  if (changes) return changes.reduce((bits, kind) => bits | COMMAND_KINDS[kind], 0);
  if (tasks.length === 0) return ANY_COMMAND;
  const { action, transition } = COMMAND_KINDS;
  if (tasks.every((task) => task === 'action')) return action;
  if (tasks.every((task) => task === 'synchronization')) return action | transition;
  const state = /^vkCmdSet(\w+)$/.exec(cName)?.[1];
  if (state === undefined || tasks.some((task) => task !== 'state')) return ANY_COMMAND;
  const name = state.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
  return dynamicStateBit(name) || COMMAND_KINDS.otherDynamicState;
}
