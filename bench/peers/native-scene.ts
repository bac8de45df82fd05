import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** Loads a package that the benchmark installed. These are not dependencies, so they have no types here. */
export const requirePeer = createRequire(import.meta.url);
export const koffi = requirePeer('koffi');

const library = koffi.load(resolve('libscene.so'));

koffi.struct('Scene', {
  device: 'void *',
  commandBuffers: 'void *[2]',
  buffer: 'void *',
  layout: 'void *',
  pipeline: 'void *',
  drawSet: 'void *',
  wideSet: 'void *',
  images: 'void *[4]',
});

type Handles = Record<'device' | 'buffer' | 'layout' | 'pipeline' | 'drawSet' | 'wideSet', bigint> &
  Record<'commandBuffers' | 'images', bigint[]>;

/** The scene of bench/c/scene.c. Beginning and submitting through it can only flatter a peer. */
export const scene: Handles = koffi.decode(library.func('Scene *scene_create()')(), 'Scene');
export const commandAddress: (name: string) => bigint = library.func('void *scene_command(const char *)');
export const reset: () => void = library.func('void scene_reset()');
export const begin: (cmd: bigint) => void = library.func('void scene_begin(void *)');
export const beginPass: (cmd: bigint) => void = library.func('void scene_begin_pass(void *)');
export const submitAndWait: () => void = library.func('void scene_submit_and_wait()');
export const mapNewMemory: (size: number) => bigint = library.func('void *scene_map_new_memory(size_t)');

const checksum = library.func('uint32_t scene_checksum()');
export const queries = { checksum: (): number => checksum() };
