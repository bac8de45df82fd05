import { Refusal } from '../job.ts';

type Operator = (a: number, b: number) => number | boolean;

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b) => Boolean(a || b) },
  { '&&': (a, b) => Boolean(a && b) },
  { '|': (a, b) => a | b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];
const MAX_TOKENS = 500;

/** The condition of an `#if`, whose macros have been replaced. As in C, a name that is left counts as 0. */
export function holds(condition: string, line: number): boolean {
  const tokens: string[] = condition.match(/[\w.]+|[<>=!]=|&&|\|\||\S/g) ?? [];
  const refuse = (): never => {
    throw new Refusal('#if cannot work out this condition', line);
  };
  const term = (): number => {
    const token = tokens.shift() ?? refuse();
    if (token === '!') return Number(!term());
    if (token === '-') return -term();
    if (token === '(') {
      const value = expression(0);
      return tokens.shift() === ')' ? value : refuse();
    }
    const value = /^[a-z_]/i.test(token) ? Number(token === 'true') : Number(token.replace(/[iu]$/, ''));
    return Number.isNaN(value) ? refuse() : value;
  };
  const expression = (level: number): number => {
    if (level === LEVELS.length) return term();
    let value = expression(level + 1);
    while (Object.hasOwn(LEVELS[level], tokens[0]))
      value = Number(LEVELS[level][tokens.shift() ?? ''](value, expression(level + 1)));
    return value;
  };
  if (tokens.length > MAX_TOKENS) refuse();
  const value = expression(0);
  return tokens.length > 0 ? refuse() : value !== 0;
}
