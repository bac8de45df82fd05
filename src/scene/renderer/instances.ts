import { mat4 } from 'wgpu-matrix';
import { Box } from '../bounds.ts';
import type { Material } from '../material.ts';
import type { Bounds, Deformation, Model, ModelNode, Placement, Primitive, Skin } from '../model.ts';
import { remember } from '../remember.ts';
import { frontFaceOf } from '../transforms.ts';
import type { Pose } from './pose.ts';
import { morphedBounds, type Shape } from './shapes.ts';

type FrontFace = Placement['frontFace'];

/** Instances in a row that one draw can show. */
export interface Run {
  readonly primitive: Primitive;
  readonly frontFace: FrontFace;
  readonly end: number;
}

/** An instance that is placed anew for each pose. */
interface Mover {
  readonly slot: number;
  readonly placement: Placement;
  readonly frontFace: FrontFace | undefined;
  readonly world: Float32Array;
  readonly shape: Shape | undefined;
  readonly weights: ArrayLike<number>;
  readonly joints: readonly Float32Array[] | undefined;
}

interface Block<T> {
  readonly at: number;
  readonly values: T;
}

const FRONT_FACES = ['counter-clockwise', 'clockwise'] as const;
const [box, product] = [new Box(), mat4.create()];

function writeRows(out: Float32Array, at: number, matrix: Float32Array): void {
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 4; column++) out[4 * (at + row) + column] = matrix[4 * column + row];
  }
}

/** By material and then by primitive, each in the order of first appearance. One that may turn inside out is in two lists. */
function sort(
  { placements }: Model,
  pose: Pose,
): { primitive: Primitive; frontFace: FrontFace; members: Placement[] }[] {
  const materials = new Map<Material, Map<Primitive, Placement[][]>>();
  for (const placement of placements) {
    const { primitive, node, frontFace } = placement;
    const sides = remember(
      remember(materials, primitive.material, () => new Map()),
      primitive,
      () => [[], []],
    );
    for (const [index, side] of FRONT_FACES.entries())
      if (side === frontFace || pose.mayMirror(node)) sides[index].push(placement);
  }
  return [...materials.values()]
    .flatMap((primitives) => [...primitives])
    .flatMap(([primitive, sides]) =>
      sides.map((members, index) => ({ primitive, frontFace: FRONT_FACES[index], members })),
    )
    .filter(({ members }) => members.length > 0);
}

/** A model's placements as the vertex shader and the culling read them. Places in buffers count units of four words. */
export class Instances {
  readonly runs: Run[] = [];
  /** For each instance: where its matrix is in `still` or, with all bits flipped, in `moving`. */
  readonly records: Int32Array;
  /** For each instance: the centre and radius of a sphere around it, in the world. */
  readonly spheres: Float32Array;
  readonly still: Float32Array;
  /** Joints, weights, and matrices that are each followed by the places of their shape, joints and weights. */
  readonly moving: Float32Array;
  bounds!: Bounds;
  readonly #pose: Pose;
  readonly #movers: Mover[] = [];
  readonly #skins = new Map<Skin, Block<Float32Array[]>>();
  readonly #weights = new Map<ModelNode, Block<ArrayLike<number>>>();
  readonly #stillBox = new Box();
  #movingSize = 1;

  constructor(model: Model, pose: Pose, shapes: ReadonlyMap<Deformation, Shape>) {
    const lists = sort(model, pose);
    const count = lists.reduce((sum, { members }) => sum + members.length, 0);
    this.#pose = pose;
    this.records = new Int32Array(count);
    this.spheres = new Float32Array(4 * count);
    this.still = new Float32Array(12 * Math.max(count, 1));
    const links: [at: number, places: number[]][] = [];
    let slot = 0;
    for (const { primitive, frontFace, members } of lists) {
      this.runs.push({ primitive, frontFace, end: slot + members.length });
      const shape = primitive.deformation && shapes.get(primitive.deformation);
      for (const placement of members) {
        if (shape || pose.moves(placement.node)) links.push(this.#addMover(slot++, placement, frontFace, shape));
        else this.#addStill(slot++, placement);
      }
    }
    const words = new Int32Array(4 * this.#movingSize);
    for (const [at, places] of links) words.set(places, 4 * at);
    this.moving = new Float32Array(words.buffer);
    this.update();
  }

  /** Follows the pose. */
  update(): void {
    const { moving, records, spheres } = this;
    for (const [{ joints, inverseBindMatrices }, { at, values }] of this.#skins) {
      for (const [index, joint] of joints.entries()) {
        writeRows(
          moving,
          at + 3 * index,
          mat4.multiply(this.#pose.worldOf(joint), inverseBindMatrices[index], values[index]),
        );
      }
    }
    for (const { at, values } of this.#weights.values()) moving.set(values, 4 * at);
    const whole = new Box().addBox(this.#stillBox);
    for (const { slot, placement, frontFace, world, shape, weights, joints } of this.#movers) {
      const { instance, skin, primitive } = placement;
      const matrix = skin ? placement.matrix : instance ? mat4.multiply(world, instance, product) : world;
      writeRows(moving, ~records[slot], matrix);
      const bounds = shape ? morphedBounds(shape, weights) : primitive.bounds;
      box.clear();
      // A skinned vertex lies between the places that its joints would each take it to.
      if (joints) for (const joint of joints) box.addMoved(bounds, joint);
      else box.addMoved(bounds, matrix);
      this.#enclose(slot, whole);
      if (frontFace && frontFace !== frontFaceOf(skin ? world : matrix)) spheres[4 * slot + 3] = -Infinity;
    }
    this.bounds = whole.finish();
  }

  #addStill(slot: number, { matrix, primitive }: Placement): void {
    this.records[slot] = 3 * slot;
    writeRows(this.still, 3 * slot, matrix);
    box.clear().addMoved(primitive.bounds, matrix);
    this.#enclose(slot, this.#stillBox);
  }

  #addMover(
    slot: number,
    placement: Placement,
    side: FrontFace,
    shape: Shape | undefined,
  ): [at: number, places: number[]] {
    const [pose, { node, skin }] = [this.#pose, placement];
    const joints =
      shape &&
      skin &&
      remember(this.#skins, skin, () => ({
        at: this.#reserve(3 * skin.joints.length),
        values: skin.joints.map(() => mat4.create()),
      }));
    const values = pose.weightsOf(node);
    const weights =
      shape && remember(this.#weights, node, () => ({ at: this.#reserve(Math.ceil(values.length / 4)), values }));
    const at = this.#reserve(4);
    this.records[slot] = ~at;
    const frontFace = pose.mayMirror(node) ? side : undefined;
    this.#movers.push({
      slot,
      placement,
      frontFace,
      world: pose.worldOf(node),
      shape,
      weights: values,
      joints: joints?.values,
    });
    return [at + 3, [shape?.at ?? 0, joints?.at ?? 0, weights?.at ?? 0]];
  }

  #reserve(size: number): number {
    this.#movingSize += size;
    return this.#movingSize - size;
  }

  /** Gives an instance the sphere around `box`, with room for the rounding of its centre. */
  #enclose(slot: number, whole: Box): void {
    let squares = 0;
    let slack = 0;
    for (let axis = 0; axis < 3; axis++) {
      const center = (box.min[axis] + box.max[axis]) / 2;
      this.spheres[4 * slot + axis] = center;
      squares += (box.max[axis] - center) ** 2;
      slack += 1e-6 * Math.abs(center);
    }
    this.spheres[4 * slot + 3] = 1.001 * Math.sqrt(squares) + slack;
    whole.addBox(box);
  }
}
