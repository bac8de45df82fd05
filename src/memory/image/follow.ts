/** The size of an image that follows a render target. */

import { describe, nameOf } from '../../checks/index.ts';
import type { Context, RenderTarget, Size } from '../../context/index.ts';
import type { ImageOptions } from './shape.ts';

/** Describes an image that is resized with a render target. Its contents are lost then. */
export interface FollowingImageOptions extends Omit<ImageOptions, 'width' | 'height'> {
  follow: RenderTarget;
  /** Its size over the target's, rounded down but at least one texel. Default: 1. */
  scale?: number;
}

export function checkFollowing(
  caller: string,
  gpu: Context,
  options: Partial<FollowingImageOptions & ImageOptions>,
): void {
  const { follow, scale = 1 } = options;
  if (follow === undefined) {
    if (options.scale !== undefined) throw new TypeError(`${caller}: scale goes with follow`);
    return;
  }
  if (!(follow?.followers instanceof Set))
    throw new TypeError(`${caller}: follow: expected a render target, got ${nameOf(follow)}`);
  if (follow.destroyed) throw new TypeError(`${caller}: follow: it has been destroyed`);
  if (follow.gpu !== gpu) throw new TypeError(`${caller}: follow: it belongs to another context`);
  const stray = (['width', 'height', 'cube'] as const).find((name) => options[name] !== undefined);
  if (stray) throw new TypeError(`${caller}: ${stray} has no effect with follow, which gives the size`);
  if (typeof scale !== 'number' || !(scale > 0 && scale < Infinity)) {
    throw new RangeError(`${caller}: scale: expected a number above 0, got ${describe(scale)}`);
  }
}

/** A small window has fewer mip levels than were asked for. */
export function fitTo({ width, height }: Size, { follow, scale = 1, ...options }: FollowingImageOptions): ImageOptions {
  const size = { width: Math.max(1, Math.floor(width * scale)), height: Math.max(1, Math.floor(height * scale)) };
  const most = Math.floor(Math.log2(Math.max(size.width, size.height))) + 1;
  const { mipLevels } = options;
  return { ...options, ...size, mipLevels: typeof mipLevels === 'number' ? Math.min(mipLevels, most) : mipLevels };
}
