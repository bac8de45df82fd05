import { existsSync } from 'node:fs';
import { open, realpath, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { ModelError } from '../model.ts';
import { quote } from '../quote.ts';
import { remember } from '../remember.ts';
import type { Budget } from './budget.ts';

export type Progress = (bytes: number, total: number) => void;

const CHUNK = 16 << 20;
const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read',
};

function failure(name: string): (cause: NodeJS.ErrnoException) => never {
  return (cause) => {
    throw new ModelError(`${name} ${REASONS[cause.code ?? ''] ?? `cannot be read (${cause.code})`}`, { cause });
  };
}

async function readBytes(path: string, size: number, name: string, progress?: Progress): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  const file = await open(path).catch(failure(name));
  try {
    for (let done = 0; done < bytes.length; ) {
      const { bytesRead } = await file.read(bytes, done, Math.min(CHUNK, bytes.length - done)).catch(failure(name));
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

/** A model's file and those that it names. Each is read, and adds to the budget, once under any number of names. */
export class Resources {
  readonly #path: string;
  readonly #budget: Budget;
  readonly #files = new Map<string, Promise<Uint8Array>>();
  readonly #embedded = new Map<string, Uint8Array>();

  constructor(path: string, budget: Budget) {
    this.#path = path;
    this.#budget = budget;
  }

  readModel(progress: Progress): Promise<Uint8Array> {
    return this.#readFile(this.#path, 'the file', progress);
  }

  async read(uri: string, owner: string, progress?: Progress): Promise<Uint8Array> {
    if (uri.startsWith('data:')) {
      const start = /^data:[^,]*;base64,/.exec(uri)?.[0].length;
      if (!start) throw new ModelError(`${owner}.uri is a data URI that is not base64`);
      return remember(this.#embedded, uri, () => Buffer.from(uri.slice(start), 'base64'));
    }
    const path = findResource(dirname(this.#path), uri);
    if (!path) throw new ModelError(`${owner}.uri is ${quote(uri)}, but only local files and data URIs are read`);
    return this.#readFile(path, `the file ${quote(uri)} of ${owner}`, progress);
  }

  async #readFile(path: string, name: string, progress?: Progress): Promise<Uint8Array> {
    // A pipe or a device may never end.
    const status = await stat(path).catch(failure(name));
    if (!status.isFile())
      throw new ModelError(`${name} is ${status.isDirectory() ? 'a folder' : 'not a regular file'}`);
    return remember(this.#files, await realpath(path).catch(failure(name)), () => {
      this.#budget.addFile(status.size);
      return readBytes(path, status.size, name, progress);
    });
  }
}
