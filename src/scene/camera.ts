import { mat4, mat4d, vec3n } from 'wgpu-matrix';
import type { Window } from '../window/index.ts';
import { centerOf } from './bounds.ts';
import type { Bounds } from './model.ts';

type Vector = [number, number, number];

/** Angles are in radians. */
export interface OrbitCameraOptions {
  /** The point that it looks at and circles. Defaults to the origin. */
  target?: readonly [number, number, number];
  /** Defaults to 3. */
  distance?: number;
  /** At 0 the camera is on the +z side of the target, and at π/2 on the +x side. */
  yaw?: number;
  /** Positive from above. */
  pitch?: number;
  /** The vertical field of view. Defaults to π/4. */
  fov?: number;
}

const ZOOM_PER_NOTCH = 1.15;

function checkRange(name: string, value: number, above: number, below: number): number {
  if (typeof value === 'number' && value > above && value < below) return value;
  const range = Number.isFinite(below)
    ? `between ${above} and ${below}`
    : Number.isFinite(above)
      ? `above ${above}`
      : 'that is finite';
  throw new RangeError(`OrbitCamera: ${name} must be a number ${range}, not ${value}`);
}

/**
 * A perspective camera that circles a point, with +y up. Its column-major matrices lead to Vulkan's clip space, with
 * y down and depth from 0 to 1, and leave counter-clockwise triangles counter-clockwise.
 */
export class OrbitCamera {
  target: [number, number, number];
  distance: number;
  yaw: number;
  pitch: number;
  fov: number;
  /** `reach` is the radius that the depth range holds. */
  #framed: { center: Vector; radius: number; reach: number } | undefined;

  constructor({ target = [0, 0, 0], distance = 3, yaw = 0, pitch = 0, fov = Math.PI / 4 }: OrbitCameraOptions = {}) {
    this.target = [0, 1, 2].map((axis) => checkRange(`target[${axis}]`, target[axis], -Infinity, Infinity)) as Vector;
    this.distance = checkRange('distance', distance, 0, Infinity);
    this.yaw = checkRange('yaw', yaw, -Infinity, Infinity);
    this.pitch = checkRange('pitch', pitch, -Infinity, Infinity);
    this.fov = checkRange('fov (in radians)', fov, 0, Math.PI);
  }

  get position(): [number, number, number] {
    return vec3n.addScaled(this.target, this.#axes().back, this.distance) as Vector;
  }

  /** Moves so that the sphere around the bounds just fits, and from then on keeps the depth range tight around it. */
  frame(bounds: Bounds, aspect = 1): this {
    const radius = checkRange(
      'the size of the bounds',
      vec3n.distance([...bounds.min], [...bounds.max]) / 2 || 1,
      0,
      Infinity,
    );
    const halfAngle = Math.atan(Math.tan(this.fov / 2) * Math.min(1, checkRange('aspect', aspect, 0, Infinity)));
    this.#framed = { center: centerOf(bounds), radius, reach: radius };
    this.target = centerOf(bounds);
    this.distance = radius / Math.sin(halfAngle);
    return this;
  }

  /** After `frame`: widens the depth range to hold other bounds too, without moving. */
  cover({ min, max }: Bounds): this {
    const framed = this.#framed;
    if (!framed) return this;
    const reach = Math.hypot(...framed.center.map((middle, axis) => Math.max(max[axis] - middle, middle - min[axis])));
    if (reach > framed.reach && reach < Infinity) framed.reach = reach;
    return this;
  }

  /** Orbits on a drag, pans on a drag with another button, and zooms on the wheel. Returns the function that stops this. */
  attach(window: Pick<Window, 'on' | 'size'>): () => void {
    const stopDragging = window.on('mousemove', ({ dx, dy, buttons }) => {
      if (buttons.length === 0) return;
      const height = window.size.height || 1;
      if (buttons.includes('left')) this.#orbit(dx / height, dy / height);
      else this.#pan(dx / height, dy / height);
    });
    const stopZooming = window.on('wheel', ({ dy }) => {
      const scale = this.#framed?.radius ?? 1;
      this.distance = Math.min(Math.max(this.distance * ZOOM_PER_NOTCH ** -dy, scale * 1e-4), scale * 1e4);
    });
    return () => {
      stopDragging();
      stopZooming();
    };
  }

  view(): Float32Array {
    return new Float32Array(mat4d.lookAt(this.position, this.target, this.#axes().up));
  }

  /** `aspect` is width over height. */
  projection(aspect: number): Float32Array {
    const [near, far] = this.#depthRange();
    const matrix = mat4.perspective(this.fov, checkRange('aspect', aspect, 0, Infinity), near, far);
    matrix[5] *= -1;
    return matrix;
  }

  viewProjection(aspect: number): Float32Array {
    return mat4.multiply(this.projection(aspect), this.view());
  }

  #axes(): { right: Vector; up: Vector; back: Vector } {
    const [sinYaw, cosYaw] = [Math.sin(this.yaw), Math.cos(this.yaw)];
    const [sinPitch, cosPitch] = [Math.sin(this.pitch), Math.cos(this.pitch)];
    return {
      right: [cosYaw, 0, -sinYaw],
      up: [-sinYaw * sinPitch, cosPitch, -cosYaw * sinPitch],
      back: [sinYaw * cosPitch, sinPitch, cosYaw * cosPitch],
    };
  }

  #depthRange(): [number, number] {
    if (!this.#framed) return [this.distance / 100, this.distance * 100];
    const { center, reach: radius } = this.#framed;
    const depth = vec3n.dot(vec3n.subtract(this.position, center), this.#axes().back);
    const far = Math.max(depth + radius * 1.01, this.distance * 1.01);
    return [Math.max(depth - radius * 1.01, this.distance / 100), far];
  }

  /** Both drags are in heights of the window. */
  #orbit(dx: number, dy: number): void {
    this.yaw -= dx * Math.PI;
    this.pitch = Math.min(Math.max(this.pitch + dy * Math.PI, -Math.PI / 2), Math.PI / 2);
  }

  #pan(dx: number, dy: number): void {
    const { right, up } = this.#axes();
    const visibleHeight = 2 * this.distance * Math.tan(this.fov / 2);
    const moved = vec3n.addScaled(this.target, right, -dx * visibleHeight);
    this.target = vec3n.addScaled(moved, up, dy * visibleHeight) as Vector;
  }
}
