import assert from 'node:assert/strict';
import { test } from 'node:test';
import { OrbitCamera } from '../../src/scene/camera.ts';

function project(matrix, [x, y, z]) {
  const [a, b, c, w] = [0, 1, 2, 3].map(
    (row) => matrix[row] * x + matrix[4 + row] * y + matrix[8 + row] * z + matrix[12 + row],
  );
  return [a / w, b / w, c / w];
}

const rounded = (values) => values.map((value) => Math.round(value * 1e4) / 1e4 + 0);

test("up in the world is negative y in Vulkan's clip space, and depth runs from 0 to 1", () => {
  const matrix = new OrbitCamera({ distance: 2, fov: Math.PI / 2 }).viewProjection(2);
  assert.deepEqual(rounded(project(matrix, [2, 1, 0]).slice(0, 2)), [0.5, -0.5]);
  assert.deepEqual(rounded([project(matrix, [0, 0, 1.98])[2], project(matrix, [0, 0, -198])[2]]), [0, 1]);
});

test('yaw goes from +z to +x, and pitch goes up', () => {
  const camera = new OrbitCamera({ target: [1, 2, 3], distance: 2, yaw: Math.PI / 2, pitch: Math.PI / 6 });
  assert.deepEqual(rounded(camera.position), rounded([1 + Math.sqrt(3), 3, 3]));
  assert.deepEqual(rounded(project(camera.view(), [1, 2, 3])), [0, 0, -2]);
});

test('framed bounds are wholly in view and not tiny, from any side and at any scale', () => {
  for (const scale of [1e-6, 1, 1e6]) {
    for (const [aspect, yaw, pitch] of [
      [1, 0, 0],
      [0.3, 1, -0.5],
      [3, 4, Math.PI / 2],
    ]) {
      const [min, max] = [
        [1, 2, 3],
        [5, 5, 7],
      ].map((corner) => corner.map((value) => value * scale));
      const matrix = new OrbitCamera({ yaw, pitch }).frame({ min, max }, aspect).viewProjection(aspect);
      const corners = Array.from({ length: 8 }, (_, i) =>
        project(
          matrix,
          [0, 1, 2].map((axis) => ((i >> axis) & 1 ? max : min)[axis]),
        ),
      );
      const reach = Math.max(...corners.flatMap(([x, y]) => [Math.abs(x), Math.abs(y)]));
      assert.ok(reach > 0.6 && reach <= 1, `reach ${reach}`);
      assert.ok(corners.every(([, , depth]) => depth > 0 && depth < 1));
    }
  }
});

test('a single point can be framed', () => {
  const matrix = new OrbitCamera().frame({ min: [1, 1, 1], max: [1, 1, 1] }).viewProjection(1);
  assert.deepEqual(rounded(project(matrix, [1, 1, 1]).slice(0, 2)), [0, 0]);
});

test('dragging orbits, panning keeps the target under the pointer, and the wheel zooms', () => {
  const listeners = new Map();
  const window = {
    size: { width: 200, height: 100 },
    on: (type, listener) => listeners.set(type, listener) && (() => listeners.delete(type)),
  };
  const camera = new OrbitCamera();
  const detach = camera.attach(window);
  const move = listeners.get('mousemove');
  move({ dx: 9, dy: 9, buttons: [] });
  move({ dx: 50, dy: 0, buttons: ['left'] });
  assert.deepEqual(rounded(camera.position), [-3, 0, 0]);
  move({ dx: 0, dy: 500, buttons: ['left'] });
  assert.deepEqual(rounded(camera.position), [0, 3, 0]);
  move({ dx: 30, dy: 10, buttons: ['right'] });
  assert.deepEqual(rounded(project(camera.viewProjection(2), [0, 0, 0]).slice(0, 2)), [0.3, 0.2]);
  listeners.get('wheel')({ dy: 1 });
  assert.ok(camera.distance > 2 && camera.distance < 3);
  detach();
  assert.equal(listeners.size, 0);
});

test('values that would give a matrix of NaN are refused', () => {
  assert.throws(() => new OrbitCamera({ fov: 45 }), /fov \(in radians\) must be a number between 0 and 3.14/);
  assert.throws(() => new OrbitCamera({ distance: 0 }), /distance must be a number above 0/);
  assert.throws(() => new OrbitCamera({ target: [1, 2] }), /target\[2\]/);
  assert.throws(() => new OrbitCamera().projection(0 / 0), /aspect/);
});
