import { parentPort } from 'node:worker_threads';
import * as vk from 'vulkan-ts';

export interface Job {
  token: vk.SharedHandles<{ cmd: vk.CommandBuffer; pipeline: vk.Pipeline; layout: vk.PipelineLayout }>;
  half: number;
  extent: { width: number; height: number };
  time: number;
  format: vk.Format;
}

const [COLUMNS, ROWS] = [16, 12];
const COLORS = [
  [1, 0.3, 0.05],
  [0.05, 0.4, 1],
];

function record({ token, half, extent, time, format }: Job): void {
  using loan = vk.borrow(token);
  const { cmd, pipeline, layout } = loan.handles;
  const next = {
    CommandBufferInheritanceRenderingInfo: { colorAttachmentFormats: [format], rasterizationSamples: 1 },
  } as const;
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

parentPort?.on('message', (job: Job) => {
  record(job);
  parentPort?.postMessage('recorded');
});
