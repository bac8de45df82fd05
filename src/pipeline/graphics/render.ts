import { checkCommandBuffer, checkOptions, checkRecorder, listOf } from '../../checks/index.ts';
import { checkQueueCan } from '../../commands/abilities.ts';
import { overlap } from '../../commands/layouts.ts';
import { recordPass } from '../../commands/passes/record.ts';
import { formatsKey, formatsOf } from '../../commands/passes/render-passes.ts';
import { type Subimage, subimageOf } from '../../commands/subimage.ts';
import type * as vk from '../../index.ts';
import { attachmentOf, checkViewMask, longForm, PASS_KINDS, type PassOptions, sizeOf } from './attachments.ts';

type Named = readonly [name: string, part: Subimage];

function checkAgree(caller: string, drawn: readonly Named[], viewMask: number): void {
  const [[firstName, first]] = drawn;
  const views = 32 - Math.clz32(viewMask);
  for (const [name, part] of drawn) {
    const refuse = (problem: string) => new RangeError(`${caller}: ${name}: ${problem}`);
    const { extent, range, image } = part;
    const layersDiffer = viewMask === 0 && range.layerCount !== first.range.layerCount;
    if (extent.width !== first.extent.width || extent.height !== first.extent.height || layersDiffer) {
      throw refuse(`it is ${sizeOf(part)}, and ${firstName} is ${sizeOf(first)}`);
    }
    const { samples } = first.image.facts;
    if (image.facts.samples !== samples)
      throw refuse(`it has ${image.facts.samples} samples, and ${firstName} has ${samples}`);
    if (range.layerCount < views) throw refuse(`viewMask needs ${views} layers, and it has ${range.layerCount}`);
  }
}

function checkApart(caller: string, parts: readonly Named[]): void {
  parts.forEach(([name, part], index) => {
    const twin = parts
      .slice(0, index)
      .find(([, other]) => other.image === part.image && overlap(other.range, part.range));
    if (twin) throw new RangeError(`${caller}: ${name}: it is also ${twin[0]}`);
  });
}

/**
 * Draws to images, parts of them or frames: begins a pass, sets the viewport and the scissor to all of it, calls
 * `body` and ends it. The images need no transition before or after.
 */
export function render(
  cmd: vk.CommandBuffer,
  options: PassOptions,
  body: (cmd: vk.CommandBuffer) => void = () => {},
): void {
  checkCommandBuffer('render', cmd);
  checkOptions('render', options, PASS_KINDS);
  const { name, viewMask = 0 } = options;
  const caller = name === undefined ? 'render' : `render '${name}'`;
  checkRecorder(caller, body);
  const listed = [...listOf(options.color)];
  const names = listed.map((_, index) => (Array.isArray(options.color) ? `color[${index}]` : 'color'));
  if (options.depth !== undefined) names.push('depth');
  if (names.length === 0) throw new TypeError(`${caller}: expected a color or a depth attachment`);
  const firstPath = `${caller}: ${names[0]}`;
  const { work } = subimageOf(
    firstPath,
    longForm(firstPath, listed.length > 0 ? listed[0] : options.depth).image,
  ).image;
  const recording = work.recordingOutsidePass(caller, cmd);
  checkQueueCan(caller, recording.queue, 'draw', 'graphics');
  checkViewMask(caller, work, viewMask);
  const most = work.limits.maxColorAttachments;
  if (listed.length > most)
    throw new RangeError(`${caller}: color: this device draws to ${most} at once, not ${listed.length}`);

  const colors = listed.map((value, index) => attachmentOf(`${caller}: ${names[index]}`, work.device, value, 'color'));
  const depth =
    options.depth === undefined ? undefined : attachmentOf(`${caller}: depth`, work.device, options.depth, 'depth');
  const all = depth ? [...colors, depth] : colors;
  const drawn = all.map(({ part }, index): Named => [names[index], part]);
  const resolved = all.flatMap(({ resolve }, index): Named[] =>
    resolve ? [[`${names[index]}.resolve`, resolve.part]] : [],
  );
  const parts = [...drawn, ...resolved];
  checkAgree(caller, drawn, viewMask);
  checkApart(caller, parts);

  const { extent, range } = all[0].part;
  const formats = formatsKey(formatsOf({ colors, depth, viewMask }));
  const layers = viewMask === 0 ? range.layerCount : 1;
  recordPass(recording, { name, parts, formats, colors, depth, extent, layers, viewMask }, body);
}
