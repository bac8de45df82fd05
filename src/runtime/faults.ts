/** One step of an argument's path: a member's name or an index. The empty name adds no step. */
export type Key = string | number;

/**
 * A wrong argument on its way out of the encoders. Each level that it passes adds its key, so a path costs nothing
 * until something is wrong. The command turns it into a real error; users never see one of these.
 */
export class Fault {
  readonly #type: ErrorConstructor;
  readonly #problem: string;
  #path = '';

  constructor(type: ErrorConstructor, key: Key, problem: string) {
    this.#type = type;
    this.#problem = problem;
    this.enclose(key);
  }

  /** Unlike `instanceof`, this runs no trap of a proxy that a user's getter threw. */
  static is(thrown: unknown): thrown is Fault {
    return typeof thrown === 'object' && thrown !== null && #type in thrown;
  }

  enclose(key: Key): void {
    if (key !== '') this.#path = (typeof key === 'number' ? `[${key}]` : `.${key}`) + this.#path;
  }

  toError(command: string): Error {
    const path = this.#path && `${this.#path.replace(/^\./, '')}: `;
    return new this.#type(`${command}: ${path}${this.#problem}`);
  }
}

/** Adds a step to a fault's path. Anything else, such as what a user's getter threw, passes unchanged. */
export function within(thrown: unknown, key: Key): unknown {
  if (Fault.is(thrown)) thrown.enclose(key);
  return thrown;
}

/** Turns a fault into the error that users see. */
export function reported(thrown: unknown, command: string): unknown {
  return Fault.is(thrown) ? thrown.toError(command) : thrown;
}

/** Runs argument checks outside a generated command. */
export function checking<T>(command: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw reported(error, command);
  }
}

export function quote(text: string): string {
  return `'${text.length > 80 ? `${text.slice(0, 80)}...` : text}'`;
}

export function withArticle(noun: string): string {
  return `${/^[AEIO]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** A short description of any value. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tag === 'Object' || tag === 'Array' ? `an ${tag.toLowerCase()}` : withArticle(tag);
}

export function wrongType(key: Key, expected: string, value: unknown): Fault {
  const found = value === undefined ? 'but it is missing' : `got ${describe(value)}`;
  return new Fault(TypeError, key, `expected ${expected}, ${found}`);
}

export function outOfRange(key: Key, expected: string, value: unknown): Fault {
  return new Fault(RangeError, key, `expected ${expected}, got ${describe(value)}`);
}

export function invalid(key: Key, problem: string): Fault {
  return new Fault(TypeError, key, problem);
}

export function wrongSize(key: Key, problem: string): Fault {
  return new Fault(RangeError, key, problem);
}

/** For what was thrown where no call of the user's is there to throw it from: it becomes an uncaught exception. */
export function throwLater(thrown: unknown): void {
  queueMicrotask(() => {
    throw thrown;
  });
}
