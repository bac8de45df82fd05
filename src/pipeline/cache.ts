import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { show, within } from '../checks/index.ts';
import { type Context, checkContext } from '../context/index.ts';
import type * as vk from '../index.ts';
import { Owned } from './owned.ts';
import { seal, unseal } from './sealed.ts';

function keyOf({ properties }: Context): unknown {
  const { vendorID, deviceID, driverVersion, pipelineCacheUUID } = properties;
  return ['vulkan-ts pipeline cache 1', process.arch, vendorID, deviceID, driverVersion, [...pipelineCacheUUID]];
}

function read(path: string): Uint8Array | undefined {
  try {
    // Reading a pipe or a device might never end.
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** A reader, or a crash, sees the old file or the new one. */
function replace(path: string, content: Uint8Array): void {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) throw new Error('it is not a regular file');
  mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, content, { flush: true });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** A pipeline cache that is kept in a file. Destroying it saves it, and only warns if that fails. */
export class PipelineCache extends Owned {
  readonly cache: vk.PipelineCache;
  readonly path: string;
  /** Whether the file was there, intact and written for this device and driver. */
  readonly loaded: boolean;
  readonly #gpu: Context;
  #saved: Uint8Array | undefined;

  /** @internal */
  constructor(gpu: Context, path: string) {
    const file = read(path);
    const initialData = file && unseal(keyOf(gpu), file);
    const cache = gpu.device.createPipelineCache({ initialData });
    super(gpu, () => {
      try {
        if (!cache.destroyed) this.#save();
      } catch (error) {
        process.emitWarning(error as Error);
      }
      cache.destroy();
    });
    this.cache = cache;
    this.path = path;
    this.loaded = initialData !== undefined;
    this.#gpu = gpu;
    this.#saved = initialData;
  }

  /** Writes the file atomically, and its folder if need be. It does nothing if the cache has not changed. */
  save(): void {
    this.checkAlive('PipelineCache.save');
    this.#save();
  }

  #save(): void {
    const data = this.#gpu.device.getPipelineCacheData(this.cache);
    if (this.#saved && Buffer.compare(this.#saved, data) === 0) return;
    within(`cannot save the pipeline cache to ${this.path}`, () => replace(this.path, seal(keyOf(this.#gpu), data)));
    this.#saved = data;
  }
}

/** Starts from the file, or empty if that is missing, damaged or from another device or driver. */
export function openPipelineCache(gpu: Context, path: string | URL): PipelineCache {
  const caller = 'openPipelineCache';
  checkContext(caller, gpu);
  if (path instanceof URL) return new PipelineCache(gpu, fileURLToPath(path));
  if (typeof path !== 'string' || path === '')
    throw new TypeError(`${caller}: expected a file's path, got ${show(path)}`);
  return new PipelineCache(gpu, resolve(path));
}
