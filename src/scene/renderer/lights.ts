import { mat4d, vec3d, vec4d } from 'wgpu-matrix';
import { Box } from '../bounds.ts';
import type { Bounds, Light } from '../model.ts';
import type { Pose } from './pose.ts';
import { backOf, View, viewFrom } from './views.ts';

const [DIRECTIONAL, CASTING, POSITIONAL] = [0, 1, 2];
const PLAIN = { position: [0, 0, 0], inverseRange: 0, kind: DIRECTIONAL, cone: [0, 1] };

/** A key and a fill, for a scene with no light of its own and no environment. They move with the camera. */
export const CAMERA_LIGHTS: readonly object[] = [
  { ...PLAIN, axis: vec3d.normalize([-1, 2, 2]), color: [2, 2, 2] },
  { ...PLAIN, axis: vec3d.normalize([2, 0, 1]), color: [0.5, 0.5, 0.5] },
];

/** The one light that casts shadows. */
export function brightestSun(lights: readonly Light[]): Light | undefined {
  const strength = ({ color, intensity }: Light): number => intensity * Math.max(...color);
  return lights.filter(({ type }) => type === 'directional').sort((a, b) => strength(b) - strength(a))[0];
}

function coneOf({ type, innerConeAngle = 0, outerConeAngle = Math.PI / 4 }: Light): number[] {
  if (type !== 'spot') return PLAIN.cone;
  const slope = 1 / Math.max(Math.cos(innerConeAngle) - Math.cos(outerConeAngle), 0.001);
  return [slope, -slope * Math.cos(outerConeAngle)];
}

/** A light as lights.glsl takes it. */
export function lightInView(light: Light, pose: Pose, { view }: View, casts: boolean): object {
  const matrix = mat4d.multiply(view, pose.worldOf(light.node));
  return {
    position: matrix.subarray(12, 15),
    inverseRange: 1 / (light.range ?? Infinity),
    axis: backOf(matrix),
    kind: casts ? CASTING : light.type === 'directional' ? DIRECTIONAL : POSITIONAL,
    color: light.color.map((value) => value * light.intensity),
    cone: coneOf(light),
  };
}

/** The corners of what a camera sees, in another view. `undefined` if it sees without end. */
function frustumIn(view: Float64Array, camera: View): Box | undefined {
  const fromClip = mat4d.multiply(view, mat4d.inverse(camera.viewProjection));
  const box = new Box();
  for (let corner = 0; corner < 8; corner++) {
    const point = vec4d.transformMat4([corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, corner >> 2, 1], fromClip);
    if (!(point[3] > 0)) return undefined;
    for (let axis = 0; axis < 3; axis++) box.add(axis, point[axis] / point[3]);
  }
  return box;
}

/** A sun's view of that part of the scene which the camera sees, and the width of a texel in a map of `size`. */
export function shadowView(
  sun: Float32Array,
  bounds: Bounds,
  camera: View,
  size: number,
): { view: View; texel: number } {
  const placed = Float64Array.from(sun);
  placed.set(bounds.min, 12);
  const view = viewFrom(placed);
  const { min, max } = new Box().addMoved(bounds, view);
  const margin = 0.01 * vec3d.distance(min, max) || 1;
  const seen = frustumIn(view, camera);
  for (let axis = 0; seen && axis < 2; axis++) {
    const [low, high] = [Math.max(min[axis], seen.min[axis]), Math.min(max[axis], seen.max[axis])];
    if (low < high) [min[axis], max[axis]] = [low, high];
  }
  const texel = Math.max(max[0] - min[0], max[1] - min[1], margin / size) / size;
  const edge = 4 * texel;
  const projection = mat4d.ortho(
    min[0] - edge,
    max[0] + edge,
    min[1] - edge,
    max[1] + edge,
    -max[2] - margin,
    -min[2] + margin,
  );
  return { view: new View(view, projection), texel };
}
