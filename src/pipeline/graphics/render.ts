import { checkCommandBuffer, checkOptions, checkRecorder, listOf } from '../../checks/index.ts';
import { longForm, passCaller, recordingOutsidePass, recordPass, subimageOf } from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import { PASS_KINDS, type PassOptions } from './attachments.ts';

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
  const caller = passCaller('render', name);
  checkRecorder(caller, body);
  const attach = (name: string, value: unknown) => ({ name, options: longForm(`${caller}: ${name}`, value) });
  const isList = Array.isArray(options.color);
  const colors = Array.from(listOf(options.color), (value, index) =>
    attach(isList ? `color[${index}]` : 'color', value),
  );
  const depth = options.depth === undefined ? undefined : attach('depth', options.depth);
  const first = colors[0] ?? depth;
  if (!first) throw new TypeError(`${caller}: expected a color or a depth attachment`);
  const { context } = subimageOf(`${caller}: ${first.name}`, first.options.image).image;
  recordPass(caller, recordingOutsidePass(caller, context, cmd), { name, colors, depth, viewMask }, body);
}
