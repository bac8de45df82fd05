import type { Summary } from './statistics.ts';

/** A bound on the binding's figure divided by another contender's or, with `faster`, on the inverse. */
export interface Target {
  readonly against: string;
  readonly must?: number;
  readonly aim?: number;
  readonly faster?: boolean;
}

export function figure(value: number): string {
  return Math.abs(value) >= 1000 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);
}

export function cell(summary: Summary | undefined): string {
  return summary ? `${figure(summary.median)} ±${Math.round(summary.spread * 100)}%` : '–';
}

/** A cell followed by its ratio to `base`. */
export function ratioCell(summary: Summary | undefined, base: Summary | undefined): string {
  if (!summary || !base || summary === base) return cell(summary);
  return `${cell(summary)} (${figure(summary.median / base.median)}×)`;
}

/** Prints a table as Markdown, so that it can be pasted into the docs. */
export function printTable(title: string, header: readonly string[], rows: readonly (readonly string[])[]): void {
  if (rows.length === 0) return;
  const widths = header.map((text, column) => Math.max(3, text.length, ...rows.map((row) => row[column].length)));
  const line = (row: readonly string[]): string => `| ${row.map((text, i) => text.padEnd(widths[i])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n## ${title}\n\n${[header, rule, ...rows].map(line).join('\n')}`);
}

/** A row of the table of targets; none if either side was not measured. */
export function judge(what: string, target: Target, results: ReadonlyMap<string, Summary>, of = 'binding'): string[][] {
  const ours = results.get(of)?.median;
  const theirs = results.get(target.against)?.median;
  if (ours === undefined || theirs === undefined) return [];
  const ratio = target.faster ? theirs / ours : ours / theirs;
  const verdict = (bound: number | undefined): string => {
    if (bound === undefined) return '';
    const met = target.faster ? ratio >= bound : ratio <= bound;
    return `${target.faster ? '≥' : '≤'} ${bound}: ${met ? 'met' : 'missed'}`;
  };
  const measured = `${figure(ratio)} × ${target.faster ? 'as fast as ' : ''}${target.against}`;
  return [[what, measured, verdict(target.must), verdict(target.aim)]];
}
