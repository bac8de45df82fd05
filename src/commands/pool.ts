/**
 * Noting every texture of every material in every frame would cost more than the draws do, and a bindless set can have
 * thousands. So a resource that is only being read joins its context's pool, and a command notes one read of the
 * pool for all such resources. The first write makes a resource leave the pool for good.
 */

import type { TrackedResource } from '../sync/index.ts';
import { type OpenRecording, openRecordings } from './context.ts';
import { notify } from './dependents.ts';
import { TrackedImage } from './image.ts';

/** Returns whether a resource is in the pool of this recording's context, after adding it if that is safe. */
export function joinPool({ context, tracker }: OpenRecording, resource: TrackedResource): boolean {
  if (resource.isRetired || resource.hasLeftPool) return false;
  if (resource.pool !== undefined) return resource.pool === context.pool;
  if (!resource.isFinished(true) || context.gathered?.table.find(resource)) return false;
  for (const open of openRecordings) {
    const entry = open.tracker.table.find(resource);
    if (entry && (open.tracker !== tracker || entry.layouts?.isChanged || entry.last.latest(true) >= 0)) return false;
  }
  resource.pool = context.pool;
  return true;
}

/** Call it before anything writes a resource or changes its layout. Any read of its pool may have been a read of it. */
export function leavePool(resource: TrackedResource): void {
  const { pool } = resource;
  if (pool === undefined) return;
  resource.pool = undefined;
  resource.hasLeftPool = true;
  resource.inheritReads(pool);
  for (const { tracker } of openRecordings) {
    const wasRead = tracker.table.inheritReads(resource, pool);
    if (wasRead && resource instanceof TrackedImage) tracker.table.layoutsOf(resource).pin(0, resource.size);
  }
  notify(resource);
}
