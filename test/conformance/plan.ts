/** What one generated call is meant to reach, and what it turned out to reach. */

import type { Field, StructType } from '../../generator/model.ts';
import type { Draw } from './draw.ts';
import type { World } from './world.ts';

/** One generated value, in each of its forms. */
export interface Sample {
  /** What the binding is given or, for an output, should give back. */
  js: unknown;
  /** What C should find. In an output, that is only what the binding has to prepare. */
  c: unknown;
  /** What the mock is to write, if anything. */
  answer?: unknown;
}

/** The members and chained structs that lead from a command to a struct, and then that struct. */
export type Route = readonly (Field | StructType)[];

export interface PlanOptions {
  route?: Route;
  /** The struct at the end of the route, or else the command, leaves nothing out. */
  full?: boolean;
}

export class Plan {
  readonly draw: Draw;
  readonly world: World;
  readonly #route: Route;
  readonly #full: boolean;
  /** Values that are not to be drawn, by the C name of their member. */
  readonly pins = new Map<string, Sample>();
  /** How many elements the mock should record behind pointers of unknown length. */
  readonly peeks = new Map<string, number>();
  /** Comparisons to make once the call has run. */
  readonly checks: (() => void)[] = [];
  readonly sent = new Set<StructType>();
  readonly received = new Set<StructType>();
  /** The structs being generated, outermost first. */
  readonly stack: StructType[] = [];

  constructor(draw: Draw, world: World, { route = [], full = false }: PlanOptions = {}) {
    this.draw = draw;
    this.world = world;
    this.#route = route;
    this.#full = full;
  }

  isOnRoute(step: Field | StructType): boolean {
    return this.#route.includes(step);
  }

  /** Whether something optional is given. That gets rarer with depth, which keeps values small. */
  wants(field: Field): boolean {
    if (this.isOnRoute(field)) return true;
    if (this.stack.at(-1) === this.#route.at(-1)) return this.#full || this.draw.chance(0.7);
    return this.draw.chance(this.stack.length < 2 ? 0.5 : 0.25);
  }

  /** The length of an array. */
  length(mayBeEmpty: boolean): number {
    if (mayBeEmpty && !this.#full && this.draw.chance(0.15)) return 0;
    return 1 + this.draw.below(this.stack.length < 2 ? 3 : 2);
  }

  /** An arm of a union. */
  arm(arms: readonly Field[]): Field {
    return arms.find((arm) => this.isOnRoute(arm)) ?? this.draw.oneOf(arms);
  }

  /** Some of the structs that could be chained. */
  links(options: readonly StructType[]): StructType[] {
    const extra = this.draw.someOf(options, this.stack.length < 3 ? 2 : 0);
    return [...new Set([...extra, ...options.filter((link) => this.isOnRoute(link))])];
  }

  within<T>(struct: StructType, generate: () => T): T {
    this.stack.push(struct);
    const value = generate();
    this.stack.pop();
    return value;
  }
}

/** The values that select an arm of a union. */
export const selectionOf = (arm: Field): string[] => arm.c.attributes.selection?.split(',') ?? [];

/** The same form of each of several samples. */
export function column<Form extends keyof Sample>(samples: Iterable<readonly [string, Sample]>, form: Form) {
  return Object.fromEntries(
    [...samples].filter(([, sample]) => form in sample).map(([key, sample]) => [key, sample[form]]),
  );
}
