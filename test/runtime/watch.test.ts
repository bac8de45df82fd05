// What the toolkit can see of a program's own use of a handle.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { called, newBuffer, refuses, world } from './mock-world.ts';

test('a handle counts its calls, and the times that its raw value was read', () => {
  const { cmd } = world;
  const [calls, exposures] = [cmd.callCount, cmd.exposures];
  cmd.draw(3, 1, 0, 0);
  cmd.setLineWidth(1);
  assert.deepEqual([cmd.callCount - calls, cmd.exposures - exposures], [2, 0]);
  assert.equal(typeof cmd.handle, 'bigint');
  assert.equal(cmd.exposures - exposures, 1);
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
