import { printable } from '../runtime/printable.ts';

/** Text from a file, short, on one line, and unable to drive a terminal. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  const text = printable(typeof value === 'string' ? JSON.stringify(value) : String(value));
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}
