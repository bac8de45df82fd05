import { mat4d } from 'wgpu-matrix';
import type * as vk from '../../index.ts';
import { render, type TextureResource } from '../../pipeline/index.ts';
import type { Light } from '../model.ts';
import { remember } from '../remember.ts';
import { type Batch, batchesOf } from './batches.ts';
import { Visible } from './culling.ts';
import { brightestSun, CAMERA_LIGHTS, lightInView, shadowView } from './lights.ts';
import type { Formats, Output } from './output.ts';
import { type Canvas, Painter, shows, type Tools } from './painter.ts';
import type { Scratch } from './scratch.ts';
import type { Surroundings } from './surroundings.ts';
import type { View } from './views.ts';
import { HDR_FORMAT, type Plan } from './workshop.ts';

export interface Parts extends Tools {
  readonly surroundings: Surroundings | undefined;
  readonly lights: readonly Light[];
  readonly shadowSize: number;
  readonly scratch: Scratch;
}

/** One picture, with its choices made. */
export interface Shot {
  readonly output: Output;
  readonly view: View;
  readonly variant: string | undefined;
  readonly exposure: number;
  readonly toneMapped: boolean;
  readonly background: readonly number[] | false | undefined;
  draw(): void;
}

const DARK_GREY = [0.02, 0.02, 0.025, 1];

function skyPlan(target: Formats): Plan {
  return { shaders: ['cover.vert', 'sky.frag'], target, depthWrite: false, depthCompare: 'less-or-equal' };
}

/** The passes of a picture: the sun's shadow map, the backdrop that glass shows, and the picture itself. */
export class Passes {
  readonly #parts: Parts;
  readonly #sun: Light | undefined;
  readonly #visible: Visible;
  readonly #batches = new Map<string | undefined, Batch[]>();
  readonly #shadowFormats: Formats;
  readonly #backdropFormats: Formats;

  constructor(parts: Parts) {
    const { depthFormat } = parts.workshop;
    this.#parts = parts;
    this.#sun = parts.shadowSize > 0 ? brightestSun(parts.lights) : undefined;
    this.#visible = new Visible(parts.assets);
    this.#shadowFormats = { depthFormat, samples: 1 };
    this.#backdropFormats = { colorFormat: HDR_FORMAT, depthFormat, samples: 1 };
  }

  /** The pipelines that a picture with no variant can need. */
  plans(formats: Formats): Plan[] {
    const batches = this.#batchesOf(undefined);
    const hasGlass = batches.some(({ isGlass }) => isGlass);
    return batches.flatMap((batch) => [
      batch.plan(formats),
      ...(this.#sun && batch.casts ? [batch.plan(this.#shadowFormats)] : []),
      ...(hasGlass && !batch.isGlass ? [batch.plan(this.#backdropFormats)] : []),
    ]);
  }

  record(shot: Shot): void {
    const { workshop, surroundings, ring } = this.#parts;
    const { backdrop } = workshop.lighting;
    const { output, view, exposure } = shot;
    const { cmd } = output;
    const batches = this.#batchesOf(shot.variant);
    const { bindings: lit, uniforms } = this.#light(cmd, batches, view);
    const visible = this.#visible;
    visible.find(view.viewProjection);
    const shown = batches.filter((batch) => shows(visible, batch));
    const background = shot.background ?? output.background;

    const paint = (formats: Formats, chosen: readonly Batch[], behind: TextureResource, isLast: boolean): void => {
      const finish = { toneMapped: Number(isLast && shot.toneMapped), encodesSrgb: Number(isLast && output.needsSrgb) };
      const Pass = ring.push(cmd, workshop.layouts.Pass.encode({ ...uniforms, ...finish, exposure }));
      const bindings = { ...lit, Pass, backdrop: behind };
      const painter = new Painter(this.#parts, { cmd, formats, bindings, view, visible });
      painter.drawSolid(chosen.filter(({ isBlended }) => !isBlended));
      if (surroundings && background === undefined) {
        workshop
          .pipeline(skyPlan(formats))
          .draw(cmd, { count: 3, bindings: { Pass, panorama: surroundings.panorama } });
      }
      if (isLast) shot.draw();
      painter.drawBlended(chosen.filter(({ isBlended }) => isBlended));
    };

    const seenThrough = shown.filter(({ isGlass }) => !isGlass);
    const behind =
      seenThrough.length === shown.length
        ? backdrop
        : this.#drawBackdrop(output, background, () => paint(this.#backdropFormats, seenThrough, backdrop, false));
    output.pass(background ?? DARK_GREY, () => paint(output.formats, shown, behind, true));
  }

  #batchesOf(variant: string | undefined): Batch[] {
    const { assets, surroundings } = this.#parts;
    return remember(this.#batches, variant, () =>
      batchesOf(assets, { ENVIRONMENT: Boolean(surroundings), SHADOWS: Boolean(this.#sun) }, variant),
    );
  }

  /** Draws the shadow map, and gives what the backdrop and the picture have in common. */
  #light(cmd: vk.CommandBuffer, batches: readonly Batch[], view: View) {
    const { workshop, assets, surroundings, ring, lights: own } = this.#parts;
    const geometry = { ...assets.buffers, Moving: ring.push(cmd, assets.instances.moving) };
    const shadows = this.#sun && this.#castShadows(cmd, this.#sun, batches, view, geometry);
    // A buffer cannot be empty, so it has the camera's lights even where an environment turns them off.
    const lights =
      own.length > 0 ? own.map((light) => lightInView(light, assets.pose, view, light === this.#sun)) : CAMERA_LIGHTS;
    const Lights = ring.push(cmd, workshop.layouts.Lights.encode({ lights }));
    const { environment, albedos, shadowMap } = { ...workshop.lighting, ...surroundings, ...shadows };
    const uniforms = {
      projection: view.projection,
      toWorld: [0, 1, 2, 4, 5, 6, 8, 9, 10].map((index) => view.toWorld[index]),
      toShadow: shadows?.toShadow ?? mat4d.identity(),
      shadowTexel: shadows?.texel ?? 0,
      brightness: surroundings?.brightness ?? 1,
      lightCount: surroundings ? own.length : lights.length,
    };
    return { bindings: { ...geometry, Lights, environment, albedos, shadowMap }, uniforms };
  }

  #castShadows(
    cmd: vk.CommandBuffer,
    sun: Light,
    batches: readonly Batch[],
    camera: View,
    bindings: Canvas['bindings'],
  ) {
    const { workshop, assets, scratch, shadowSize } = this.#parts;
    const { view, texel } = shadowView(assets.pose.worldOf(sun.node), assets.instances.bounds, camera, shadowSize);
    const visible = this.#visible;
    visible.find(view.viewProjection);
    const casters = batches.filter((batch) => batch.casts && shows(visible, batch));
    const depth = scratch.shadowMap(shadowSize);
    render(cmd, { name: 'scene shadows', depth }, () =>
      new Painter(this.#parts, { cmd, formats: this.#shadowFormats, bindings, view, visible }).drawSolid(casters),
    );
    return {
      shadowMap: { ...workshop.lighting.shadowMap, image: depth },
      toShadow: mat4d.multiply(view.viewProjection, camera.toWorld),
      texel,
    };
  }

  #drawBackdrop({ cmd, extent, contents }: Output, background: Shot['background'], body: () => void): TextureResource {
    const { workshop, scratch } = this.#parts;
    const image = scratch.backdrop(extent);
    const earlier = background === false && contents;
    if (earlier) image.part({ mipLevel: 0 }).blitFrom(cmd, earlier);
    const color = { image, clear: earlier ? false : background || DARK_GREY } as const;
    render(cmd, { name: 'scene backdrop', color, depth: { image: scratch.depth(extent, 1), store: false } }, body);
    image.generateMipmaps(cmd);
    return { ...workshop.lighting.backdrop, image };
  }
}
