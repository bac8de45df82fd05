import { mat4 } from 'wgpu-matrix';
import type { Animation, AnimationChannel, Model, ModelNode } from '../model.ts';
import { remember } from '../remember.ts';
import { compose, descendants, parentless } from '../transforms.ts';
import { sample } from './keyframes.ts';

type Values = Record<AnimationChannel['path'], Float64Array>;

/** A node that an animation can move, by itself or through an ancestor. */
interface Mover {
  readonly node: ModelNode;
  readonly parent: Float32Array | undefined;
  readonly own: Values | undefined;
  readonly world: Float32Array;
  /** An animated scale can change its sign. */
  readonly mayMirror: boolean;
}

function restOf({
  translation = [0, 0, 0],
  rotation = [0, 0, 0, 1],
  scale = [1, 1, 1],
  weights = [],
}: ModelNode): Values {
  const [moved, turned, scaled, weighted] = [translation, rotation, scale, weights].map((values) =>
    Float64Array.from(values),
  );
  return { translation: moved, rotation: turned, scale: scaled, weights: weighted };
}

function timeIn({ duration }: Animation, time: number, loop: boolean): number {
  if (!loop || duration === 0 || (time >= 0 && Math.fround(time) <= duration)) return time;
  return time - duration * Math.floor(time / duration);
}

const local = mat4.create();

/** Where a model's nodes are now. The arrays that it hands out stay the same, and are changed in place. */
export class Pose {
  readonly #values = new Map<ModelNode, Values>();
  /** Parents come first. */
  readonly #movers = new Map<ModelNode, Mover>();
  readonly #tracks = new Map<Animation, { channel: AnimationChannel; out: Float64Array; rest: Float64Array }[]>();
  #playing: readonly (readonly [Animation, number])[] = [];

  constructor({ nodes, roots, animations = [] }: Model) {
    const [moved, scaled] = [new Set<ModelNode>(), new Set<ModelNode>()];
    for (const animation of animations) {
      const tracks = animation.channels.map((channel) => {
        const { node, path } = channel;
        if (path !== 'weights') moved.add(node);
        if (path === 'scale') scaled.add(node);
        const out = remember(this.#values, node, () => restOf(node))[path];
        return { channel, out, rest: out.slice() };
      });
      this.#tracks.set(animation, tracks);
    }
    if (moved.size === 0) return;
    const parents = new Map<ModelNode, ModelNode>();
    for (const node of descendants(nodes ? parentless(nodes) : roots)) {
      for (const child of node.children) parents.set(child, node);
      const parent = parents.get(node);
      const above = parent && this.#movers.get(parent);
      if (!above && !moved.has(node)) continue;
      const own = moved.has(node) ? this.#values.get(node) : undefined;
      const mayMirror = scaled.has(node) || Boolean(above?.mayMirror);
      this.#movers.set(node, {
        node,
        parent: parent && this.worldOf(parent),
        own,
        world: node.worldMatrix.slice(),
        mayMirror,
      });
    }
  }

  worldOf(node: ModelNode): Float32Array {
    return this.#movers.get(node)?.world ?? node.worldMatrix;
  }

  weightsOf(node: ModelNode): ArrayLike<number> {
    return this.#values.get(node)?.weights ?? node.weights ?? [];
  }

  moves(node: ModelNode): boolean {
    return this.#movers.has(node);
  }

  mayMirror(node: ModelNode): boolean {
    return this.#movers.get(node)?.mayMirror ?? false;
  }

  /** Where several animations change one property, the last wins. Returns false if the pose is as it was. */
  set(animations: readonly Animation[], time: number, loop: boolean): boolean {
    const [before, playing] = [
      this.#playing,
      animations.map((animation) => [animation, timeIn(animation, time, loop)] as const),
    ];
    if (
      playing.length === before.length &&
      playing.every(([animation, at], i) => animation === before[i][0] && at === before[i][1])
    )
      return false;
    this.#playing = playing;
    for (const [animation] of before) {
      if (!animations.includes(animation)) for (const { out, rest } of this.#tracks.get(animation) ?? []) out.set(rest);
    }
    for (const [animation, at] of playing)
      for (const { channel, out } of this.#tracks.get(animation) ?? []) sample(channel, at, out);
    for (const { node, parent, own, world } of this.#movers.values()) {
      const matrix = own ? compose(own.translation, own.rotation, own.scale, local) : node.matrix;
      if (parent) mat4.multiply(parent, matrix, world);
      else world.set(matrix);
    }
    return true;
  }
}
