import { vec3d } from 'wgpu-matrix';
import type { Environment } from './environment.ts';

const [WIDTH, HEIGHT] = [512, 256];

/** Soft boxes: where each hangs, half its width and height at a distance of 1, and its radiance. */
const LAMPS = [
  { at: [-0.5, 0.9, 1], half: [0.4, 0.3], color: [6.5, 6.3, 6] },
  { at: [1, 0.25, 0.35], half: [0.15, 0.55], color: [3.6, 3.9, 4.4] },
  { at: [0.45, 0.8, -1], half: [0.6, 0.1], color: [7, 7, 7] },
  { at: [-1, 0.35, -0.25], half: [0.08, 0.4], color: [4, 4, 4] },
];

function ramp(from: number, to: number, value: number): number {
  const share = Math.min(Math.max((value - from) / (to - from), 0), 1);
  return share * share * (3 - 2 * share);
}

function paint(): Environment {
  const data = new Float32Array(4 * WIDTH * HEIGHT);
  const lamps = LAMPS.map(({ at, ...rest }) => {
    const axis = vec3d.normalize(at);
    const right = vec3d.normalize(vec3d.cross(axis, [0, 1, 0]));
    return { axis, right, up: vec3d.cross(right, axis), ...rest };
  });
  const ray = vec3d.create();
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    const around = 2 * Math.PI * (((pixel % WIDTH) + 0.5) / WIDTH - 0.5);
    const down = (Math.PI * (Math.floor(pixel / WIDTH) + 0.5)) / HEIGHT;
    vec3d.set(Math.sin(down) * Math.cos(around), Math.cos(down), Math.sin(down) * Math.sin(around), ray);
    data.fill(0.12 + 0.16 * ramp(-0.8, 0.1, ray[1]) + 0.2 * ramp(0, 1, ray[1]), 4 * pixel, 4 * pixel + 4);
    for (const { axis, right, up, half, color } of lamps) {
      const depth = vec3d.dot(ray, axis);
      if (depth <= 0) continue;
      const inside = Math.min(
        half[0] - Math.abs(vec3d.dot(ray, right)) / depth,
        half[1] - Math.abs(vec3d.dot(ray, up)) / depth,
      );
      for (let channel = 0; channel < 3; channel++)
        data[4 * pixel + channel] += color[channel] * ramp(-0.03, 0.03, inside);
    }
  }
  return { width: WIDTH, height: HEIGHT, data };
}

let painted: Environment | undefined;

/** A grey room with four lamps. */
export function studio(): Environment {
  painted ??= paint();
  return painted;
}
