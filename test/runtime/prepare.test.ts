import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { churn, newBuffer, newDevice, refuses, seen, world } from './mock-world.ts';

const barrierOn = (buffer, offset = 0) => ({
  srcStageMask: 'copy',
  dstAccessMask: ['shader-read'],
  buffer,
  offset,
  size: Infinity,
});
const offsetsSeen = () =>
  seen('vkCmdPipelineBarrier2').pDependencyInfo.pBufferMemoryBarriers.map(({ offset }) => Number(offset));

test('a prepared struct is a frozen copy, which later changes to the value do not reach', () => {
  const value = { bufferMemoryBarriers: [barrierOn(newBuffer(), 8)] };
  const prepared = vk.prepare('DependencyInfo', value);
  assert.deepEqual({ ...prepared }, value);
  value.bufferMemoryBarriers[0].offset = 16;
  assert.throws(() => prepared.bufferMemoryBarriers.push({}), TypeError);
  for (let time = 0; time < 2; time++) {
    world.cmd.pipelineBarrier2(prepared);
    assert.deepEqual(offsetsSeen(), [8]);
  }
  world.cmd.pipelineBarrier2(Object.create(prepared, { bufferMemoryBarriers: { value: value.bufferMemoryBarriers } }));
  assert.deepEqual(offsetsSeen(), [16]);
});

test('it goes wherever its struct does: in lists beside plain ones, as a member, in a chain and to a creation', () => {
  const { cmd, device } = world;
  const buffer = newBuffer();
  const [a, b, c] = [1, 2, 3].map((offset) => vk.prepare('BufferMemoryBarrier2KHR', barrierOn(buffer, offset)));
  const lists = [
    [a, b],
    [a, b],
    [a, b],
    [a, c],
    [a, b, c],
    [a, barrierOn(buffer, 9)],
    [barrierOn(buffer, 9), a],
    [a, b],
    [a],
  ];
  for (const bufferMemoryBarriers of [...lists, ...lists]) {
    cmd.pipelineBarrier2({ bufferMemoryBarriers });
    assert.deepEqual(
      offsetsSeen(),
      bufferMemoryBarriers.map(({ offset }) => offset),
    );
  }
  const extent = vk.prepare('Extent2D', { width: 5, height: 6 });
  for (const scissors of [[{ extent }], [{ extent }], [{ extent }, { extent }]]) {
    cmd.setScissor(0, scissors);
    assert.deepEqual(seen('vkCmdSetScissor').pScissors.at(-1).extent, { width: 5, height: 6 });
  }
  const next = { BufferUsageFlags2CreateInfo: vk.prepare('BufferUsageFlags2CreateInfo', { usage: 'index-buffer' }) };
  device.createBuffer(vk.prepare('BufferCreateInfo', { size: 32, next }));
  const { size, pNext } = seen('vkCreateBuffer').pCreateInfo;
  assert.deepEqual([Number(size), Number(pNext[0].usage)], [32, 0x40]);
});

test('its memory outlives it while a command waits', async () => {
  const buffer = newBuffer();
  world.cmd.pipelineBarrier2({});
  world.cmd.pipelineBarrier2(
    vk.prepare('DependencyInfo', { bufferMemoryBarriers: Array.from({ length: 50 }, () => barrierOn(buffer, 4)) }),
  );
  await churn();
  assert.deepEqual(offsetsSeen(), Array(50).fill(4));
});

test('a destroyed handle, another device and another struct are refused where it is used', () => {
  const { cmd, gpu } = world;
  const buffer = newBuffer();
  const prepared = vk.prepare('DependencyInfo', { bufferMemoryBarriers: [barrierOn(buffer)] });
  const row = [0, 1].map(() => vk.prepare('BufferMemoryBarrier2', barrierOn(buffer)));
  const foreign = vk.prepare('DependencyInfo', { bufferMemoryBarriers: [barrierOn(newBuffer(newDevice(gpu)))] });
  for (let time = 0; time < 4; time++)
    for (const each of [prepared, { bufferMemoryBarriers: row }]) cmd.pipelineBarrier2(each);
  buffer.destroy();
  const path = 'pipelineBarrier2: dependencyInfo.bufferMemoryBarriers[0].buffer: this Buffer';
  refuses(() => cmd.pipelineBarrier2(prepared), TypeError, `${path} was destroyed`);
  refuses(() => cmd.pipelineBarrier2({ bufferMemoryBarriers: row }), TypeError, `${path} was destroyed`);
  refuses(() => cmd.pipelineBarrier2(foreign), TypeError, `${path} belongs to another Device`);
  refuses(
    () => cmd.pipelineBarrier2(row[0]),
    TypeError,
    /expected a DependencyInfo, got a prepared BufferMemoryBarrier2/,
  );
});

test('what is wrong is said at once, misspelt members included', () => {
  const two = [barrierOn(newBuffer()), barrierOn(newBuffer(newDevice(world.gpu)))];
  const cases = [
    ['DependencyInfos', {}, /no struct named 'DependencyInfos'.*'DependencyInfo'/],
    ['MemoryRequirements', {}, /only ever written by the driver/],
    ['DependencyInfo', null, /value: expected an object/],
    [
      'DependencyInfo',
      { memoryBarriers: [{ srcStageMask: 'cpy' }] },
      /value\.memoryBarriers\[0\]\.srcStageMask: .*'copy'/,
    ],
    ['Rect2D', { extent: { widht: 1 } }, /value\.extent\.widht: unknown member.*'width'/],
    ['DependencyInfo', { bufferMemoryBarriers: two }, /belongs to another Device/],
    ['DebugUtilsMessengerCreateInfoEXT', { userCallback() {} }, /holds a callback/],
  ];
  for (const [name, value, message] of cases) refuses(() => vk.prepare(name, value), TypeError, message);
  world.cmd.setScissor(0, [{ extent: { widht: 1 } }]);
  assert.equal(seen('vkCmdSetScissor').scissorCount, 1);
});

test('only what the struct has is taken from an object of a class', () => {
  class Area {
    whole = this;
    get width() {
      return 3;
    }
  }
  assert.deepEqual({ ...vk.prepare('Extent2D', new Area()) }, { width: 3 });
});
