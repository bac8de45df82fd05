import { isUtf8 } from 'node:buffer';
import { ModelError } from '../model.ts';
import { quote } from '../quote.ts';
import type { Budget } from './budget.ts';
import { checkConsistency } from './consistency.ts';
import { type Progress, Resources } from './resources.ts';
import { checkSchema, type Gltf } from './schema.ts';

export type Warn = (text: string) => void;

/** A checked file, and what the parts of its loading share. */
export interface GltfFile {
  readonly json: Gltf;
  readonly binary: Uint8Array | undefined;
  readonly resources: Resources;
  readonly budget: Budget;
  readonly warn: Warn;
}

function splitGlb(bytes: Uint8Array): { text: Uint8Array; binary?: Uint8Array } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (offset: number): number => view.getUint32(offset, true);
  const tag = (offset: number): string => String.fromCharCode(...bytes.subarray(offset, offset + 4));
  if (tag(0) !== 'glTF') return { text: bytes };
  if (bytes.length < 20) throw new ModelError('the file is cut short in its header');
  if (word(4) !== 2) throw new ModelError(`this is binary glTF ${word(4)}, and only version 2 is supported`);
  const length = word(8);
  if (length > bytes.length) throw new ModelError(`the file is cut short: it has ${bytes.length} of ${length} bytes`);
  const chunks = new Map<string, Uint8Array>();
  for (let start = 20; start <= length; ) {
    const end = start + word(start - 8);
    if (end > length) throw new ModelError(`the chunk at byte ${start - 8} runs past the end of the file`);
    if (!chunks.has(tag(start - 4))) chunks.set(tag(start - 4), bytes.subarray(start, end));
    start = end + 8;
  }
  const text = chunks.get('JSON');
  if (!text) throw new ModelError('the file has no JSON chunk');
  return { text, binary: chunks.get('BIN\0') };
}

function parseJson(bytes: Uint8Array, warn: Warn): unknown {
  const encoding = { 65534: 'utf-16le', 65279: 'utf-16be' }[bytes[0] * 256 + bytes[1]] ?? 'utf-8';
  // Some exporters pad the JSON chunk with zeros in place of spaces.
  let end = bytes.length;
  while (encoding === 'utf-8' && bytes[end - 1] === 0) end--;
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, end));
  if (!/^\s*[{[]/.test(text))
    throw new ModelError(text.trim() ? 'this is not a .gltf or .glb file' : 'the file is empty');
  try {
    const json = JSON.parse(text);
    if (encoding === 'utf-8' && !isUtf8(bytes)) {
      const spoilt = /"[^"\ufffd]{0,60}\ufffd[^"]{0,60}/.exec(text)?.[0].slice(1);
      warn(`some text is not UTF-8, and has lost characters${spoilt ? `: ${quote(spoilt)}` : ''}`);
    }
    return json;
  } catch (cause) {
    throw new ModelError(`the JSON is broken: ${(cause as Error).message}`, { cause });
  }
}

export async function readGltf(path: string, budget: Budget, warn: Warn, progress: Progress): Promise<GltfFile> {
  const resources = new Resources(path, budget);
  const { text, binary } = splitGlb(await resources.readModel(progress));
  const json = parseJson(text, warn);
  checkSchema(json, warn);
  checkConsistency(json);
  return { json, binary, resources, budget, warn };
}

/**
 * Loads the decoder of an extension. Where it is not installed, and the file has the same data in plain form, the
 * result is `undefined`.
 */
export async function decoderFor<T>(
  { json, warn }: GltfFile,
  extensions: readonly string[],
  load: () => Promise<T>,
  hasPlain: boolean,
): Promise<T | undefined> {
  try {
    return await load();
  } catch (error) {
    if (!hasPlain || extensions.some((name) => json.extensionsRequired?.includes(name))) throw error;
    warn(`the file's uncompressed data is used. ${(error as Error).message}`);
    return undefined;
  }
}
