import { printable } from '../../runtime/printable.ts';

/** One error or warning about a shader's source. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** The file in which the line was written, which may be an included one. */
  readonly file: string;
  /** Counted from 1. Absent where the problem has no one place, such as a missing `main`. */
  readonly line: number | undefined;
  readonly message: string;
  readonly sourceLine: string | undefined;
}

const LONGEST_QUOTE = 200;

export function formatDiagnostic({ severity, file, line, message, sourceLine }: Diagnostic): string {
  const head = printable(`${file}${line === undefined ? '' : `:${line}`}: ${severity}: ${message}`);
  if (sourceLine === undefined) return head;
  const quote = printable(sourceLine.slice(0, LONGEST_QUOTE));
  return `${head}\n${String(line ?? '').padStart(5)} | ${quote.trimEnd()}`;
}

/** A shader did not compile. The message lists each problem with its file, line and source line. */
export class ShaderCompileError extends Error {
  override readonly name = 'ShaderCompileError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** An error about a file as a whole. */
export function fileError(file: string, message: string): ShaderCompileError {
  return new ShaderCompileError([{ severity: 'error', file, line: undefined, message, sourceLine: undefined }]);
}
