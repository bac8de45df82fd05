// Ray tracing: a floor of triangles and three spheres from an intersection shader, with shadows and reflections.
// The binding table holds their materials, and the top-level structure is rebuilt in each frame as they move.
import { Allocator } from 'vulkan-ts/memory';
import { buildBottomLevel, buildTopLevel, createRayTracingPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile, defineLayout } from 'vulkan-ts/shader';
import { mat4 } from 'wgpu-matrix';
import { openExample } from '../support/index.ts';

const features = { rayTracingPipeline: true, accelerationStructure: true, bufferDeviceAddress: true };
using example = openExample('Ray tracing', { features }, { usage: 'transfer-dst' });
const { gpu, target } = example;
using memory = new Allocator(gpu);

using floor = await buildBottomLevel(memory, {
  vertices: Float32Array.of(-5, 0, -5, 5, 0, -5, 5, 0, 5, -5, 0, 5),
  indices: Uint16Array.of(0, 1, 2, 0, 2, 3),
});
using sphere = await buildBottomLevel(memory, { boxes: Float32Array.of(-1, -1, -1, 1, 1, 1) });

function instances(time: number) {
  const spheres = [1, 2, 3].map((hitRecord) => {
    const angle = time / 2 + (hitRecord * 2 * Math.PI) / 3;
    return {
      structure: sphere,
      hitRecord,
      transform: mat4.translation([2 * Math.sin(angle), 1, -2 * Math.cos(angle)]),
    };
  });
  return [{ structure: floor, hitRecord: 0 }, ...spheres];
}
using scene = await buildTopLevel(memory, instances(0));

const files = ['camera.rgen', 'sky.rmiss', 'floor.rchit', 'sphere.rchit', 'sphere.rint'];
const [raygen, sky, floorHit, sphereHit, intersection] = await Promise.all(
  files.map((file) => compileFile(new URL(file, import.meta.url))),
);
using pipeline = createRayTracingPipeline(gpu, {
  raygen,
  miss: [sky],
  hit: [{ closestHit: floorHit }, { closestHit: sphereHit, intersection }],
});
watchShaders(pipeline);

const Material = defineLayout('std430', { color: 'vec3', mirror: 'float' });
using table = await pipeline.createBindingTable(memory, {
  hit: [
    { group: 0, data: Material.encode({ color: [0.8, 0.8, 0.8], mirror: 0 }) },
    { group: 1, data: Material.encode({ color: [0.9, 0.1, 0.1], mirror: 0 }) },
    { group: 1, data: Material.encode({ color: [0.1, 0.3, 0.9], mirror: 0.1 }) },
    { group: 1, data: Material.encode({ color: [1.0, 0.8, 0.3], mirror: 0.7 }) },
  ],
});

// An sRGB image cannot be a storage image, so rays fill a linear one, which is then copied to the frame.
using picture = memory.allocateImage({ format: 'r16g16b16a16-sfloat', usage: 'storage', follow: target });

await example.run((frame) => {
  const { cmd, extent } = frame;
  scene.update(cmd, instances(frame.time));
  pipeline.trace(cmd, { table, size: extent, bindings: { scene, picture } });
  frame.blit(picture);
});
