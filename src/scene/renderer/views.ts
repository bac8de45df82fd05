import { mat4d, vec3d } from 'wgpu-matrix';
import type { ModelCamera } from '../model.ts';
import { RENDER, type SceneCamera } from '../render-options.ts';

/** A point of view, in doubles. */
export class View {
  readonly view: Float64Array;
  readonly projection: Float64Array;
  readonly viewProjection: Float64Array;
  readonly toWorld: Float64Array;
  /** The push constants of scene.vert. */
  readonly words = new Float32Array(28);

  constructor(view: ArrayLike<number>, projection: ArrayLike<number>) {
    this.view = Float64Array.from(view);
    this.projection = Float64Array.from(projection);
    this.viewProjection = mat4d.multiply(this.projection, this.view);
    this.toWorld = mat4d.inverse(this.view);
    this.words.set(projection);
    for (let row = 0; row < 3; row++)
      this.words.set([view[row], view[4 + row], view[8 + row], this.toWorld[12 + row]], 16 + 4 * row);
  }
}

export function viewOf(camera: SceneCamera, aspect: number): View {
  const matrices = { view: camera.view(), projection: camera.projection(aspect) };
  for (const [name, matrix] of Object.entries(matrices)) {
    if (matrix?.length !== 16 || !Array.from(matrix).every(Number.isFinite))
      throw new TypeError(`${RENDER}: camera: ${name}() must give 16 finite numbers`);
  }
  return new View(matrices.view, matrices.projection);
}

/** The unit vector along a matrix's z. A camera or a light points against it. */
export function backOf(matrix: ArrayLike<number>): Float64Array {
  return unit([matrix[8], matrix[9], matrix[10]], [0, 0, 1]);
}

function unit(vector: number[] | Float64Array, otherwise: number[]): Float64Array {
  const length = vec3d.length(vector);
  return length > 0 ? vec3d.divScalar(vector, length) : vec3d.clone(otherwise);
}

/** The view from a node, whose scale does not count. */
export function viewFrom(world: ArrayLike<number>): Float64Array {
  const back = backOf(world);
  const right = unit(vec3d.cross([world[4], world[5], world[6]], back), [1, 0, 0]);
  return mat4d.inverse([...right, 0, ...vec3d.cross(back, right), 0, ...back, 0, world[12], world[13], world[14], 1]);
}

/** A picture of another shape than the camera's shows more than it does, and is never stretched. */
export function fileCamera(
  { type, halfHeight, aspect: own, near, far }: ModelCamera,
  world: Float32Array,
): SceneCamera {
  return {
    view: () => viewFrom(world),
    projection(aspect) {
      const top = halfHeight * Math.max(1, (own ?? aspect) / aspect);
      const matrix =
        type === 'perspective'
          ? mat4d.perspective(2 * Math.atan(top), aspect, near, far)
          : mat4d.ortho(-top * aspect, top * aspect, -top, top, near, far);
      matrix[5] *= -1;
      return matrix;
    },
  };
}
