import { readFile, stat } from 'node:fs/promises';
import { MAX_SPIRV_BYTES } from '../code.ts';
import { fileError } from './errors.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EACCES: 'permission denied',
};

export async function readShaderFile(path: string): Promise<Uint8Array> {
  let reason: string;
  try {
    const status = await stat(path);
    if (status.isDirectory()) reason = 'it is a folder, not a file';
    else if (!status.isFile()) reason = 'it is not a regular file';
    else if (status.size > MAX_SPIRV_BYTES) reason = 'it is over the limit of 64 MiB';
    else return await readFile(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    reason = REASONS[code] ?? message;
  }
  throw fileError(path, `cannot read it: ${reason}`);
}

/** The size and byte order of the code units, from a byte-order mark or from where ASCII text leaves zeros. */
function detectUnit(bytes: Uint8Array): { size: number; littleEndian: boolean } {
  const [a, b, c, d] = bytes;
  if (c === 0 && d === 0 && a !== 0 && (b === 0 || b === 0xfe)) return { size: 4, littleEndian: true };
  if (a === 0 && b === 0 && d > 0) return { size: 4, littleEndian: false };
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return { size: 2, littleEndian: true };
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return { size: 2, littleEndian: false };
  return { size: 1, littleEndian: true };
}

function decodeBytes(bytes: Uint8Array): string {
  const { size, littleEndian } = detectUnit(bytes);
  const buffer = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % size)));
  if (size === 2) return (littleEndian ? buffer : buffer.swap16()).toString('utf16le');
  if (size === 4) {
    if (!littleEndian) buffer.swap32();
    const character = (_: unknown, i: number): string =>
      String.fromCodePoint(Math.min(buffer.readUInt32LE(i * 4), 0x10ffff));
    return Array.from({ length: buffer.length / 4 }, character).join('');
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(buffer);
  } catch {
    // Some legacy code page. Code is ASCII, so which one matters only to comments, with one trap: in Shift JIS, GBK
    // and Big5 the second byte of a character may be a backslash, which would join the next line to the comment.
    const text = buffer.toString('latin1').replace(/^\xef\xbb\xbf/, '');
    return text.replace(/[\x81-\xfe]\\(?=\r|\n)/g, '\ufffd');
  }
}

/** Source as people save it, in any Unicode encoding or legacy code page, as text with `\n` between its lines. */
export function decodeSource(source: string | Uint8Array, file: string): string {
  const decoded = typeof source === 'string' ? source : decodeBytes(source);
  let end = decoded.length;
  // DOS editors end a file with Ctrl-Z, and C programs with the string's terminator.
  while (decoded[end - 1] === '\x1a' || decoded[end - 1] === '\0') end--;
  const text = decoded
    .slice(0, end)
    .replace(/\r\r?\n|\r/g, '\n')
    .replaceAll('\ufeff', '');
  if (text.includes('\0')) throw fileError(file, 'it is binary data, not shader source or SPIR-V');
  return text;
}
