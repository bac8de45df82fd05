/** The scene renderer: the CPU's time for a frame, and what a process keeps from one picture to the next. */
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createRenderTarget, type Frame } from 'vulkan-ts/bootstrap';
import { createSceneRenderer, OrbitCamera } from 'vulkan-ts/scene';
import { cell, figure, judge, printTable, ratioCell } from './harness/report.ts';
import { interleave, type Rounds, summarise } from './harness/statistics.ts';
import { gpu, memory, timeFrame } from './peers/toolkit-context.ts';
import { byHand } from './scene/by-hand.ts';
import { type Grid, loadGrid, MATERIALS } from './scene/grid.ts';

const target = createRenderTarget(gpu, { width: 256, height: 256, depth: true });
const BLACK = [0, 0, 0, 1];

async function measureFrames(folder: string, grid: Grid, rounds: Rounds) {
  const model = await loadGrid(folder, grid);
  using scene = await createSceneRenderer(memory, model, { target });
  const record = await byHand(memory, target, model);
  const camera = new OrbitCamera().frame(model.bounds);
  const draws: Record<string, (frame: Frame) => void> = {
    renderer: (frame) =>
      scene.render(frame, { camera, background: BLACK, animation: model.animations, time: Math.random() }),
  };
  if (!grid.animated) {
    draws['by-hand'] = (frame) => frame.render({ clear: BLACK }, (cmd) => record(cmd, camera.viewProjection(1)));
    const pictures: Uint32Array[] = [];
    for (const draw of Object.values(draws))
      pictures.push(
        await timeFrame(target, draw).then(async () => new Uint32Array((await target.read()).data.slice().buffer)),
      );
    // The two shaders round differently, which moves a few edges.
    const differing = pictures[0].filter((pixel, index) => pixel !== pictures[1][index]).length;
    assert.ok(
      differing < pictures[0].length / 100 && new Set(pictures[0]).size > MATERIALS / 2,
      `${differing} pixels differ`,
    );
  }
  return await interleave(Object.keys(draws), rounds, (name) => {
    // Nothing that depends on the view can be kept from the last frame.
    camera.yaw = Math.random() / 100;
    return timeFrame(target, draws[name]);
  });
}

async function compareFrames(folder: string, quick: boolean): Promise<void> {
  const rounds = quick ? { warmUp: 0, measured: 1 } : { warmUp: 40, measured: 61 };
  const sizes = quick ? [400] : [1000, 10_000, 100_000];
  const kinds: [string, (nodes: number) => Grid][] = [
    ['A mesh for each', (nodes) => ({ nodes, meshes: nodes })],
    ['100 meshes', (nodes) => ({ nodes, meshes: MATERIALS })],
    ['100 meshes, all turning', (nodes) => ({ nodes, meshes: MATERIALS, animated: true })],
  ];
  const [rows, verdicts]: string[][][] = [[], []];
  for (const [kind, gridOf] of kinds) {
    for (const nodes of sizes) {
      const results = await measureFrames(folder, gridOf(nodes), rounds);
      const [ours, theirs] = [results.get('renderer'), results.get('by-hand')];
      rows.push([
        kind,
        figure(nodes),
        ratioCell(ours, theirs),
        cell(theirs),
        figure((1e6 * (ours?.median ?? 0)) / nodes),
      ]);
      if (nodes === (sizes[1] ?? sizes[0]))
        verdicts.push(...judge(kind, { against: 'by-hand', must: 1.5 }, results, 'renderer'));
    }
  }
  printTable(
    `A scene's frame, with ${MATERIALS} materials (ms)`,
    ['Kind', 'Nodes', 'The renderer', 'By hand', 'Each node (ns)'],
    rows,
  );
  printTable("The scene renderer's targets", ['Workload', 'Measured', 'Must reach', 'Aim'], verdicts);
}

/** As a server would: each picture loads its model, makes a renderer, draws, reads and lets go. */
async function repeatPictures(folder: string, count: number): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  const [times, rows] = [[] as number[], [] as string[][]];
  for (let picture = 1; picture <= count; picture++) {
    const start = performance.now();
    {
      const model = await loadGrid(folder, { nodes: 400, meshes: MATERIALS, unlit: false });
      using scene = await createSceneRenderer(memory, model, { target, environment: 'studio' });
      await target.run((frame) => scene.render(frame));
      await target.read();
    }
    times.push(performance.now() - start);
    if (picture > 1 && picture % Math.ceil(count / 4) !== 0) continue;
    collect();
    const { heapUsed, rss } = process.memoryUsage();
    const sizes = [heapUsed, rss].map((bytes) => figure(bytes / 2 ** 20));
    rows.push([
      String(picture),
      figure(summarise(times.splice(0)).median),
      String(gpu.device.liveObjects().length),
      ...sizes,
    ]);
  }
  printTable(
    'Pictures from one process',
    ['Up to', 'Each (ms)', 'Vulkan objects', 'Heap (MiB)', 'Process (MiB)'],
    rows,
  );
}

export async function run({ quick = false }: { quick?: boolean } = {}): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'vulkan-ts-bench-'));
  try {
    await repeatPictures(folder, quick ? 2 : 100);
    await compareFrames(folder, quick);
  } finally {
    gpu.destroy();
    rmSync(folder, { recursive: true });
  }
}
