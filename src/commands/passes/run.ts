/** What every pass has in common: its two ends, and the state that its body starts with. */

import { orUndo } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { ANY_COMMAND } from '../../runtime/command-kinds.ts';
import type { Guards, Recording } from '../recording.ts';
import type { Pass, PassBody } from './pass.ts';

/** The commands that begin and end one kind of pass. */
export interface PassEnds {
  begin(cmd: vk.CommandBuffer): void;
  end(cmd: vk.CommandBuffer): void;
}

function hasLabel({ context }: Recording, { name }: Pass): boolean {
  return name !== undefined && context.extensions.has('VK_EXT_debug_utils');
}

/** The one place for what goes in front of every pass. */
function beforePass(recording: Recording, pass: Pass): void {
  if (hasLabel(recording, pass)) recording.cmd.beginDebugUtilsLabelEXT({ labelName: pass.name as string });
}

/** The one place for what goes behind every pass. */
function afterPass(recording: Recording, pass: Pass): void {
  if (hasLabel(recording, pass)) recording.cmd.endDebugUtilsLabelEXT();
}

function coverExtent(cmd: vk.CommandBuffer, { width, height }: Pass['extent']): void {
  cmd.setViewport(0, [{ x: 0, y: 0, width, height, minDepth: 0, maxDepth: 1 }]);
  cmd.setScissor(0, [{ offset: { x: 0, y: 0 }, extent: { width, height } }]);
}

/**
 * Records the barrier for what the pass has said that it uses, and runs `body` inside the pass, with the viewport and
 * the scissor covering all of it.
 */
export function runPass(recording: Recording, pass: Pass, ends: PassEnds, body: PassBody, guards?: Guards): void {
  const { cmd, bound, context, region } = recording;
  recording.command(() => {
    region.forget();
    // Secondary command buffers allow no such commands inside a pass, and multiview keeps no state from outside one.
    if (pass.viewMask === 0) coverExtent(cmd, pass.extent);
    beforePass(recording, pass);
    orUndo(
      () => ends.begin(cmd),
      () => afterPass(recording, pass),
    );
    if (pass.viewMask !== 0) {
      bound.forget(ANY_COMMAND);
      coverExtent(cmd, pass.extent);
    }
    recording.beginPass(pass);
  }, guards);
  try {
    body(cmd);
  } finally {
    // The body may have destroyed the render target or the context, and then nothing is submitted.
    const isIntact = context.isUsable && !pass.parts.some(([, { image }]) => image.handle.destroyed);
    recording.enter();
    recording.endPass();
    if (isIntact) {
      recording.stateCommands(() => {
        region.restore(cmd);
        ends.end(cmd);
        afterPass(recording, pass);
      });
    }
  }
}
