// A glTF model under the scene renderer, with fireflies of our own among its draws. Drag to orbit.
import { rmSync } from 'node:fs';
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline, watchShaders } from 'vulkan-ts/pipeline';
import { createSceneRenderer, loadModel, OrbitCamera } from 'vulkan-ts/scene';
import { compileFile } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';
import { CAMERA, writeStillLife } from './still-life.ts';

using example = openExample('Scene', {}, { depth: true, samples: 4 });
const { gpu, target, window } = example;
using memory = new Allocator(gpu);

const path = writeStillLife();
const model = await loadModel(path).finally(() => rmSync(path));
using scene = await createSceneRenderer(memory, model, { target, environment: 'studio' });

const shaders = await Promise.all(
  ['firefly.vert', 'firefly.frag'].map((file) => compileFile(new URL(file, import.meta.url))),
);
using fireflies = createGraphicsPipeline(gpu, { shaders, target, blend: 'additive', depthWrite: false });
watchShaders(fireflies);

const camera = new OrbitCamera(CAMERA);
if (window) camera.attach(window);

await example.run((frame) => {
  scene.render(frame, {
    camera,
    animation: 'Turn',
    exposure: 0.6,
    draw(cmd, { viewProjection }) {
      fireflies.draw(cmd, {
        count: 6,
        instances: 24,
        pushConstants: { viewProjection, aspect: frame.aspect, time: frame.time },
      });
    },
  });
});
