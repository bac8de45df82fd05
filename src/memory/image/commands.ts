/** What an image and its parts can both be asked to do. */

import { toBytes } from '../../checks/index.ts';
import {
  checkBlit,
  checkQueueCan,
  GUARDED,
  type ImageSource,
  isImageSource,
  type Recording,
  recordBlit,
  recordClear,
  recordCopy,
  recordingOutsidePass,
  type Subimage,
  spanOf,
  subimageOf,
  submittedLayouts,
} from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import type { Owner, Resource } from '../placement/index.ts';
import { checkCopySize, type ImageRegion } from './region.ts';
import type { ImageOptions } from './shape.ts';
import { planRead, planWrite, recordCopyFromBuffer, recordRead, recordWrite } from './transfers.ts';

type Create = (caller: string, options: ImageOptions) => Resource & ImageSource;

export class ImageCommands {
  readonly #owner: Owner;
  readonly #image: Resource;
  readonly #create: Create;

  constructor(owner: Owner, image: Resource, create: Create) {
    this.#owner = owner;
    this.#image = image;
    this.#create = create;
  }

  recordingOf(caller: string, cmd: vk.CommandBuffer): Recording {
    this.#image.checkAlive(caller);
    return recordingOutsidePass(caller, this.#owner.gpu.commands, cmd);
  }

  clear(caller: string, cmd: vk.CommandBuffer, part: Subimage, value: unknown): void {
    recordClear(caller, this.recordingOf(caller, cmd), part, value);
  }

  copy(caller: string, cmd: vk.CommandBuffer, part: Subimage, source: unknown): void {
    const recording = this.recordingOf(caller, cmd);
    const path = `${caller}: source`;
    if (isImageSource(source)) recordCopy(caller, recording, subimageOf(path, source, recording.context.device), part);
    else recordCopyFromBuffer(caller, recording, spanOf(path, recording.context.device, source), part);
  }

  blit(caller: string, cmd: vk.CommandBuffer, part: Subimage, source: unknown, filter: vk.Filter | undefined): void {
    const recording = this.recordingOf(caller, cmd);
    const from = subimageOf(`${caller}: source`, source, recording.context.device);
    checkQueueCan(caller, recording.queue, 'blit', 'graphics');
    recordBlit(recording, from, part, checkBlit(caller, recording, from, part, filter));
  }

  write(caller: string, part: Subimage, data: vk.Bytes, region: ImageRegion): Promise<void> {
    this.#image.checkAlive(caller);
    const write = planWrite(caller, 'data', part, data, region);
    return this.#owner.gpu.scheduler.gather((recording) => recordWrite(this.#owner, caller, recording, write));
  }

  upload(caller: string, cmd: vk.CommandBuffer, part: Subimage, data: vk.Bytes, region: ImageRegion): void {
    const recording = this.recordingOf(caller, cmd);
    recordWrite(this.#owner, caller, recording, planWrite(caller, 'data', part, data, region), GUARDED);
  }

  async read(caller: string, part: Subimage, region: ImageRegion, into?: { target: vk.Bytes }): Promise<Uint8Array> {
    this.#image.checkAlive(caller);
    const copy = planRead(caller, part, region, submittedLayouts(part.image));
    const bytes = into ? toBytes(`${caller}: target`, into.target) : new Uint8Array(copy.byteLength);
    checkCopySize(`${caller}: target`, part.image.facts, copy, bytes);
    const { format, extent, layers, samples } = part.image.facts;
    const shape = { format: format.name, width: extent.width, height: extent.height, layers };
    const resolved = samples > 1 ? this.#create(caller, { ...shape, usage: 'color-attachment' }) : undefined;
    const errors: unknown[] = [];
    const download = {
      target: bytes,
      fail: (error: unknown) => errors.push(error),
      resolved: resolved?.subimage.image,
    };
    let reading: Promise<void>;
    try {
      reading = this.#owner.gpu.scheduler.gather((recording) =>
        recordRead(this.#owner, caller, recording, copy, download),
      );
    } finally {
      // The copy holds it for as long as it is needed.
      resolved?.destroy();
    }
    await reading;
    if (errors.length > 0) throw errors[0];
    return bytes;
  }
}
