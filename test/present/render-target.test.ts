import assert from 'node:assert/strict';
import {
  type Context,
  createContext,
  createRenderTarget,
  createSwapchain,
  type Frame,
  GpuTimer,
  getSystemInfo,
  headlessSurface,
} from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline } from 'vulkan-ts/pipeline';
import { compile } from 'vulkan-ts/shader';
import { fakeWindow, hostBuffer } from '../bootstrap/helpers.ts';
import { atEnd, need, test } from '../support/index.ts';

const hasHeadless = () => getSystemInfo().extensions.includes('VK_EXT_headless_surface');
const presenting = () => need(hasHeadless(), 'the driver has no headless surface') && sharedContext();

/** The shared context, if its surface takes whatever size it is given. */
function resizable() {
  const { physicalDevice, surface } = presenting();
  const { width } = physicalDevice.getSurfaceCapabilitiesKHR(surface).currentExtent;
  return need(width === 0xffffffff, "the driver's headless surface has a fixed size") && sharedContext();
}
const headless = () => resizable() && headlessSurface();

let shared: Context;
function sharedContext() {
  if (!shared) {
    shared = createContext({ surface: hasHeadless() ? headlessSurface() : undefined });
    atEnd(() => shared.destroy());
  }
  return shared;
}

function offscreen(options = {}) {
  return createRenderTarget(sharedContext(), { offscreen: true, width: 8, height: 8, ...options });
}

function pixel({ width, data }, x, y) {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

const clear = (frame) => frame.render({ clear: [0, 0, 1, 1] });

/** Covers the half of the picture above its rising diagonal. */
async function halfPicture(target) {
  const block = 'layout(push_constant) uniform P { vec3 color; float depth; };';
  const corner = 'vec2(gl_VertexIndex == 1 ? 1 : -1, gl_VertexIndex == 2 ? 1 : -1)';
  const shaders = await Promise.all([
    compile(`#version 450\n${block} void main() { gl_Position = vec4(${corner}, depth, 1); }`, { stage: 'vertex' }),
    compile(`#version 450\n${block} layout(location = 0) out vec4 o; void main() { o = vec4(color, 1); }`, {
      stage: 'fragment',
    }),
  ]);
  return createGraphicsPipeline(sharedContext(), { shaders, target });
}

test('off screen, depth keeps the nearer triangle across two renders, and samples smooth its edge', async () => {
  using target = offscreen({ depth: true, samples: 4, format: 'r8g8b8a8-unorm' });
  using pipeline = await halfPicture(target);
  const triangle = (color, depth) => (cmd) => pipeline.draw(cmd, { count: 3, pushConstants: { color, depth } });
  await target.run(
    (frame) => {
      frame.render({ clear: [0, 0, 1, 1] }, triangle([1, 0, 0], 0.2));
      frame.render(triangle([0, 1, 0], 0.8));
    },
    { frames: 3 },
  );
  const picture = await target.read();
  assert.deepEqual(pixel(picture, 1, 1), [255, 0, 0, 255]);
  assert.deepEqual(pixel(picture, 6, 6), [0, 0, 255, 255]);
  const [red, green, blue] = pixel(picture, 3, 4);
  assert.ok(Math.abs(red - 127.5) < 1 && green === 0 && Math.abs(blue - 127.5) < 1, `${[red, green, blue]}`);
});

test('pixels come back sRGB-encoded by default, as RGBA from BGRA, and as they are from other formats', async () => {
  const read = async (options, color) => {
    using target = offscreen(options);
    await target.run((frame) => frame.render({ clear: color }));
    return await target.read();
  };
  assert.deepEqual(pixel(await read({}, [0.2159, 0, 1, 1]), 7, 7), [128, 0, 255, 255]);
  const bgra = await read({ format: 'b8g8r8a8-unorm', depth: 'd32-sfloat-s8-uint' }, [1, 0.2, 0, 1]);
  assert.deepEqual([bgra.format, pixel(bgra, 0, 0)], ['r8g8b8a8-unorm', [255, 51, 0, 255]]);
  const integers = await read({ format: 'r32-uint', samples: 4 }, [70000, 0, 0, 0]);
  assert.deepEqual([...new Uint32Array(integers.data.buffer)], Array(64).fill(70000));
});

test('off screen, time is a fixed step, slots take turns, and the last frame can be kept', async () => {
  using target = offscreen({ framesInFlight: 3 });
  const seen = [];
  const draw = (frame) => {
    seen.push([frame.number, frame.slot, Math.round(frame.time * 60), frame.deltaTime]);
    frame.render({ clear: frame.number === 0 && [0, 1, 0, 1] });
  };
  await target.run(draw);
  await target.run(draw, { frames: 3 });
  assert.deepEqual(
    seen,
    [0, 1, 2, 3].map((number) => [number, number % 3, number, 1 / 60]),
  );
  assert.deepEqual(pixel(await target.read(), 0, 0), [0, 255, 0, 255]);
});

test('a frame can be filled by a copy, and timed inside its rendering', async () => {
  using target = offscreen({ width: 2, height: 1 });
  using timer = new GpuTimer(sharedContext());
  const { buffer, words } = hostBuffer(sharedContext(), 8);
  words.set([0x04030201, 0x08070605]);
  let measured: Promise<number>;
  await target.run((frame) => {
    frame.transition('transfer-dst-optimal');
    const region = {
      imageSubresource: { aspectMask: 'color', layerCount: 1 },
      imageExtent: { ...frame.extent, depth: 1 },
    };
    frame.cmd.copyBufferToImage(buffer, frame.image, frame.layout, [region]);
    frame.render((cmd) => {
      measured = timer.measure(cmd, () => {});
    });
  });
  assert.deepEqual([...(await target.read()).data], [1, 2, 3, 4, 5, 6, 7, 8]);
  assert.ok((await measured) >= 0);
});

test('a resize replaces every attachment, and disposing leaves none', async () => {
  const images = () =>
    sharedContext()
      .device.liveObjects()
      .filter((object) => /Image|Memory/.test(object.constructor.name));
  const before = images();
  const target = offscreen({ depth: true, samples: 4 });
  const heard = [];
  let old: Frame;
  target.onResize((extent) => heard.push([extent, old.view.destroyed, old.depthView.destroyed]));
  await target.draw((frame) => {
    old = frame;
    clear(frame);
  });
  target.resize(5, 3);
  await target.draw(clear);
  const picture = await target.read();
  assert.deepEqual(heard, [[{ width: 5, height: 3 }, true, true]]);
  assert.deepEqual([picture.data.length, pixel(picture, 4, 2)], [60, [0, 0, 255, 255]]);
  assert.throws(() => old.render({}), /this frame has ended/);
  target.destroy();
  assert.deepEqual(images(), before);
});

test('a read that is under way survives the disposal of its context', async () => {
  const gpu = createContext();
  const target = createRenderTarget(gpu, { width: 1, height: 1 });
  await target.run(clear);
  const reading = target.read();
  gpu.destroy();
  assert.deepEqual([target.destroyed, [...(await reading).data]], [true, [0, 0, 255, 255]]);
});

test('a headless surface presents through a resize and stops on request, while timers keep firing', async () => {
  using target = createRenderTarget(resizable(), { width: 32, height: 16, depth: true, samples: 4 });
  assert.equal(target.colorFormat, target.swapchain.format);
  const widths = [];
  await target.run((frame) => {
    widths.push(frame.extent.width);
    if (frame.number === 6) target.resize(20, 10);
    if (frame.number === 12) setTimeout(() => target.stop(), 1);
    clear(frame);
  });
  assert.deepEqual(widths.slice(0, 13), [...Array(7).fill(32), ...Array(6).fill(20)]);
  await assert.rejects(target.read(), /offscreen: true/);
});

test('a frame that throws ends the loop, and loses no image however often it happens', async () => {
  using target = createRenderTarget(presenting(), { width: 8, height: 8 });
  for (let round = 0; round < 6; round++) {
    await assert.rejects(
      target.run((frame) => frame.render(() => assert.fail('mine'))),
      /mine/,
    );
  }
  assert.equal(await target.draw(clear), true);
});

test("a window's size is followed, a minimised one pauses, and closing ends the loop", async () => {
  const window = fakeWindow(headless(), 0, 0);
  const script = [0, 0, 16, 16, 0, 0, 24, 12];
  window.pollEvents = () => {
    window.closed = script.length === 0;
    const side = script.shift() ?? 12;
    window.size = { width: side, height: side };
  };
  using gpu = createContext({ window });
  using target = createRenderTarget(gpu, { depth: true });
  const widths = [];
  await target.run((frame) => widths.push(frame.extent.width) && clear(frame));
  assert.deepEqual(widths, [16, 16, 24, 12]);
});

test('a window that is destroyed during the loop takes its swapchain and surface first', async () => {
  const [window, second] = [fakeWindow(headless(), 8, 8), fakeWindow(headless(), 4, 4)];
  using gpu = createContext({ window });
  const targets = [createRenderTarget(gpu), createRenderTarget(gpu, { window: second })];
  const draw = (owner) => (frame) => {
    clear(frame);
    if (frame.number === 3) setImmediate(() => owner.destroy());
  };
  await Promise.all([targets[0].run(draw(window)), targets[1].run(draw(second))]);
  for (const target of targets) assert.ok(target.destroyed && target.swapchain.surface.destroyed);
  assert.equal(second.releases.size, 0);
  assert.equal(await gpu.submit(() => 'alive'), 'alive');
});

test('a target may be disposed from inside its own frame', async () => {
  for (const target of [offscreen(), createRenderTarget(presenting(), { width: 8, height: 8 })]) {
    await target.run((frame) => frame.render(() => frame.number === 2 && target.destroy()), { frames: 9 });
    assert.ok(target.destroyed);
  }
});

test('a swapchain alone has views, and is created again from the old one', () => {
  using swapchain = createSwapchain(resizable(), { width: 8, height: 4, format: 'b8g8r8a8-unorm' });
  const [old] = swapchain.images;
  assert.equal(swapchain.recreate({ width: 6, height: 5 }), true);
  assert.deepEqual([swapchain.extent, swapchain.format], [{ width: 6, height: 5 }, 'b8g8r8a8-unorm']);
  assert.ok(old.view.destroyed && old.presentSemaphore.destroyed && !swapchain.images[0].view.destroyed);
});

test('bad targets and bad frames name their cause', async () => {
  const gpu = presenting();
  for (const [options, message] of [
    [{ width: 0 }, /width: expected a whole number, at least 1, got 0/],
    [{ height: undefined }, /height: expected a whole number/],
    [{ width: 1e6 }, /width: 1000000 is above the device's limit/],
    [{ samples: 3 }, /samples: expected a power of two/],
    [{ depth: 'r8-unorm' }, /depth: expected true, false or a depth format/],
    [{ format: 'r8g8b8a8-srbg' }, /did you mean 'r8g8b8a8-srgb'/],
    [{ format: 'bc1-rgb-unorm-block' }, /cannot draw colour to bc1/],
    [{ surface: gpu.surface }, /only one of window, surface and offscreen/],
    [{ sample: 4 }, /did you mean 'samples'/],
  ]) {
    assert.throws(() => offscreen(options), message);
  }
  using target = offscreen();
  await assert.rejects(target.read(), /no frame has been drawn/);
  await assert.rejects(
    target.run(async () => {}),
    /may not be async/,
  );
  await assert.rejects(
    target.run((frame) => frame.render({ clear: [1, 0, 0] })),
    /expected four numbers/,
  );
  await assert.rejects(
    target.run((frame) => frame.render(() => frame.render({}))),
    /cannot be called inside render/,
  );
  const running = target.run(clear);
  await assert.rejects(target.draw(clear), /still drawing/);
  await running;
});

test('a surface with no size of its own asks for one', () => {
  const gpu = resizable();
  assert.throws(() => createRenderTarget(gpu), /no size of its own; pass width and height/);
});

test('prepare is awaited once before each frame, and knows its slot, size and time', async () => {
  using target = createRenderTarget(resizable(), { width: 8, height: 8 });
  const [prepared, drawn] = [[], []];
  const facts = ({ number, slot, extent, time }) => [number, slot, extent.width, time];
  const prepare = async (next) => {
    await new Promise(setImmediate);
    target.resize(9 + next.number, 8);
    prepared.push(facts(next));
  };
  await target.run((frame) => drawn.push(facts(frame)) && assert.deepEqual(drawn, prepared), { frames: 3, prepare });
  assert.deepEqual(
    drawn.map((row) => row.slice(0, 3)),
    [
      [0, 0, 8],
      [1, 1, 9],
      [2, 0, 10],
    ],
  );
});

test('a blit converts and scales an image to the frame', async () => {
  using memory = new Allocator(sharedContext());
  const data = new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]);
  using image = await memory.createImage({
    format: 'b8g8r8a8-unorm',
    width: 2,
    height: 1,
    usage: 'transfer-src',
    data,
  });
  using target = offscreen({ format: 'r8g8b8a8-unorm' });
  await target.run((frame) => frame.blit(image, 'nearest'));
  const picture = await target.read();
  assert.deepEqual(
    [pixel(picture, 3, 7), pixel(picture, 4, 0)],
    [
      [0, 0, 255, 255],
      [255, 0, 0, 255],
    ],
  );
  using plain = createRenderTarget(presenting(), { width: 8, height: 8, swapchain: { preferredUsage: [] } });
  await assert.rejects(
    plain.draw((frame) => frame.blit(image)),
    /usage: 'transfer-dst'/,
  );
});

test("a frame waits for the user's semaphore and signals another", async () => {
  const { device } = sharedContext();
  const info = { next: { SemaphoreTypeCreateInfo: { semaphoreType: 'timeline' } } };
  using gate = device.createSemaphore(info);
  using done = device.createSemaphore(info);
  using target = offscreen();
  await target.draw((frame) => {
    frame.waitFor({ semaphore: gate, value: 1 });
    frame.signal({ semaphore: done, value: 7 });
  });
  const early = await device.waitSemaphoresAsync({ semaphores: [done], values: [7] }, 2e7);
  device.signalSemaphore({ semaphore: gate, value: 1 });
  await sharedContext().whenIdle();
  assert.deepEqual([early, device.getSemaphoreCounterValue(done)], ['timeout', 7n]);
});
