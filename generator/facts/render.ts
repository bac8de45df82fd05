const ROWS_MODULE = '../../registry/rows.ts';

/** A value as source text. Trailing `undefined`s of an array are left out, since the row types make them optional. */
function literal(value: unknown): string {
  if (typeof value === 'number' && value >= 1 << 22 && value % (1 << 12) === 0) return `0x${value.toString(16)}`;
  if (!Array.isArray(value)) return JSON.stringify(value) ?? 'undefined';
  const length = value.findLastIndex((item) => item !== undefined) + 1;
  return `[${value.slice(0, length).map(literal).join(', ')}]`;
}

export function importRowType(rowType: string): string {
  return `import type { ${rowType} } from '${ROWS_MODULE}';\n`;
}

/** A table as a function, so that importing it builds nothing. */
export function renderTable(name: string, rowType: string, rows: readonly unknown[]): string {
  const lines = rows.map((row) => `    ${literal(row)},\n`).join('');
  return `export function ${name}(): readonly ${rowType}[] {\n  return [\n${lines}  ];\n}\n`;
}

export function renderUnion(name: string, doc: string, members: Iterable<string>): string {
  const lines = [...new Set(members)].map((member) => `\n  | ${JSON.stringify(member)}`).join('');
  return `/** ${doc} */\nexport type ${name} =${lines || ' never'};\n`;
}
