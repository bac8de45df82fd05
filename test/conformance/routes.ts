/** For each struct, and each arm of a union, the shortest way for a command to take it or to return it. */

import type { Command, Field, StructType } from '../../generator/model.ts';
import { structOf } from '../../generator/passes/fields.ts';
import { isReturned } from './calls.ts';
import type { Route } from './plan.ts';

export type Direction = 'in' | 'out';

export interface Target {
  struct: StructType;
  direction: Direction;
  command: Command;
  route: Route;
}

export function findTargets(commands: readonly Command[]): Target[] {
  const seen = { in: new Set<StructType>(), out: new Set<StructType>() };
  const chained = new Set<StructType>();
  const queue: (Target & { hasChain: boolean })[] = [];
  const visit = (
    command: Command,
    before: Route,
    struct: StructType | undefined,
    direction: Direction,
    hasChain = true,
  ) => {
    if (!struct || (seen[direction].has(struct) && (direction === 'in' || !hasChain || chained.has(struct)))) return;
    seen[direction].add(struct);
    if (direction === 'out' && hasChain) chained.add(struct);
    queue.push({ struct, direction, command, route: [...before, struct], hasChain });
  };

  for (const command of commands) {
    for (const field of command.fields) {
      if (field.flow !== 'out') visit(command, [field], structOf(field), 'in');
      if (isReturned(field)) visit(command, [field], structOf(field), 'out');
      if (field.shape.kind === 'choice')
        for (const option of field.shape.options) visit(command, [], option, 'out', false);
    }
  }
  // The queue grows as it is walked.
  for (const { struct, direction, command, route, hasChain } of queue) {
    for (const field of struct.fields) {
      if (direction === 'out') visit(command, [...route, field], structOf(field), 'out', field.c.pointers > 0);
      else if (field.flow !== 'out') visit(command, [...route, field], structOf(field), 'in');
      else if (!struct.isOutput) visit(command, [...route, field], structOf(field), 'out', false);
    }
    if (hasChain) for (const link of struct.extenders) visit(command, route, link, direction, direction === 'in');
  }
  return queue.flatMap((target) =>
    target.struct.isUnion
      ? target.struct.fields.map((arm: Field) => ({ ...target, route: [...target.route, arm] }))
      : target,
  );
}
