// @ts-check
// JavaScript, because on Node 20 a worker does not inherit the loader that lets the main thread run TypeScript.
import { parentPort } from 'node:worker_threads';
import * as vk from 'vulkan-ts';

/**
 * @typedef {object} Job
 * @property {vk.SharedHandles<Handles>} token
 * @property {number} half
 * @property {{ width: number, height: number }} extent
 * @property {number} time
 * @property {vk.Format} format
 */
/** @typedef {{ cmd: vk.CommandBuffer, pipeline: vk.Pipeline, layout: vk.PipelineLayout }} Handles */

const [COLUMNS, ROWS] = [16, 12];
const COLORS = [
  [1, 0.3, 0.05],
  [0.05, 0.4, 1],
];

/**
 * @param {Handles} handles
 * @param {Job} job
 */
function record({ cmd, pipeline, layout }, { half, extent, time, format }) {
  /** @type {vk.CommandBufferInheritanceInfo['next']} */
  const next = {
    CommandBufferInheritanceRenderingInfo: { colorAttachmentFormats: [format], rasterizationSamples: 1 },
  };
  cmd.begin({ flags: ['one-time-submit', 'render-pass-continue'], inheritanceInfo: { next } });
  // A secondary command buffer inherits no state.
  cmd.bindPipeline('graphics', pipeline);
  cmd.setViewport(0, [{ x: 0, y: 0, ...extent, minDepth: 0, maxDepth: 1 }]);
  cmd.setScissor(0, [{ offset: { x: 0, y: 0 }, extent }]);
  for (let row = 0; row < ROWS; row++) {
    for (let column = (half * COLUMNS) / 2; column < ((half + 1) * COLUMNS) / 2; column++) {
      const fill = 0.6 + 0.3 * Math.sin(0.5 * (row + column) - 3 * time);
      const center = [(2 * column + 1) / COLUMNS - 1, (2 * row + 1) / ROWS - 1];
      cmd.pushConstants(
        layout,
        'vertex',
        0,
        new Float32Array([...center, fill / COLUMNS, fill / ROWS, ...COLORS[half]]),
      );
      cmd.draw(4, 1, 0, 0);
    }
  }
  cmd.end();
}

parentPort?.on('message', (/** @type {Job} */ job) => {
  const loan = vk.borrow(job.token);
  try {
    record(loan.handles, job);
  } finally {
    loan[Symbol.dispose]();
  }
  parentPort?.postMessage('recorded');
});
