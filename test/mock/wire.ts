/** Requests to the mock and its replies, in the format of c/json.c. */

import koffi from 'koffi';

const hex = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('hex');

function serialize(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (typeof value === 'string') return `"${hex(Buffer.from(value))}"`;
  if (value instanceof Uint8Array) return `"${hex(value)}"`;
  if (Array.isArray(value)) return `[${value.map(serialize)}]`;
  if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : String(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${key}:${serialize(item)}`)}}`;
}

function untag(text: string): unknown {
  const rest = text.slice(1);
  switch (text[0]) {
    case 'n':
      return BigInt(rest);
    case 'f':
      return Number(rest.replace('inf', 'Infinity'));
    case 't':
      return Buffer.from(rest, 'hex').toString();
    case 'x':
      return new Uint8Array(Buffer.from(rest, 'hex'));
    default:
      return rest;
  }
}

function revive(value: unknown): unknown {
  if (typeof value === 'string') return untag(value);
  if (typeof value !== 'object' || value === null) return value;
  const container = value as Record<string, unknown>;
  for (const key in container) container[key] = revive(container[key]);
  return container;
}

export type Control = <Reply = void>(operation: string, request?: object) => Reply;

export function connect(path: string): Control {
  const control = koffi.load(path).func('const char *mock_control(const char *, const char *)');
  return <Reply>(operation: string, request?: object) =>
    revive(JSON.parse(control(operation, request ? serialize(request) : ''))) as Reply;
}
