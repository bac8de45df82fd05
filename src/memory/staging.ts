import type * as vk from '../index.ts';
import type { Allocation } from './allocation.ts';
import type { MemoryIntent } from './memory-types.ts';
import { type Owner, Resource } from './resource.ts';

/** A mapped buffer for one copy. */
class Staging extends Resource {
  readonly buffer: vk.Buffer;
  readonly allocation: Allocation;

  constructor(owner: Owner, caller: string, intent: MemoryIntent, size: number) {
    const buffer = owner.gpu.device.createBuffer({
      size,
      usage: intent === 'upload' ? 'transfer-src' : 'transfer-dst',
    });
    let allocation: Allocation;
    try {
      allocation = owner.placement.bindBuffer(caller, buffer, { intent });
    } catch (error) {
      buffer.destroy();
      throw error;
    }
    super(owner);
    this.buffer = buffer;
    this.allocation = allocation;
  }

  protected release(): void {
    this.buffer.destroy();
    this.allocation.destroy();
  }
}

/** A buffer that holds `bytes` until `cmd` completes. */
export function stageUpload(owner: Owner, caller: string, cmd: vk.CommandBuffer, bytes: Uint8Array): vk.Buffer {
  using staging = new Staging(owner, caller, 'upload', bytes.length);
  staging.allocation.set(bytes);
  if (staging.hold(cmd)) return staging.buffer;
  throw new TypeError(
    `${caller}: cmd: expected the command buffer of a submit() or a frame, whose end frees the staging memory`,
  );
}

/** Submits the copy that `record` makes into a buffer of `size` bytes, and resolves with those bytes. */
export async function readBack(
  owner: Owner,
  caller: string,
  size: number,
  record: (cmd: vk.CommandBuffer, target: vk.Buffer) => void,
): Promise<ArrayBuffer> {
  let outcome: { data: ArrayBuffer } | { error: unknown } | undefined;
  await owner.gpu.submit((cmd) => {
    using staging = new Staging(owner, caller, 'readback', size);
    const { block, offset } = staging.allocation;
    // Copied as the work completes, since the allocator or the context may be gone before this function resumes.
    staging.hold(cmd, (executed) => {
      try {
        if (executed) outcome = { data: block.read(offset, size) };
      } catch (error) {
        outcome = { error };
      }
    });
    record(cmd, staging.buffer);
  });
  if (outcome && 'data' in outcome) return outcome.data;
  throw outcome?.error ?? new Error(`${caller}: the copy did not run`);
}
