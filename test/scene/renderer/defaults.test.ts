// Plain models under the lights that follow the camera, as the viewer shows them.
import { describe } from 'node:test';
import { createContext, createRenderTarget } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createSceneRenderer, loadModel, OrbitCamera } from 'vulkan-ts/scene';
import { test } from '../../support/index.ts';
import { pixelAt } from '../../window/x11.ts';
import { Gltf } from '../gltf-builder.ts';
import { assertColor, BLUE, flat, GREEN, HALF_TURN, RED, unlit, WHITE } from './materials.ts';
import { BACKGROUND, shade, toByte, toLinear } from './reference.ts';

const QUARTERS = [RED, GREEN, BLUE, WHITE].map((color) => [...color.map(toByte), 255]);

/**
 * Draws each case in a cell of its own, in one picture, and checks it. A cell is 16 pixels wide and shows x and y from
 * -2 to 2, seen from 100 units away. A case adds nodes, and returns a list of [x, y, linear colour], where the colour
 * may be a function of the direction to the camera.
 */
async function checkCases(cases, samples = 1) {
  const gltf = new Gltf();
  const entries = Object.entries(cases);
  const centerOf = (cell) => 4 * cell + 2 - 2 * entries.length;
  const expectations = entries.map(([, fill], cell) => {
    const first = gltf.json.nodes.length;
    const expected = fill(gltf);
    gltf.add('nodes', { translation: [centerOf(cell), 0, 0], children: [...gltf.json.nodes.keys()].slice(first) });
    return expected;
  });
  using gpu = createContext();
  using target = createRenderTarget(gpu, { width: 16 * entries.length, height: 16, depth: true, samples });
  using scene = await createSceneRenderer(new Allocator(gpu), await loadModel(gltf.save()), { target });
  await target.run((frame) =>
    scene.render(frame, { camera: new OrbitCamera({ distance: 100, fov: 2 * Math.atan(2 / 100) }) }),
  );
  const picture = await target.read();
  for (const [cell, [name]] of entries.entries()) {
    for (const [x, y, color] of expectations[cell]) {
      const actual = pixelAt(picture, Math.floor(16 * cell + 8 + 4 * x), Math.floor(8 - 4 * y));
      assertColor(
        actual,
        Array.isArray(color) ? color : color([-centerOf(cell) - x, -y, 100]),
        `${name} at (${x}, ${y})`,
      );
    }
  }
}

/** The middles of pixels in a square's quarters, in reading order. */
const quarters = (...colors) => colors.map((color, i) => [i & 1 ? 0.625 : -0.625, i & 2 ? -0.625 : 0.625, color]);
const middle = (color) => [[0.125, 0.125, color]];

describe('rendering', () => {
  test('textures are upright, in sRGB, and follow their samplers and transforms', () => {
    const textured = (KHR_texture_transform, sampler, expected) => (gltf) => {
      const texture = gltf.texture(2, 2, QUARTERS, { magFilter: 9728, minFilter: 9728, ...sampler });
      const TEXCOORD_1 = gltf.accessor('VEC2', Array(4).fill([0.75, 0.25]));
      gltf.square(
        unlit({ baseColorTexture: { ...texture, extensions: { KHR_texture_transform } } }),
        {},
        { TEXCOORD_1 },
      );
      return quarters(...expected);
    };
    const checkers = (minFilter, expected) => (gltf) => {
      // Eight texels to a pixel, and each pixel's centre inside a white one.
      const pixels = Array.from({ length: 64 * 64 }, (_, i) => (i % 8 === 4 ? [255, 255, 255, 255] : [0, 0, 0, 255]));
      const extensions = { KHR_texture_transform: { offset: [1 / 128, 0] } };
      gltf.square(unlit({ baseColorTexture: { ...gltf.texture(64, 64, pixels, { minFilter }), extensions } }));
      return middle(expected);
    };
    return checkCases({
      upright: textured({}, {}, [RED, GREEN, BLUE, WHITE]),
      repeat: textured({ offset: [1, 0.5] }, {}, [BLUE, WHITE, RED, GREEN]),
      clamp: textured({ offset: [1, 0] }, { wrapS: 33071 }, [GREEN, GREEN, WHITE, WHITE]),
      mirror: textured({ offset: [0, 1] }, { wrapT: 33648 }, [BLUE, WHITE, RED, GREEN]),
      scale: textured({ scale: [0.5, 1] }, {}, [RED, RED, BLUE, BLUE]),
      // The coordinates turn counter-clockwise, so the picture turns clockwise.
      rotation: textured({ rotation: Math.PI / 2 }, {}, [BLUE, RED, WHITE, GREEN]),
      'second set': textured({ texCoord: 1 }, {}, [GREEN, GREEN, GREEN, GREEN]),
      mipmapped: checkers(9984, [1 / 8, 1 / 8, 1 / 8]),
      'not mipmapped': checkers(9728, WHITE),
      'factor, texture and vertex colour': (gltf) => {
        const COLOR_0 = gltf.accessor('VEC3', Array(4).fill([1, 1, 0.25]));
        gltf.square(
          unlit({ baseColorFactor: [1, 0.5, 1, 1], baseColorTexture: gltf.texture(1, 1, [[128, 128, 128, 255]]) }),
          {},
          { COLOR_0 },
        );
        return middle([1, 0.5, 0.25].map((value) => value * toLinear(128)));
      },
    });
  });

  test('depth, alpha modes and sides decide what shows', () => {
    const squares =
      (expected, ...list) =>
      (gltf) => {
        for (const [material, node] of list) gltf.square(material, node);
        return [...middle(expected), [1.625, 0.125, BACKGROUND]];
      };
    const at = (z) => ({ translation: [0, 0, z] });
    const blend = { alphaMode: 'BLEND' };
    return checkCases({
      'near first': squares(RED, [flat(RED), at(1)], [flat(GREEN)]),
      'near last': squares(RED, [flat(GREEN)], [flat(RED), at(1)]),
      'opaque ignores alpha': squares(RED, [flat([...RED, 0])]),
      'above the cutoff': squares(RED, [flat([...RED, 0.3], { alphaMode: 'MASK', alphaCutoff: 0.25 })]),
      'below the cutoff': squares(GREEN, [flat([...RED, 0.3], { alphaMode: 'MASK' }), at(1)], [flat(GREEN)]),
      'blended from the back': squares(
        [0.5, 0.25, 0.25],
        [flat([...RED, 0.5], blend), at(2)],
        [flat([...GREEN, 0.5], blend), at(1)],
        [flat(BLUE)],
      ),
      'blended but hidden': squares(BLUE, [flat([...RED, 0.5], blend), at(-1)], [flat(BLUE)]),
      'back culled': squares(BACKGROUND, [flat(RED), { rotation: HALF_TURN }]),
      'double-sided': squares(RED, [flat(RED, { doubleSided: true }), { rotation: HALF_TURN }]),
      mirrored: squares(RED, [flat(RED), { scale: [-1, 1, 1] }]),
    });
  });

  test('every primitive mode covers the pixels that it should', () => {
    const [low, high] = [-1.125, 1.125];
    const around = [
      [low, low, 0],
      [high, low, 0],
      [high, high, 0],
      [low, high, 0],
    ];
    const probes = {
      corner: [low, low],
      bottom: [0.125, low],
      right: [high, 0.125],
      left: [low, 0.125],
      below: [0.625, -0.375],
      above: [-0.625, 0.375],
    };
    const mode = (number, lit, dark, order) => (gltf) => {
      const attributes = {
        POSITION: gltf.accessor('VEC3', around),
        NORMAL: gltf.accessor('VEC3', Array(4).fill([0, 0, 1])),
      };
      const indices = order && gltf.accessor('SCALAR', new Uint8Array(order));
      // Without normals, points and lines keep their colour even though the material is lit.
      const material = gltf.add(
        'materials',
        number < 4 ? { pbrMetallicRoughness: { baseColorFactor: [...GREEN, 1] } } : flat(GREEN),
      );
      gltf.place({
        attributes: number < 4 ? { POSITION: attributes.POSITION } : attributes,
        mode: number,
        indices,
        material,
      });
      return [...lit.map((name) => [...probes[name], GREEN]), ...dark.map((name) => [...probes[name], BACKGROUND])];
    };
    return checkCases({
      points: mode(0, ['corner'], ['bottom', 'below']),
      lines: mode(1, ['bottom'], ['right', 'left', 'below']),
      loop: mode(2, ['bottom', 'right', 'left'], ['below']),
      'line strip': mode(3, ['bottom', 'right'], ['left', 'below']),
      triangles: mode(4, ['below'], ['above']),
      'triangle strip': mode(5, ['below', 'above'], [], [0, 1, 3, 2]),
      fan: mode(6, ['below', 'above'], []),
    });
  });

  test('lit surfaces match the reflection model worked out on the CPU', () => {
    const base = [0.8, 0.3, 0.1];
    const lit =
      (surface, material = () => ({}), node = {}, attributes = () => ({})) =>
      (gltf) => {
        const { metallic = 0, roughness = 0.5 } = surface;
        const pbrMetallicRoughness = {
          baseColorFactor: [...base, 1],
          metallicFactor: metallic,
          roughnessFactor: roughness,
        };
        gltf.square({ pbrMetallicRoughness, ...material(gltf) }, node, attributes(gltf));
        return middle((view) => shade({ base, metallic, roughness, normal: [0, 0, 1], view, ...surface }));
      };
    const normals = (normal) => (gltf) => ({ NORMAL: gltf.accessor('VEC3', Array(4).fill(normal)) });
    const tangents = (tangent) => (gltf) => ({ TANGENT: gltf.accessor('VEC4', Array(4).fill(tangent)) });
    const texel = (gltf, ...color) => gltf.texture(1, 1, [[...color, 255]]);
    const [x, y, z] = [51, 204, 230].map((byte) => (byte / 255) * 2 - 1);
    const bumpy = (more, scale) => (gltf) => ({ normalTexture: { ...texel(gltf, 51, 204, 230), scale }, ...more });
    const towardsHighlight = [-1, 2, 5];
    return checkCases({
      plastic: lit({}),
      'rough metal': lit({ metallic: 1, roughness: 0.9 }),
      'plastic highlight': lit({ roughness: 0.4, normal: towardsHighlight }, undefined, {}, normals(towardsHighlight)),
      'metal highlight, tone mapped': lit(
        { metallic: 1, roughness: 0.4, normal: towardsHighlight },
        undefined,
        {},
        normals(towardsHighlight),
      ),
      'facing down': lit({ normal: [0, -2, 1] }, undefined, {}, normals([0, -2, 1])),
      'stretched normals': lit({ normal: [0, 2, 1] }, undefined, { scale: [1, 0.5, 1] }, normals([0, 1, 1])),
      'mirrored normals': lit({ normal: [-1, 0, 1] }, undefined, { scale: [-1, 1, 1] }, normals([1, 0, 1])),
      'back of a double-sided surface': lit({}, () => ({ doubleSided: true }), { rotation: HALF_TURN }),
      'metal and roughness map': lit({ metallic: 0.8, roughness: 0.4 }, (gltf) => ({
        pbrMetallicRoughness: { baseColorFactor: [...base, 1], metallicRoughnessTexture: texel(gltf, 0, 102, 204) },
      })),
      occlusion: lit({ occlusion: 0.4 }, (gltf) => ({
        occlusionTexture: { ...texel(gltf, 51, 255, 255), strength: 0.75 },
      })),
      emission: lit({ emitted: [0, 0, toLinear(128) / 2] }, (gltf) => ({
        emissiveFactor: [0, 0, 0.5],
        emissiveTexture: texel(gltf, 128, 128, 128),
      })),
      'normal map': lit({ normal: [x, y, z] }, bumpy()),
      'scaled normal map': lit({ normal: [x / 2, y / 2, z] }, bumpy({}, 0.5)),
      'mirrored normal map': lit({ normal: [-x, y, z] }, bumpy(), { scale: [-1, 1, 1] }),
      'normal map from behind': lit({ normal: [x, -y, z] }, bumpy({ doubleSided: true }), { rotation: HALF_TURN }),
      'given tangents': lit({ normal: [y, x, z] }, bumpy(), {}, tangents([0, 1, 0, -1])),
      'mirrored tangents': lit({ normal: [-x, y, z] }, bumpy(), { scale: [-1, 1, 1] }, tangents([1, 0, 0, 1])),
    });
  });

  test('multisampling mixes the colours in a pixel that an edge halves', () => {
    const halved = (gltf) => {
      gltf.square(flat(WHITE), { translation: [0.125, 0, 0] });
      return [[1.125, 0.125, BACKGROUND.map((value) => (value + 1) / 2)], ...middle(WHITE)];
    };
    return checkCases({ halved }, 4);
  });
});
