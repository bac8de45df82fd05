import assert from 'node:assert/strict';
import { OrbitCamera } from 'vulkan-ts/scene';
import { sample } from '../../../src/scene/renderer/keyframes.ts';
import { test } from '../../support/index.ts';
import { assertNear } from '../gltf-builder.ts';
import { flat, GREEN, RED, unlit, WHITE } from './materials.ts';
import { MIDDLE, openStage, SIZE, solid, turn } from './stage.ts';

const Z = [0, 0, 1];
const SMALL = { scale: [0.25, 0.25, 0.25] };

/** The mean place of the pixels that are not black. */
function centerOf(at) {
  const places = Array.from({ length: SIZE * SIZE }, (_, i) =>
    [i % SIZE, Math.floor(i / SIZE)].map((index) => (4 * index) / SIZE - 2 + MIDDLE),
  );
  const lit = places.filter((place) => at(...place).some(Boolean));
  return [0, 1].map((axis) => lit.reduce((sum, place) => sum + place[axis], 0) / lit.length);
}

test('keys are held, joined by lines or arcs, or joined by splines with their tangents', () => {
  const valueAt = (interpolation, values, time, path = 'weights', size = 1) => {
    const out = new Float64Array(size);
    sample(
      { path, interpolation, times: Float32Array.of(0.1, 1, 3), values: Float32Array.from(values.flat()) },
      time,
      out,
    );
    return [...out];
  };
  assertNear(
    [0, 0.1, 0.99, 1, 2, 3, 9].flatMap((time) => valueAt('step', [5, 6, 7], time)),
    [5, 5, 5, 6, 6, 7, 7],
  );
  assertNear(
    [-1, 1.5, 9].flatMap((time) => valueAt('linear', [5, 6, 8], time)),
    [5, 6.5, 8],
  );
  // t³, whose slope is 3t². The tangents that no span uses are nonsense.
  const cubic = [
    [99, 0.001, 0.03],
    [3, 1, 3],
    [27, 27, 99],
  ];
  assertNear(
    [0, 0.5, 1, 1.5, 2.5, 4].flatMap((time) => valueAt('cubic-spline', cubic, time)),
    [0.001, 0.125, 1, 3.375, 15.625, 27],
  );
  const arcs = [turn(Z, 0), turn(Z, 0), turn(Z, 2).map((value) => -value)];
  assertNear(valueAt('linear', arcs, 1.5, 'rotation', 4), turn(Z, 0.5));
});

test('a node follows its parent, loops or stops, plays with others, and returns to rest', async () => {
  using stage = await openStage((gltf) => {
    const child = gltf.square(flat(WHITE), { ...SMALL, translation: [1, 0, 0] });
    const parent = gltf.add('nodes', { children: [child] });
    gltf.add('nodes', { children: [parent], translation: [0, -0.5, 0] });
    gltf.animate('turn', parent, 'rotation', [0, 2], [turn(Z, 0), turn(Z, 2)]);
    gltf.animate('reach', child, 'translation', [0, 1], [1.5, 0, 0, 0, 0, 0], 'STEP');
  });
  for (const [choices, angle, reach = 1] of [
    [{ animation: 'turn', time: 0.5 }, 0.5],
    [{ animation: 0, time: 2 }, 2],
    [{ animation: 0, time: 5 }, 1],
    [{ animation: 0, time: 5, loop: false }, 2],
    [{ animation: ['turn', 'reach'], time: 1.5 }, 1.5, 1.5],
    [{ animation: 'reach', time: 0.5 }, 0, 1.5],
    [{ time: 1 }, 0],
  ]) {
    assertNear(
      centerOf(await stage.shoot(choices)),
      [reach * Math.cos(angle), reach * Math.sin(angle) - 0.5],
      0.02,
      JSON.stringify(choices),
    );
  }
});

test('a joint at a known time carries its share of a morphed vertex, from out of view into it', async () => {
  using stage = await openStage((gltf, json) => {
    gltf.square(flat([0, 0, 0]), { translation: [0, 0, -9] });
    const each = (type, values) => gltf.accessor(type, Array(4).fill(values));
    const attributes = {
      POSITION: gltf.accessor(
        'VEC3',
        [
          [-1, -1],
          [1, -1],
          [1, 1],
          [-1, 1],
        ].map(([x, y]) => [21 + x / 4, y / 4, 0]),
      ),
      ...{ JOINTS_0: each('VEC4', [1, 77, 0, 0]), WEIGHTS_0: each('VEC4', [0.75, 0, 0, 0]) },
      ...{ JOINTS_1: each('VEC4', [0, 0, 0, 0]), WEIGHTS_1: each('VEC4', [0, 0, 0.25, 0]) },
    };
    const node = gltf.square(flat(WHITE), { skin: 0, translation: [50, 0, 0] }, attributes);
    json.meshes[1].primitives[0].targets = [...Array(4).fill({}), { POSITION: each('VEC3', [2, 0, 0]) }];
    const arm = gltf.add('nodes', {});
    const root = gltf.add('nodes', { children: [arm], translation: [20, 0, 0] });
    const inverse = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -20, 0, 0, 1];
    gltf.add('skins', { joints: [root, arm], inverseBindMatrices: gltf.accessor('MAT4', [inverse, inverse]) });
    json.scenes = [{ nodes: [0, node] }];
    gltf.animate('wave', root, 'translation', [0, 1], [20, 0, 0, 0, 0, 0]);
    gltf.animate('wave', arm, 'rotation', [0, 4], [turn(Z, 0), turn(Z, 3)]);
    gltf.animate('wave', node, 'weights', [0, 4], [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
  });
  assertNear(
    centerOf(await stage.shoot({ animation: 'wave', time: 1 })),
    [1.5 * (0.25 + 0.75 * Math.cos(0.75)), 1.5 * 0.75 * Math.sin(0.75)],
    0.02,
  );
});

test('morph targets move positions into view, and change colours and normals, given or flat', async () => {
  const chalk = solid(WHITE, 0, 1, { specular: { specularFactor: 0 } });
  using stage = await openStage((gltf, json) => {
    const each = (values) => gltf.accessor('VEC3', Array(4).fill(values));
    const nodes = [
      gltf.square(unlit({}), { translation: [-9, 1, 0] }, { COLOR_0: each(RED) }),
      gltf.square(chalk, { translation: [1, 1, 0] }),
      gltf.square(chalk, { translation: [0, -1, 0] }, { NORMAL: undefined }),
    ];
    const targets = [
      { POSITION: each([-16, 0, 0]), COLOR_0: each([1, -1, 0]) },
      { NORMAL: each([2, 0, 0]) },
      {
        POSITION: gltf.accessor(
          'VEC3',
          [-4, 4, 4, -4].map((z) => [0, 0, z]),
        ),
      },
    ];
    for (const node of nodes) {
      json.meshes[node].primitives[0].targets = [targets[node]];
      gltf.animate('', node, 'weights', [0, 2], [0, node === 0 ? -1 : 1]);
    }
    gltf.light({ type: 'directional', intensity: Math.PI });
  });
  const at = await stage.shoot({ animation: 0, time: 1 });
  assertNear([...at(-1, 1), at(1, 1)[0], at(0, -1)[0]], [0.5, 0.5, 0, Math.SQRT1_2, 1 / Math.sqrt(5)], 1e-3);
});

test('instances move with their node, and one that a scale turns inside out keeps its front', async () => {
  using stage = await openStage((gltf) => {
    const attributes = { TRANSLATION: gltf.accessor('VEC3', [4, 4, 0, 4, -4, 0]) };
    const node = gltf.square(flat(RED), { ...SMALL, extensions: { EXT_mesh_gpu_instancing: { attributes } } });
    gltf.square(flat(GREEN), { translation: [0, 0, 1], rotation: [0, 1, 0, 0] });
    gltf.animate('flip', gltf.add('nodes', { children: [node, 1] }), 'scale', [0, 1], [1, 1, 1, -1, 1, 1]);
  });
  for (const [time, x] of [
    [0, 1],
    [1, -1],
  ]) {
    const at = await stage.shoot({ animation: 'flip', time });
    assert.deepEqual([at(x, 1), at(x, -1), at(-x, 1), at(0, 0)], [RED, RED, [0, 0, 0], [0, 0, 0]]);
  }
});

test('a camera that framed the rest pose does not clip what moves away', async () => {
  using stage = await openStage((gltf) => gltf.animate('', gltf.square(flat(RED)), 'translation', [0], [0, 0, -9]));
  const camera = new OrbitCamera().frame({ min: [-1, -1, 0], max: [1, 1, 0] });
  assert.deepEqual((await stage.shoot({ camera, animation: 0 }))(), RED);
});

test("a file's camera follows its node, ignores its scale, and shows all of its view in a narrower picture", async () => {
  using stage = await openStage((gltf, json) => {
    gltf.square(flat(WHITE), { translation: [2, 1, 0] });
    json.cameras = [
      { name: 'wide', type: 'perspective', perspective: { yfov: 2 * Math.atan(0.5), aspectRatio: 2, znear: 0.1 } },
    ];
    gltf.animate(
      '',
      gltf.add('nodes', { camera: 0, translation: [0, 0, 4], scale: [3, 2, 5] }),
      'translation',
      [0],
      [4, 0, 8],
    );
  });
  assertNear(centerOf(await stage.shoot({ camera: 'wide' })), [1, 0.5], 0.02);
  assertNear(centerOf(await stage.shoot({ camera: 0, animation: 0 })), [-0.5, 0.25], 0.02);
});
