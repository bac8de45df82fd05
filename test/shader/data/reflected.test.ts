import assert from 'node:assert/strict';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline } from 'vulkan-ts/pipeline';
import { compile, layoutOf } from 'vulkan-ts/shader';
import { test } from '../../support/index.ts';
import '../support.ts';

test('a shader on the GPU sees the values that a layout wrote, and the layout reads its answer', async () => {
  const spirv = await compile(
    `#version 450
    struct Item { vec3 position; uint id; mat3 turn; vec2 pair[2]; };
    layout(binding = 0) uniform Params { float weights[2]; layout(row_major) mat2x3 lift; bool negate; };
    layout(binding = 1) buffer Items { float total; Item items[]; };
    void main() {
      items[1].position = items[0].turn * items[0].position + lift * items[1].pair[1];
      items[1].id = items.length();
      total = negate ? -weights[1] : weights[1];
    }`,
    { stage: 'compute' },
  );
  const [Params, Items] = ['Params', 'Items'].map((name) => layoutOf(spirv, name));
  const item = {
    position: [1, 10, 100],
    id: 0,
    turn: [1, 2, 3, 4, 5, 6, 7, 8, 9],
    pair: [
      [0, 0],
      [1000, 10000],
    ],
  };
  using gpu = createContext();
  using memory = new Allocator(gpu);
  using params = await memory.createBuffer({
    usage: 'uniform-buffer',
    data: Params.encode({ weights: [2, 3], lift: [1, 2, 3, 4, 5, 6], negate: true }),
  });
  using items = await memory.createBuffer({
    usage: 'storage-buffer',
    data: Items.encode({ total: 0, items: [item, item] }),
  });
  using pipeline = createComputePipeline(gpu, spirv);
  await gpu.submit((cmd) => pipeline.dispatch(cmd, { bindings: { Params: params, Items: items }, threads: 1 }));
  assert.deepEqual(Items.read(await items.read()), {
    total: -3,
    items: [item, { ...item, position: [41741, 52852, 63963], id: 2 }],
  });
});
