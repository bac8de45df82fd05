/** What recording costs as a program grows along each axis, and what slices cost beside whole buffers. */
import { cell, figure, judge, printTable, ratioCell } from './harness/report.ts';
import { interleave, type Rounds } from './harness/statistics.ts';
import { AXES, gpu, tensorSteps } from './recording/axes.ts';

async function compareSlices(rounds: Rounds, shrink: number): Promise<void> {
  const rows: string[][] = [];
  const verdicts: string[][] = [];
  for (const tensors of [20, 200, 2000]) {
    const count = Math.ceil(2000 / shrink);
    using whole = tensorSteps(count, Math.ceil(tensors / shrink) + 2, 'buffers');
    using slices = tensorSteps(count, Math.ceil(tensors / shrink) + 2, 'slices');
    const results = await interleave(['slices', 'whole buffers'], rounds, (name) =>
      (name === 'slices' ? slices : whole).sample(),
    );
    rows.push([
      figure(tensors),
      ratioCell(results.get('slices'), results.get('whole buffers')),
      cell(results.get('whole buffers')),
    ]);
    verdicts.push(...judge(`${figure(tensors)} tensors`, { against: 'whole buffers', must: 1.3 }, results, 'slices'));
  }
  printTable(
    'A dispatch that reads two tensors and writes a third (ns)',
    ['Tensors', 'Slices of one buffer', 'Whole buffers'],
    rows,
  );
  printTable("The slices' targets", ['Workload', 'Measured', 'Must reach', 'Aim'], verdicts);
}

async function compareSizes(rounds: Rounds, shrink: number): Promise<void> {
  const rows: string[][] = [];
  for (const { title, usual, create } of AXES) {
    const size = Math.ceil(usual / shrink);
    using small = await create(size);
    using large = await create(10 * size);
    const results = await interleave([small, large], rounds, (workload) => workload.sample());
    rows.push([title, figure(size), cell(results.get(small)), ratioCell(results.get(large), results.get(small))]);
  }
  printTable(
    'Recording at ten times the size (ns for each)',
    ['Axis', 'Usual size', 'At that size', 'At ten times'],
    rows,
  );
}

export async function run({ quick = false }: { quick?: boolean } = {}): Promise<void> {
  await compareSlices(quick ? { warmUp: 0, measured: 1 } : { warmUp: 20, measured: 61 }, quick ? 100 : 1);
  await compareSizes(quick ? { warmUp: 0, measured: 1 } : { warmUp: 6, measured: 11 }, quick ? 100 : 1);
  gpu.destroy();
}
