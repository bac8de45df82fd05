// Shader objects instead of pipelines: a linked pair draws the sky, and then two vertex shaders and two fragment
// shaders, unlinked, are swapped between draws to make four figures.
import { createShaderObjects, watchShaders } from 'vulkan-ts/pipeline';
import { compileFile } from 'vulkan-ts/shader';
import { openExample } from '../support/index.ts';

using example = openExample('Shader objects', { features: { shaderObject: true, dynamicRendering: true } });
const { gpu } = example;

const files = ['sky.vert', 'sky.frag', 'square.vert', 'star.vert', 'flat.frag', 'rings.frag'];
const [skyVertex, skyFragment, square, star, flat, rings] = await Promise.all(
  files.map((file) => compileFile(new URL(file, import.meta.url))),
);
using sky = createShaderObjects(gpu, { shaders: [skyVertex, skyFragment] });
using parts = createShaderObjects(gpu, { shaders: [square, star, flat, rings], link: false });
for (const each of [sky, parts]) watchShaders(each);

const figures = [
  { program: parts.combine(square, flat), count: 6, centre: [-0.5, -0.5], color: [0.9, 0.2, 0.1] },
  { program: parts.combine(square, rings), count: 6, centre: [0.5, -0.5], color: [0.1, 0.7, 0.3] },
  { program: parts.combine(star, flat), count: 30, centre: [-0.5, 0.5], color: [1.0, 0.7, 0.1] },
  { program: parts.combine(star, rings), count: 30, centre: [0.5, 0.5], color: [0.7, 0.2, 0.9] },
];

await example.run((frame) => {
  frame.render((cmd) => {
    sky.setState(cmd, { target: frame });
    sky.draw(cmd, { count: 3 });

    parts.setState(cmd, { target: frame, blend: 'alpha' });
    for (const { program, count, centre, color } of figures) {
      program.draw(cmd, { count, pushConstants: { color, centre, angle: frame.time, aspect: frame.aspect } });
    }
  });
});
