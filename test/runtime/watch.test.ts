// What the toolkit can see of a program's own use of a handle.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prepare } from 'vulkan-ts';
import { ANY_COMMAND, COMMAND_KINDS, dynamicStateBit, KEPT_STATE } from '../../src/runtime/command-kinds.ts';
import { called, newBuffer, refuses, world } from './mock-world.ts';

test('a command buffer gathers the kinds of its commands, by either form of a method', () => {
  const { cmd } = world;
  const { action, transition, vertexBuffers, otherDynamicState } = COMMAND_KINDS;
  const cases = [
    [() => cmd.draw(3, 1, 0, 0), action],
    [() => cmd.pipelineBarrier('all-commands', 'all-commands', 0), action | transition],
    [() => cmd.setLineWidth(1), dynamicStateBit('line-width')],
    [() => cmd.setCullModeEXT('back'), dynamicStateBit('cull-mode-ext')],
    [() => cmd.setPolygonModeEXT('fill'), otherDynamicState],
    [() => cmd.bindVertexBuffers(0, [newBuffer()], [0]), vertexBuffers],
    [() => cmd.insertDebugUtilsLabelEXT({ labelName: 'here' }), 0],
    // The registry says that it sets state, but it makes later draws write memory.
    [() => cmd.beginTransformFeedbackEXT(0), ANY_COMMAND],
    [() => cmd.endRendering(), ANY_COMMAND],
  ];
  for (const watcher of [undefined, () => {}]) {
    cmd.watchCalls(watcher);
    for (const [call, kinds] of [...cases, ...cases]) {
      cmd.called = 0;
      call();
      assert.equal(cmd.called, kinds, String(call));
    }
  }
  cmd.watchCalls(undefined);
});

test('a handle counts the times that its raw value was read', () => {
  const { cmd } = world;
  const { exposures } = cmd;
  cmd.called = 0;
  assert.equal(typeof cmd.handle, 'bigint');
  assert.deepEqual([cmd.exposures - exposures, cmd.called], [1, ANY_COMMAND]);
});

test('a command buffer keeps its first scissor, however that was given', () => {
  const { cmd } = world;
  const rect = (x) => ({ offset: { x, y: 2 }, extent: { width: 3, height: 4 } });
  const kept = () => [...cmd.keptState.subarray(KEPT_STATE.scissor.at)];
  const prepared = [prepare('Rect2D', rect(7))];
  for (const watcher of [undefined, () => {}]) {
    cmd.watchCalls(watcher);
    for (const [call, count, x] of [
      [() => cmd.setScissor(0, [rect(5)]), 1, 5],
      [() => cmd.setScissor(1, [rect(9)]), 1, 5],
      [() => assert.throws(() => cmd.setScissor(0, [rect(0.5)])), 1, 5],
      [() => cmd.setScissorWithCount([rect(6), rect(9)]), 2, 6],
      [() => cmd.setScissor(0, prepared), 1, 7],
    ]) {
      call();
      assert.deepEqual(kept(), [count, x, 2, 3, 4], String(call));
    }
  }
  cmd.watchCalls(undefined);
});

test("a watcher's commands come before the call that woke it", () => {
  const { cmd } = world;
  cmd.watchCalls(() => {
    cmd.watchCalls(undefined);
    cmd.setLineWidth(2);
  });
  cmd.draw(3, 1, 0, 0);
  cmd.draw(3, 1, 0, 0);
  assert.deepEqual(called().slice(-3), ['vkCmdSetLineWidth', 'vkCmdDraw', 'vkCmdDraw']);
});

test('a handle tells once that it has been destroyed', () => {
  const buffer = newBuffer();
  let told = 0;
  buffer.onDestroyed(() => told++);
  buffer.destroy();
  buffer.destroy();
  assert.equal(told, 1);
});

test('an object that holds the handle is refused with the member to pass', () => {
  const holder = { buffer: newBuffer() };
  refuses(() => world.cmd.fillBuffer(holder, 0, 4, 0), TypeError, /pass its \.buffer/);
});
