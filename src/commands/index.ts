/** A command buffer while it is recorded: what is bound, passes, copies, and the program's own commands. */

export { checkGranularity, checkQueueCan } from './abilities.ts';
export { recordBarrier } from './barriers.ts';
export { BindPoint, Bound, DEPTH_WRITE_STATES } from './bound.ts';
export {
  type BufferSlice,
  type BufferSpan,
  isBufferSpan,
  type ResourceRange,
  rangeOfHandle,
  spanOf,
  TrackedBuffer,
} from './buffer.ts';
export { clearValueOf, numberKindOf } from './clear-values.ts';
export { type BarrierMode, CommandContext, noteUnseenUse, openRecordings, type QueueFacts } from './context.ts';
export { changes, type Dependent, idOf, link, newId, noteChange, notify, retire, unlink } from './dependents.ts';
export { RegionRequest } from './draw-region.ts';
export {
  endUserRecordings,
  findRecording,
  recordingOf,
  recordingOutsidePass,
  trackedRecordingOf,
} from './find-recording.ts';
export {
  type Extent,
  IMAGE_FLAGS,
  IMAGE_USAGE,
  type ImageFacts,
  levelExtent,
  restingLayout,
  TrackedImage,
} from './image.ts';
export {
  checkBlit,
  checkDefined,
  checkTransfer,
  cornersOf,
  recordBlit,
  recordClear,
  recordCopy,
  recordTransition,
  SOURCE_LAYOUT,
  TARGET_LAYOUT,
} from './image-copies.ts';
export { mayHaveMoved, publishLayouts, setSubmittedLayout, submittedLayouts, visibleLayouts } from './image-state.ts';
export {
  assumeIn,
  assumeLayout,
  borrow,
  isFilledIn,
  noteImage,
  prepareToMove,
  rest,
  restIfUndefined,
  startIn,
  useResting,
} from './image-use.ts';
export { layoutName, type Range, targetLayout } from './layouts.ts';
export { CommandLifetime, type Held } from './lifetime.ts';
export { checkViewMask, isTransient, longForm, sizeOf } from './passes/attachments.ts';
export { checkPassKind, formatsKey, type PassFormats, type PassKind } from './passes/formats.ts';
export {
  COLOR_LAYOUT,
  checkWritesDepth,
  DEPTH_LAYOUT,
  type NamedPart,
  type Pass,
  type PassBody,
  READ_ONLY_DEPTH_LAYOUT,
} from './passes/pass.ts';
export { type NamedAttachment, passCaller, recordPass, renderAreaOf } from './passes/record.ts';
export { type PassEnds, runPass } from './passes/run.ts';
export { joinPool, leavePool } from './pool.ts';
export {
  type Declared,
  GUARDED,
  type Guards,
  Recording,
  type RecordingKind,
  recordingByCommandBuffer,
} from './recording.ts';
export {
  type ImageSource,
  isImageSource,
  needUsage,
  Subimage,
  subimageByHandle,
  subimageOf,
  subimageOfHandle,
} from './subimage.ts';
