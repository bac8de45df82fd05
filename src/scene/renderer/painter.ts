import type * as vk from '../../index.ts';
import type { BufferSlice, GpuBuffer, Ring } from '../../memory/index.ts';
import type { GraphicsPipeline, Inputs } from '../../pipeline/index.ts';
import type { Assets } from './assets.ts';
import type { Batch } from './batches.ts';
import { COMMAND_WORDS, COUNT, FIRST, FIRST_INSTANCE, INSTANCES, VERTEX_OFFSET, type Visible } from './culling.ts';
import type { Formats } from './output.ts';
import type { View } from './views.ts';
import type { Workshop } from './workshop.ts';

/** Whether any instance of a batch is visible. */
export function shows({ starts }: Visible, { start, end }: Batch): boolean {
  return starts[end] > starts[start];
}

export interface Tools {
  readonly workshop: Workshop;
  readonly assets: Assets;
  readonly ring: Ring;
}

export interface Canvas {
  readonly cmd: vk.CommandBuffer;
  readonly formats: Formats;
  readonly bindings: Inputs['bindings'];
  readonly view: View;
  /** What that view shows. */
  readonly visible: Visible;
}

/** Fewer draws than this are quicker one by one. */
const FEWEST_INDIRECT = 8;
/** What every device with `multiDrawIndirect` allows. */
const MOST_INDIRECT = 65_535;

/** Records the draws of one pass. */
export class Painter {
  readonly #tools: Tools;
  readonly #canvas: Canvas;
  readonly #key: string;
  readonly #vertexBuffers: readonly (GpuBuffer | BufferSlice)[];
  #bound: GraphicsPipeline | undefined;

  constructor(tools: Tools, canvas: Canvas) {
    const { cmd, formats, visible } = canvas;
    this.#tools = tools;
    this.#canvas = canvas;
    this.#key = Object.values(formats).join();
    // A word more, since a slice cannot be empty.
    const records = tools.ring.push(cmd, visible.records.subarray(0, visible.instanceCount + 1));
    this.#vertexBuffers = [tools.assets.meshes.vertices as GpuBuffer, records];
  }

  drawSolid(batches: readonly Batch[]): void {
    const { starts, commands } = this.#canvas.visible;
    const { multiDrawIndirect, drawIndirectFirstInstance } = this.#tools.workshop.gpu.features;
    const fewest = multiDrawIndirect && drawIndirectFirstInstance ? FEWEST_INDIRECT : Infinity;
    this.#bound = undefined;
    for (const batch of batches) {
      const start = starts[batch.start];
      const end = starts[batch.end];
      if (end - start >= fewest) this.#drawMany(batch, start, end);
      else {
        for (let at = COMMAND_WORDS * start; at < COMMAND_WORDS * end; at += COMMAND_WORDS) {
          this.#draw(batch, at, commands[at + FIRST_INSTANCE], commands[at + INSTANCES]);
        }
      }
    }
  }

  /** One draw for each instance, from the farthest centre to the nearest. */
  drawBlended(batches: readonly Batch[]): void {
    const { starts, slots, commands } = this.#canvas.visible;
    const { view } = this.#canvas.view;
    const { spheres } = this.#tools.assets.instances;
    const draws: { batch: Batch; at: number; instance: number; depth: number }[] = [];
    for (const batch of batches) {
      for (let at = COMMAND_WORDS * starts[batch.start]; at < COMMAND_WORDS * starts[batch.end]; at += COMMAND_WORDS) {
        const first = commands[at + FIRST_INSTANCE];
        for (let instance = first; instance < first + commands[at + INSTANCES]; instance++) {
          const x = 4 * slots[instance];
          draws.push({
            batch,
            at,
            instance,
            depth: view[2] * spheres[x] + view[6] * spheres[x + 1] + view[10] * spheres[x + 2],
          });
        }
      }
    }
    this.#bound = undefined;
    for (const { batch, at, instance } of draws.sort((a, b) => a.depth - b.depth)) this.#draw(batch, at, instance, 1);
  }

  #bind(batch: Batch): GraphicsPipeline {
    const { cmd, formats, bindings } = this.#canvas;
    const pipeline = batch.pipeline(this.#tools.workshop, formats, this.#key);
    if (pipeline !== this.#bound) pipeline.bind(cmd, { bindings, pushConstants: this.#canvas.view.words });
    this.#bound = pipeline;
    return pipeline;
  }

  #draw(batch: Batch, at: number, firstInstance: number, instances: number): void {
    const pipeline = this.#bind(batch);
    const { commands } = this.#canvas.visible;
    pipeline.draw(this.#canvas.cmd, {
      sets: batch.gpuMaterial.setsFor(pipeline),
      vertexBuffers: this.#vertexBuffers,
      indexBuffer: batch.isIndexed ? this.#tools.assets.meshes.indices : undefined,
      vertexOffset: batch.isIndexed ? commands[at + VERTEX_OFFSET] : undefined,
      first: commands[at + FIRST],
      count: commands[at + COUNT],
      firstInstance,
      instances,
    });
  }

  #drawMany(batch: Batch, start: number, end: number): void {
    const pipeline = this.#bind(batch);
    const { cmd, visible } = this.#canvas;
    for (let first = start; first < end; first += MOST_INDIRECT) {
      const drawCount = Math.min(end - first, MOST_INDIRECT);
      pipeline.draw(cmd, {
        sets: batch.gpuMaterial.setsFor(pipeline),
        vertexBuffers: this.#vertexBuffers,
        indexBuffer: batch.isIndexed ? this.#tools.assets.meshes.indices : undefined,
        indirect: this.#tools.ring.push(
          cmd,
          visible.commands.subarray(COMMAND_WORDS * first, COMMAND_WORDS * (first + drawCount)),
        ),
        stride: 4 * COMMAND_WORDS,
        drawCount,
      });
    }
  }
}
