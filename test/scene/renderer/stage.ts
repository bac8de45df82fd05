// Draws models to floats with no tone mapping. The default view is from +z, and shows x and y from -2 to 2.
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createSceneRenderer } from 'vulkan-ts/scene';
import { mat4 } from 'wgpu-matrix';
import { atEnd } from '../../support/index.ts';
import { load } from '../gltf-builder.ts';

export const SIZE = 64;
/** The middle of a pixel beside the origin. */
export const MIDDLE = 2 / SIZE;

let memory = null;

/** One context for a whole file, since pipelines are slow to build on a CPU. */
export function sharedMemory() {
  if (!memory) {
    memory = new Allocator(createContext());
    atEnd(() => memory.gpu.destroy());
  }
  return memory;
}

export function lookFrom(eye, up = [0, 1, 0]) {
  return { view: () => mat4.lookAt(eye, [0, 0, 0], up), projection: () => mat4.ortho(-2, 2, 2, -2, 0.1, 50) };
}

/** `radianceOf` gets a unit direction. */
export function panorama(radianceOf, width = 64) {
  const height = width / 2;
  const data = Array.from({ length: width * height }, (_, index) => {
    const [around, down] = [
      (2 * Math.PI * ((index % width) + 0.5)) / width - Math.PI,
      (Math.PI * (Math.floor(index / width) + 0.5)) / height,
    ];
    return [...radianceOf([Math.sin(down) * Math.cos(around), Math.cos(down), Math.sin(down) * Math.sin(around)]), 1];
  });
  return { width, height, data: Float32Array.from(data.flat()) };
}

export const DARKNESS = panorama(() => [0, 0, 0]);
export const FURNACE = panorama(() => [1, 1, 1]);

/** The quaternion that turns by an angle about an axis. */
export const turn = (axis, angle) => [...axis.map((value) => value * Math.sin(angle / 2)), Math.cos(angle / 2)];

export const solid = (base, metallicFactor, roughnessFactor, extensions = {}) => ({
  pbrMetallicRoughness: { baseColorFactor: [...base, 1], metallicFactor, roughnessFactor },
  extensions: Object.fromEntries(Object.entries(extensions).map(([name, value]) => [`KHR_materials_${name}`, value])),
});

/** `shoot` gives a function from x and y to the colour there. */
export async function openStage(fill, options = {}) {
  const memory = sharedMemory();
  const model = await load(fill);
  const color = memory.allocateImage({
    format: 'r32g32b32a32-sfloat',
    width: SIZE,
    height: SIZE,
    usage: 'color-attachment',
  });
  const scene = await createSceneRenderer(memory, model, {
    target: { color },
    environment: DARKNESS,
    shadowSize: 0,
    ...options,
  });
  return {
    scene,
    async shoot(choices = {}) {
      await memory.gpu.submit((cmd) =>
        scene.render(cmd, { camera: lookFrom([0, 0, 10]), toneMapping: 'none', ...choices }),
      );
      const floats = new Float32Array(await color.read());
      return (x = MIDDLE, y = MIDDLE) => {
        const at = 4 * (SIZE * Math.floor((SIZE * (2 - y)) / 4) + Math.floor((SIZE * (x + 2)) / 4));
        return [...floats.subarray(at, at + 3)];
      };
    },
    [Symbol.dispose]() {
      scene.destroy();
      color.destroy();
    },
  };
}

export async function photograph(fill, { environment = DARKNESS, shadowSize = 0, ...choices } = {}) {
  using stage = await openStage(fill, { environment, shadowSize });
  return await stage.shoot(choices);
}
