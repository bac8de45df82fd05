/** Finds the recording of a command buffer, and keeps those of the command buffers that programs allocate themselves. */

import { checkCommandBuffer } from '../checks/index.ts';
import type * as vk from '../index.ts';
import { type CommandContext, openRecordings } from './context.ts';
import { CommandLifetime } from './lifetime.ts';
import { Recording, recordingByCommandBuffer } from './recording.ts';

const FIRST_SWEEP = 8;

class UserRecordings {
  /** Each with the count of its command buffer's `begin` calls. */
  readonly all = new Map<Recording, number>();
  #sweepAt = FIRST_SWEEP;

  start(context: CommandContext, cmd: vk.CommandBuffer): Recording {
    if (this.all.size >= this.#sweepAt) {
      for (const other of this.all.keys()) if (other.cmd.destroyed) this.end(other);
      this.#sweepAt = Math.max(FIRST_SWEEP, this.all.size * 2);
    }
    const recording = new Recording(context);
    recording.start(new CommandLifetime(cmd), 'user', context.barriers);
    this.all.set(recording, cmd.recordings);
    return recording;
  }

  end(recording: Recording): void {
    recording.finish();
    recording.lifetime.complete(true);
    this.all.delete(recording);
    // Otherwise one busy moment would let freed command buffers hold as many sets from then on.
    this.#sweepAt = Math.min(this.#sweepAt, Math.max(FIRST_SWEEP, this.all.size * 2));
  }
}

const userRecordings = new WeakMap<CommandContext, UserRecordings>();
let latest: Recording | undefined;

function usersOf(context: CommandContext): UserRecordings {
  const users = userRecordings.get(context) ?? new UserRecordings();
  userRecordings.set(context, users);
  return users;
}

/** The recording that `cmd` is in the middle of, which has yet to take account of the program's own commands. */
export function findRecording(caller: string, context: CommandContext, cmd: vk.CommandBuffer): Recording {
  checkCommandBuffer(caller, cmd);
  let recording = recordingByCommandBuffer.get(cmd);
  if (recording && !recording.isTracked && usersOf(recording.context).all.get(recording) !== cmd.recordings) {
    // Vulkan forbids beginning or freeing a command buffer that is pending, so either proves that the GPU is done.
    usersOf(recording.context).end(recording);
    recording = undefined;
  }
  const device = recording?.context.device ?? (cmd.parent === context.device ? cmd.parent : cmd.parent?.parent);
  if (device !== context.device) throw new TypeError(`${caller}: the command buffer belongs to another Device`);
  latest = recording ?? usersOf(context).start(context, cmd);
  return latest;
}

/** The recording that `cmd` is in the middle of, ready for a call of the toolkit. */
export function recordingOf(caller: string, context: CommandContext, cmd: vk.CommandBuffer): Recording {
  let recording = latest;
  // A command buffer of the program's own that has had a command called on it may have been begun again.
  const isLatest =
    recording?.cmd === cmd && recording !== undefined && recording.isOpen && recording.context === context;
  if (recording === undefined || !isLatest || (!recording.isTracked && cmd.called !== 0)) {
    recording = findRecording(caller, context, cmd);
  }
  recording.enter();
  return recording;
}

export function recordingOutsidePass(caller: string, context: CommandContext, cmd: vk.CommandBuffer): Recording {
  const recording = recordingOf(caller, context, cmd);
  recording.checkOutsidePass(caller);
  return recording;
}

/** The recording of `cmd` if this context's `submit` or one of its frames is making it. */
export function trackedRecordingOf(context: CommandContext, cmd: vk.CommandBuffer): Recording | undefined {
  const recording = recordingByCommandBuffer.get(cmd);
  return recording?.context === context && openRecordings.includes(recording) ? recording : undefined;
}

export function endUserRecordings(context: CommandContext): void {
  const users = usersOf(context);
  for (const recording of users.all.keys()) users.end(recording);
  if (latest?.context === context) latest = undefined;
}
