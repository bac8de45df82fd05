import { existsSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { GLTF } from '@gltf-transform/core';
import { ModelError } from '../model.ts';
import { checkConsistency, checkSparseIndices } from './consistency.ts';
import { checkSchema, quote } from './schema.ts';

/** A checked file with its buffers. Images are read only when a material turns out to use them. */
export interface GltfFile {
  json: GLTF.IGLTF;
  buffers: Uint8Array[];
  readImage(index: number): Promise<Uint8Array>;
}

type Progress = (bytes: number, total: number) => void;

const CHUNK = 16 << 20;
const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read',
};

async function readBytes(path: string, name: string, progress?: Progress): Promise<Uint8Array> {
  const fail = (cause: NodeJS.ErrnoException): never => {
    throw new ModelError(`${name} ${REASONS[cause.code ?? ''] ?? `cannot be read (${cause.code})`}`, { cause });
  };
  // A pipe or a device may never end.
  const status = await stat(path).catch(fail);
  if (!status.isFile()) throw new ModelError(`${name} is ${status.isDirectory() ? 'a folder' : 'not a regular file'}`);
  const bytes = new Uint8Array(status.size);
  const file = await open(path).catch(fail);
  try {
    for (let done = 0; done < bytes.length; ) {
      const { bytesRead } = await file.read(bytes, done, Math.min(CHUNK, bytes.length - done)).catch(fail);
      if (bytesRead === 0) return bytes.subarray(0, done);
      done += bytesRead;
      progress?.(done, bytes.length);
    }
  } finally {
    await file.close();
  }
  return bytes;
}

/** Exporters often write a plain or a Windows path where a URI belongs, so those readings are tried too. */
function findResource(folder: string, uri: string): string | undefined {
  let decoded = uri;
  try {
    decoded = decodeURIComponent(uri);
  } catch {
    // A lone percent sign is part of the name.
  }
  // Two slashes start a network path on Windows.
  if (/^([a-z][a-z0-9+.-]+:|[/\\]{2})/i.test(decoded)) return undefined;
  const paths = [decoded, uri, decoded.replaceAll('\\', '/')].map((path) => resolve(folder, path));
  return paths.find((path) => existsSync(path)) ?? paths[0];
}

async function readUri(folder: string, uri: string, owner: string, progress?: Progress): Promise<Uint8Array> {
  if (uri.startsWith('data:')) {
    const start = /^data:[^,]*;base64,/.exec(uri)?.[0].length;
    if (!start) throw new ModelError(`${owner}.uri is a data URI that is not base64`);
    return Buffer.from(uri.slice(start), 'base64');
  }
  const path = findResource(folder, uri);
  if (!path) throw new ModelError(`${owner}.uri is ${quote(uri)}, but only local files and data URIs are read`);
  return readBytes(path, `the file ${quote(uri)} of ${owner}`, progress);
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

function parseJson(bytes: Uint8Array): unknown {
  const encoding = { 65534: 'utf-16le', 65279: 'utf-16be' }[bytes[0] * 256 + bytes[1]] ?? 'utf-8';
  // Some exporters pad the JSON chunk with zeros in place of spaces.
  let end = bytes.length;
  while (encoding === 'utf-8' && bytes[end - 1] === 0) end--;
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, end));
  if (!/^\s*[{[]/.test(text))
    throw new ModelError(text.trim() ? 'this is not a .gltf or .glb file' : 'the file is empty');
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new ModelError(`the JSON is broken: ${(cause as Error).message}`, { cause });
  }
}

export async function readGltf(path: string, progress: Progress): Promise<GltfFile> {
  const { text, binary } = splitGlb(await readBytes(path, 'the file', progress));
  const json = parseJson(text);
  checkSchema(json);
  checkConsistency(json);

  const folder = dirname(path);
  const total = (json.buffers ?? []).reduce((sum, { byteLength }) => sum + byteLength, 0);
  const buffers: Uint8Array[] = [];
  let done = 0;
  for (const [index, { uri, byteLength }] of (json.buffers ?? []).entries()) {
    const owner = `buffers[${index}]`;
    const report = (bytes: number): void => progress(done + Math.min(bytes, byteLength), total);
    const bytes = uri ? await readUri(folder, uri, owner, report) : index === 0 && binary;
    if (!bytes) throw new ModelError(`${owner} has no uri, and no binary chunk stands in for it`);
    if (bytes.length < byteLength)
      throw new ModelError(`${owner} should have ${byteLength} bytes, but has ${bytes.length}`);
    buffers.push(bytes);
    done += byteLength;
  }
  checkSparseIndices(json, buffers);

  return {
    json,
    buffers,
    async readImage(index) {
      const { uri = '', bufferView } = json.images?.[index] ?? {};
      const view = bufferView === undefined ? undefined : json.bufferViews?.[bufferView];
      if (!view) return readUri(folder, uri, `images[${index}]`);
      return buffers[view.buffer].subarray(view.byteOffset).subarray(0, view.byteLength);
    },
  };
}
