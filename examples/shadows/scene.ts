import { mat4, vec3 } from 'wgpu-matrix';

export const CAMERA = { target: [0, 0.3, 0], distance: 10, yaw: 0.5, pitch: 0.6, fov: 0.8 } as const;

/** A floor, a table on one leg, and two blocks. `reach` is half the size. */
export const BOXES = [
  { center: [0, -0.1, 0], reach: [3, 0.1, 3], color: [0.8, 0.78, 0.7] },
  { center: [0, 0.7, 0], reach: [0.15, 0.7, 0.15], color: [0.8, 0.35, 0.1] },
  { center: [0, 1.5, 0], reach: [0.9, 0.1, 0.9], color: [0.8, 0.35, 0.1] },
  { center: [-1.9, 0.5, 1.2], reach: [0.4, 0.5, 0.4], color: [0.1, 0.4, 0.8] },
  { center: [1.7, 0.35, -0.4], reach: [0.35, 0.35, 0.6], color: [0.2, 0.65, 0.3] },
];

/** The direction to the sun, which circles the scene, and its parallel projection. */
export function sunAt(time: number): { direction: Float32Array; viewProjection: Float32Array } {
  const angle = time / 3 - 1.3;
  const direction = vec3.normalize([Math.sin(angle), 1.3, Math.cos(angle)]);
  const view = mat4.lookAt(vec3.scale(direction, 6), [0, 0, 0], [0, 1, 0]);
  return { direction, viewProjection: mat4.multiply(mat4.ortho(-4.5, 4.5, -4.5, 4.5, 1, 11), view) };
}
