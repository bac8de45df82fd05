/** What an image and its parts can both be asked to do. */

import { toBytes } from '../../checks/index.ts';
import { checkQueueCan } from '../../commands/abilities.ts';
import { checkBlit, recordBlit, recordClear, recordCopy } from '../../commands/image-copies.ts';
import type { Recording } from '../../commands/recording.ts';
import { isImageSource, type Subimage, subimageOf } from '../../commands/subimage.ts';
import type * as vk from '../../index.ts';
import { spanOf } from '../buffer/transfers.ts';
import type { Owner } from '../placement/resource.ts';
import type { GpuImage } from './image.ts';
import { checkCopySize, type ImageRegion } from './region.ts';
import type { ImageOptions } from './shape.ts';
import { planRead, planWrite, readImage, recordCopyFromBuffer, recordWrite } from './transfers.ts';

type Create = (caller: string, options: ImageOptions) => GpuImage;

export class ImageCommands {
  readonly #owner: Owner;
  readonly #image: GpuImage;
  readonly #create: Create;

  constructor(owner: Owner, image: GpuImage, create: Create) {
    this.#owner = owner;
    this.#image = image;
    this.#create = create;
  }

  recordingOf(caller: string, cmd: vk.CommandBuffer): Recording {
    this.#image.checkAlive(caller);
    return this.#owner.gpu.work.recordingOutsidePass(caller, cmd);
  }

  clear(caller: string, cmd: vk.CommandBuffer, part: Subimage, value: unknown): void {
    recordClear(caller, this.recordingOf(caller, cmd), part, value);
  }

  copy(caller: string, cmd: vk.CommandBuffer, part: Subimage, source: unknown): void {
    const recording = this.recordingOf(caller, cmd);
    const path = `${caller}: source`;
    if (isImageSource(source)) recordCopy(caller, recording, subimageOf(path, source, recording.work.device), part);
    else recordCopyFromBuffer(caller, recording, spanOf(path, recording, source), part);
  }

  blit(caller: string, cmd: vk.CommandBuffer, part: Subimage, source: unknown, filter: vk.Filter | undefined): void {
    const recording = this.recordingOf(caller, cmd);
    const from = subimageOf(`${caller}: source`, source, recording.work.device);
    checkQueueCan(caller, recording.queue, 'blit', 'graphics');
    recordBlit(recording, from, part, checkBlit(caller, from, part, filter));
    recording.close();
  }

  write(caller: string, part: Subimage, data: vk.Bytes, region: ImageRegion): Promise<void> {
    this.#image.checkAlive(caller);
    const write = planWrite(caller, 'data', part, data, region);
    return this.#owner.gpu.work.gather((recording) => recordWrite(this.#owner, caller, recording, write));
  }

  upload(caller: string, cmd: vk.CommandBuffer, part: Subimage, data: vk.Bytes, region: ImageRegion): void {
    const recording = this.recordingOf(caller, cmd);
    recordWrite(this.#owner, caller, recording, planWrite(caller, 'data', part, data, region), true);
    recording.promiseBarrier();
    recording.close();
  }

  async read(caller: string, part: Subimage, region: ImageRegion, into?: { target: vk.Bytes }): Promise<Uint8Array> {
    this.#image.checkAlive(caller);
    const copy = planRead(caller, part, region);
    const bytes = into ? toBytes(`${caller}: target`, into.target) : new Uint8Array(copy.byteLength);
    checkCopySize(`${caller}: target`, part.image.facts, copy, bytes);
    const { format, width, height, layers, samples } = this.#image;
    const resolved =
      samples > 1 ? this.#create(caller, { format, width, height, layers, usage: 'color-attachment' }) : undefined;
    const reading = readImage(this.#owner, caller, copy, bytes, resolved?.subimage.image);
    // The copy holds it for as long as it is needed.
    resolved?.destroy();
    await reading;
    return bytes;
  }
}
