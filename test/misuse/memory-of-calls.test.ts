// The driver can read a call's arguments after the method has returned: when it waited in the stream, or was deferred.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import * as vk from 'vulkan-ts';
import { mock, model } from '../conformance/api.ts';
import { GeneratedCall } from '../conformance/calls.ts';
import { handleSample } from '../conformance/inputs.ts';
import { Plan } from '../conformance/plan.ts';
import { findTargets } from '../conformance/routes.ts';
import { World } from '../conformance/world.ts';
import { drawFor } from './seeds.ts';

const world = new World();
after(() => world[Symbol.dispose]());

/** Changes every byte of every buffer in a value, and says how many there were. */
function scribble(value) {
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    const bytes = new Uint8Array(value.buffer ?? value);
    for (const index of bytes.keys()) bytes[index] ^= 0xff;
    return 1;
  }
  if (typeof value !== 'object' || value === null || value instanceof vk.Handle) return 0;
  return Object.values(value).reduce((sum, each) => sum + scribble(each), 0);
}

test('no vkCmd is affected by what happens to its buffers after it has returned', async () => {
  const cases = [...model.commands.map((command) => ({ command })), ...findTargets(model.commands)];
  const withUnknownExtent = new Set();
  for (const [index, { command, route }] of cases.entries()) {
    if (!command.cName.startsWith('vkCmd')) continue;
    for (let run = 0; run < 3; run++) {
      const plan = new Plan(drawFor(index * 3 + run), world, { route, full: true });
      const call = new GeneratedCall(command, plan);
      const invoke = call.invoke.bind(call);
      call.invoke = () => {
        const result = invoke();
        if (scribble(call.args) > 0 && plan.peeks.size > 0) withUnknownExtent.add(command);
        return result;
      };
      await call.verify();
    }
  }
  assert.ok(withUnknownExtent.size >= 2);
});

test('the arguments of every command that can be deferred last until it is complete', () => {
  const deferrable = model.commands.filter(({ successCodes }) => successCodes.includes('VK_OPERATION_DEFERRED_KHR'));
  assert.equal(deferrable.length, 9);
  const [cmd] = world.newCommandBuffers(1);
  const [buffer] = world.handles(model.handles.find(({ name }) => name === 'Buffer'));
  for (const [index, command] of deferrable.entries()) {
    using operation = world.device.createDeferredOperationKHR();
    const plan = new Plan(drawFor(index), world, { full: true });
    plan.pins.set('deferredOperation', handleSample(operation));
    const call = new GeneratedCall(command, plan);
    mock.defer(command.cName, { times: 1 });
    const outcome = call.invoke();
    assert.equal(outcome.result ?? outcome, 'operation-deferred-khr');
    const { args } = mock.lastCall(command.cName);
    for (let size = 1 << 20; size >= 8; size >>= 1) cmd.updateBuffer(buffer, 0, new Uint8Array(size).fill(0xdd));
    assert.deepEqual(mock.deferredArguments(operation.handle), args);
    assert.equal(world.device.deferredOperationJoinKHR(operation), 'success');
    mock.clearCalls();
  }
});
