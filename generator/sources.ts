/** Gets the text of vk.xml and video.xml, from a folder or from Khronos's repository. */

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RegistryText } from './generate.ts';

export const KHRONOS_REPOSITORY = 'https://raw.githubusercontent.com/KhronosGroup/Vulkan-Headers';
const DOWNLOAD_TIMEOUT_MS = 120_000;

/** Editors on Windows may save XML as UTF-16, which they mark. */
function decode(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

async function both(get: (name: string) => Promise<Uint8Array>): Promise<RegistryText> {
  return { vk: decode(await get('vk.xml')), video: decode(await get('video.xml')) };
}

export function readRegistry(folder: string): Promise<RegistryText> {
  return both((name) =>
    readFile(join(folder, name)).catch((cause: NodeJS.ErrnoException) => {
      throw new Error(
        `Cannot read ${join(folder, name)}: ${cause.code === 'ENOENT' ? 'there is no such file' : cause.message}`,
      );
    }),
  );
}

export async function downloadRegistry(tag: string, repository: string): Promise<RegistryText> {
  if (!/^\w[\w.-]*$/.test(tag)) throw new Error(`'${tag}' is not a tag; one looks like v1.4.363`);
  return both(async (name) => {
    const url = `${repository.replace(/\/$/, '')}/${tag}/registry/${name}`;
    try {
      const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
      if (!response.ok)
        throw new Error(response.status === 404 ? `there is no tag ${tag} (404)` : `HTTP ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    } catch (error) {
      const { message, cause } = error as Error;
      throw new Error(`Cannot download ${url}: ${cause instanceof Error ? cause.message : message}`);
    }
  });
}
