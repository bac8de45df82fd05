import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { PNG } from 'pngjs';
import { createContext, createRenderTarget } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createSceneRenderer, loadModel, ModelError, OrbitCamera } from 'vulkan-ts/scene';
import { run } from '../../src/cli/view.ts';
import { parseOptions } from '../../src/cli/viewer/options.ts';
import { ProgressLine } from '../../src/cli/viewer/progress.ts';
import { Gltf } from '../scene/gltf-builder.ts';
import { BACKGROUND, shade, toByte, toLinear } from '../scene/renderer/reference.ts';
import { modelPath, runScript, tempDir, test, useDisplay } from '../support/index.ts';
import { eventually, findWindows, pixelAt, xdotool } from '../window/x11.ts';

const [RED, GREEN, BLUE, WHITE] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 1],
];
const QUARTERS = [RED, GREEN, BLUE, WHITE].map((color) => [...color.map(toByte), 255]);
const HALF_TURN = [0, 1, 0, 0];

const unlit = (pbrMetallicRoughness, more = {}) => ({
  pbrMetallicRoughness,
  extensions: { KHR_materials_unlit: {} },
  ...more,
});
const flat = ([r, g, b, a = 1], more) => unlit({ baseColorFactor: [r, g, b, a] }, more);

function assertColor(actual, linear, name = '') {
  const expected = linear.map(toByte);
  assert.ok(
    expected.every((value, index) => Math.abs(actual[index] - value) <= 2),
    `${name}: [${actual}] is not [${expected}]`,
  );
}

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

describe('the command', () => {
  const view = (args, env) => runScript('src/cli/main.ts', ['view', ...args], { env });

  test('it frames a real model and saves a picture, with no glslc', async () => {
    const out = join(tempDir(), 'the box.png');
    const args = [
      modelPath('glTF2/BoxTextured-glTF-Binary/BoxTextured.glb'),
      '--out',
      out,
      '--size',
      '80x60',
      '--yaw',
      '0',
      '--pitch',
      '0',
    ];
    const { status, stderr } = await view(args, {
      PATH: tempDir(),
      VULKAN_SDK: undefined,
      XDG_CACHE_HOME: tempDir(),
      DISPLAY: undefined,
    });
    assert.equal(status, 0, stderr);
    const picture = PNG.sync.read(readFileSync(out));
    assert.deepEqual([picture.width, picture.height], [80, 60]);
    // The sphere around the unit cube just fits 45°, which puts the front face's edge 20.5 pixels from the centre.
    const distance = Math.sqrt(3) / 2 / Math.sin(Math.PI / 8);
    const reach = (30 * 0.5) / (distance - 0.5) / Math.tan(Math.PI / 8);
    const covered = (x, y) =>
      pixelAt(picture, x, y).some((value, index) => Math.abs(value - toByte(BACKGROUND[index])) > 2);
    const count = (length, test) => Array.from({ length }, (_, index) => test(index)).filter(Boolean).length;
    assert.deepEqual(
      [count(80, (x) => covered(x, 30)), count(60, (y) => covered(40, y))],
      Array(2).fill(2 * Math.ceil(reach)),
    );
  });

  test('a broken file gets one line and exit code 1 before Vulkan is loaded', async () => {
    const [path, out] = [modelPath('glTF2/IndexOutOfRange/IndexOutOfRange.gltf'), join(tempDir(), 'out.png')];
    const { status, stdout, stderr } = await view([path, '--out', out], {
      VULKAN_TS_LOADER: join(tempDir(), 'absent.so'),
    });
    const message = `vulkan-ts: ${path}: meshes[0].primitives[0]: index 255 is out of range for 24 vertices\n`;
    assert.deepEqual([status, stdout, stderr, existsSync(out)], [1, '', message, false]);
  });

  test("each of Assimp's glTF 2 models loads, or is refused for its own fault", async () => {
    const faults = {
      'BoxTextured-glTF-techniqueWebGL': /requires the extension "KHR_technique_webgl"/,
      'BoxWithInfinites-glTF-Binary': /not finite/,
      IncorrectVertexArrays: /bufferViews\[2\] ends at byte/,
      IndexOutOfRange: /out of range/,
      MissingBin: /"BoxTextured0.bin" .* does not exist/,
      'NoScene.gltf': /scene is 0, but/,
      RecursiveNodes: /cycle/,
      SchemaFailures: /scene must be/,
      wrongTypes: / must be .*, not /,
    };
    const files = readdirSync(modelPath('glTF2'), { recursive: true }).filter((name) => /\.(gltf|glb)$/.test(name));
    assert.ok(files.length > 30);
    for (const file of files) {
      const fault = file
        .split('/')
        .map((part) => faults[part])
        .find(Boolean);
      const loading = loadModel(modelPath(`glTF2/${file}`));
      if (fault)
        await assert.rejects(loading, (error) => error instanceof ModelError && fault.test(error.message), file);
      else assert.equal((await loading).placements.length > 0, !file.includes('WithoutNodes'), file);
    }
  });

  test('an empty scene gives a warning and the background', async (t) => {
    const errors = t.mock.method(console, 'error', () => {});
    const out = join(tempDir(), 'empty.png');
    assert.equal(await run([new Gltf().save(), '--out', out, '--size', '4x4']), 0);
    assertColor(pixelAt(PNG.sync.read(readFileSync(out)), 2, 2), BACKGROUND);
    assert.match(errors.mock.calls[0].arguments[0], /nothing to draw/);
  });

  test('in a window, a drag turns the model and Escape ends the program', async () => {
    const display = await useDisplay();
    const gltf = new Gltf();
    gltf.square(flat(RED));
    gltf.square(flat(GREEN), { rotation: HALF_TURN });
    const finished = run([gltf.save(), '--size', '160x64', '--yaw', '0', '--pitch', '0']);
    const whileRunning = (check) => Promise.race([eventually(check), finished.then(() => assert.fail('it ended'))]);
    const id = await whileRunning(() => findWindows('^model.gltf$', '--onlyvisible')[0] ?? assert.fail('no window'));
    xdotool('windowmove', id, 0, 0);
    await whileRunning(() => assertColor(pixelAt(display.screenshot(), 80, 32), RED));
    xdotool('mousemove', 10, 30, 'mousedown', 1, 'mousemove', 74, 30, 'mouseup', 1);
    await whileRunning(() => assertColor(pixelAt(display.screenshot(), 80, 32), GREEN));
    xdotool('windowfocus', '--sync', id, 'key', 'Escape');
    assert.equal(await finished, 0);
  });

  test('wrong options are named, and negative angles are not among them', () => {
    assert.equal(parseOptions(['a.glb', '--yaw', '-90']).yaw, -Math.PI / 2);
    assert.throws(() => parseOptions([]), /expected one model, not 0/);
    assert.throws(() => parseOptions(['a.glb', '--out', 'a.glb']), /--out must be the name of a .png file/);
    assert.throws(
      () => parseOptions(['a.glb', '--out', join(tempDir(), 'absent/a.png')]),
      /the folder .*absent" does not exist/,
    );
    assert.throws(() => parseOptions(['a.glb', '--size', '0x10']), /--size must be like 800x600/);
    assert.throws(() => parseOptions(['a.glb', '--pitch', '1,5']), /--pitch must be a number/);
    assert.throws(() => parseOptions(['a.glb', '--samples', '3']), /--samples must be a power of two/);
  });

  test('progress shows only on a long load: in place on a terminal, and as lines in a log', () => {
    const shown = (isTTY, times) => {
      let [text, now] = ['', 0];
      const line = new ProgressLine({ isTTY, write: (more) => (text += more) }, () => now);
      for (now of times) line.update('Reading', now, 10_000);
      line.clear();
      return text;
    };
    assert.equal(shown(true, [0, 200]), '');
    assert.equal(shown(true, [0, 300, 310, 500]), '\rReading: 3%\x1b[K\rReading: 5%\x1b[K\r\x1b[K');
    assert.equal(shown(false, [0, 500, 2500, 3000, 5000]), 'Reading: 25%\nReading: 50%\n');
  });
});
