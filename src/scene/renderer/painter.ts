import type * as vk from '../../index.ts';
import type { BufferSlice, GpuBuffer } from '../../memory/index.ts';
import type { GraphicsPipeline, Inputs } from '../../pipeline/index.ts';
import type { Assets } from './assets.ts';
import type { Batch } from './batches.ts';
import type { Visible } from './culling.ts';
import type { Formats } from './output.ts';
import type { View } from './views.ts';
import type { Workshop } from './workshop.ts';

/** The part of a model that one view shows. */
export interface Sight {
  readonly view: View;
  readonly visible: Visible;
  /** `visible.records` on the GPU. */
  readonly records: BufferSlice;
}

/** Whether any instance of a batch is visible. */
export function shows({ starts }: Visible, { start, end }: Batch): boolean {
  return starts[end] > starts[start];
}

/** For each run: its first index or vertex, how many it has, and its vertex offset, which is -1 without indices. */
export function geometryTable({ instances, ranges }: Assets): Int32Array {
  const table = new Int32Array(3 * ranges.length);
  for (const [run, { firstIndex, firstVertex }] of ranges.entries()) {
    const { indices, vertexCount } = instances.runs[run].primitive;
    table.set(indices ? [firstIndex, indices.length, firstVertex] : [firstVertex, vertexCount, -1], 3 * run);
  }
  return table;
}

export interface Canvas {
  readonly cmd: vk.CommandBuffer;
  readonly formats: Formats;
  readonly bindings: Inputs['bindings'];
}

/** Records the draws of one pass. */
export class Painter {
  readonly #workshop: Workshop;
  readonly #assets: Assets;
  readonly #table: Int32Array;
  readonly #canvas: Canvas;
  readonly #sight: Sight;
  readonly #key: string;
  readonly #vertexBuffers: readonly (GpuBuffer | BufferSlice)[];

  constructor(workshop: Workshop, assets: Assets, table: Int32Array, canvas: Canvas, sight: Sight) {
    this.#workshop = workshop;
    this.#assets = assets;
    this.#table = table;
    this.#canvas = canvas;
    this.#sight = sight;
    this.#key = Object.values(canvas.formats).join();
    this.#vertexBuffers = [assets.meshes.vertices as GpuBuffer, sight.records];
  }

  /** One draw for all the visible instances of each run. */
  drawSolid(batches: readonly Batch[]): void {
    const { starts } = this.#sight.visible;
    let pipeline: GraphicsPipeline | undefined;
    for (const batch of batches) {
      pipeline = this.#bind(batch, pipeline);
      for (let run = batch.start; run < batch.end; run++) {
        if (starts[run + 1] > starts[run]) this.#draw(pipeline, run, starts[run], starts[run + 1] - starts[run]);
      }
    }
  }

  /** One draw for each instance, from the farthest centre to the nearest. */
  drawBlended(batches: readonly Batch[]): void {
    const {
      visible: { starts, slots },
      view: { view },
    } = this.#sight;
    const { spheres } = this.#assets.instances;
    const draws: { batch: Batch; run: number; instance: number; depth: number }[] = [];
    for (const batch of batches) {
      for (let run = batch.start; run < batch.end; run++) {
        for (let instance = starts[run]; instance < starts[run + 1]; instance++) {
          const at = 4 * slots[instance];
          draws.push({
            batch,
            run,
            instance,
            depth: view[2] * spheres[at] + view[6] * spheres[at + 1] + view[10] * spheres[at + 2],
          });
        }
      }
    }
    let [pipeline, last]: [GraphicsPipeline?, Batch?] = [];
    for (const { batch, run, instance } of draws.sort((a, b) => a.depth - b.depth)) {
      if (!pipeline || batch !== last) pipeline = this.#bind(batch, pipeline);
      last = batch;
      this.#draw(pipeline, run, instance, 1);
    }
  }

  #bind(batch: Batch, bound: GraphicsPipeline | undefined): GraphicsPipeline {
    const { cmd, formats, bindings } = this.#canvas;
    const pipeline = batch.pipeline(this.#workshop, formats, this.#key);
    const sets = batch.gpuMaterial.setsFor(pipeline);
    pipeline.bind(cmd, pipeline === bound ? { sets } : { sets, bindings, pushConstants: this.#sight.view.words });
    return pipeline;
  }

  #draw(pipeline: GraphicsPipeline, run: number, firstInstance: number, instances: number): void {
    const { cmd } = this.#canvas;
    const vertexBuffers = this.#vertexBuffers;
    const first = this.#table[3 * run];
    const count = this.#table[3 * run + 1];
    const vertexOffset = this.#table[3 * run + 2];
    if (vertexOffset < 0) pipeline.draw(cmd, { vertexBuffers, first, count, firstInstance, instances });
    else
      pipeline.draw(cmd, {
        vertexBuffers,
        indexBuffer: this.#assets.meshes.indices,
        first,
        count,
        vertexOffset,
        firstInstance,
        instances,
      });
  }
}
