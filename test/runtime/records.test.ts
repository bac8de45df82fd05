// What the flat methods must get right beyond their arguments.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { writesRecord } from '../support/records.ts';
import { called, mock, newBuffer, refuses, seen, world } from './mock-world.ts';

/** A command's first call looks its function up, which the general method does. */
function flatly(call) {
  call();
  assert.ok(writesRecord(call));
}

test('push constants keep every bit, whatever their kind and length', () => {
  const layout = world.device.createPipelineLayout({});
  for (const length of [1, 4, 6, 16, 20]) {
    for (const odd of [0x7fa00001, 0xffc12345, 1, 0x7f800000, 0x80000000]) {
      const words = Uint32Array.from({ length }, (_, index) => (index === length - 1 ? odd : index));
      for (const View of [Float32Array, Int32Array, Uint32Array, Uint8Array]) {
        flatly(() => world.cmd.pushConstants(layout, 'vertex', 0, new View(words.buffer)));
        assert.deepEqual(new Uint8Array(seen('vkCmdPushConstants').pValues), new Uint8Array(words.buffer));
      }
    }
  }
});

test('an array that lies about its length writes nothing past what the driver is told', () => {
  const { cmd, device } = world;
  const layout = device.createPipelineLayout({});
  flatly(() => cmd.setViewport(0, [{}]));
  for (const View of [Float32Array, Uint32Array, Uint8Array]) {
    for (const value of [4, 20, 1000]) {
      const lying = Object.defineProperty(new View(64).fill(7), 'length', { value });
      cmd.pushConstants(layout, 'vertex', 0, lying);
      cmd.setViewport(0, [{}, {}, {}]);
      assert.deepEqual(seen('vkCmdSetViewport').pViewports.flatMap(Object.values), Array(18).fill(0));
    }
  }
});

test('names of one length take turns, and a computed name is as good as a written one', () => {
  const buffer = newBuffer();
  for (const bits of [16, 32, 16, 16, 32]) {
    flatly(() => world.cmd.bindIndexBuffer(buffer, 0, `uint${bits}`));
    assert.equal(seen('vkCmdBindIndexBuffer').indexType, bits === 16 ? 0 : 1);
  }
  for (const name of ['uint17', '', '?'])
    refuses(() => world.cmd.bindIndexBuffer(buffer, 0, name), TypeError, /unknown/);
});

test('a getter is read once, its own calls come first, and what it throws comes out', () => {
  const { cmd } = world;
  for (const others of [[], [{}]]) {
    flatly(() => cmd.setViewport(0, [{}, ...others]));
    const before = called().length;
    const calling = {
      get width() {
        cmd.setLineWidth(2);
        return 5;
      },
    };
    cmd.setViewport(0, [calling, ...others]);
    assert.deepEqual(called().slice(before), ['vkCmdSetLineWidth', 'vkCmdSetViewport']);
    assert.equal(seen('vkCmdSetViewport').pViewports[0].width, 5);
    for (const type of [RangeError, TypeError]) {
      const throwing = {
        get width() {
          throw new type('mine');
        },
      };
      refuses(() => cmd.setViewport(0, [throwing, ...others]), type, 'mine');
    }
  }
});

test('a list too long for a record goes the general way', () => {
  const scissors = Array.from({ length: 5000 }, (_, x) => ({ offset: { x } }));
  flatly(() => world.cmd.setScissor(0, scissors.slice(0, 2)));
  world.cmd.setScissor(0, scissors);
  assert.equal(seen('vkCmdSetScissor').pScissors[4999].offset.x, 4999);
});

test('a command that returns a result throws its error from the flat form too', () => {
  const fence = world.device.createFence({});
  flatly(() => world.device.resetFences([fence]));
  mock.result('vkResetFences', 'VK_ERROR_OUT_OF_DEVICE_MEMORY');
  assert.throws(() => world.device.resetFences([fence]), { code: 'VK_ERROR_OUT_OF_DEVICE_MEMORY' });
});

test('a method that was taken before its part had loaded still works, and an alias is the same function', () => {
  const { setLineStipple, setColorBlendEnableEXT } = vk.CommandBuffer.prototype;
  for (let time = 0; time < 2; time++) setColorBlendEnableEXT.call(world.cmd, time, [true]);
  assert.equal(seen('vkCmdSetColorBlendEnableEXT').firstAttachment, 1);
  assert.equal(world.cmd.setLineStippleEXT, setLineStipple);
});
