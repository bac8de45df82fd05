import { type Animation, type AnimationChannel, ModelError } from '../model.ts';
import { quote } from '../quote.ts';
import type { Accessors } from './accessors.ts';
import type { GltfFile } from './file.ts';
import { type BuiltNode, partsOf, targetCount } from './nodes.ts';
import type { Item } from './schema.ts';

type Sampler = NonNullable<Item<'animations'>['samplers']>[number];
type Channel = NonNullable<Item<'animations'>['channels']>[number];

const INTERPOLATIONS = { STEP: 'step', LINEAR: 'linear', CUBICSPLINE: 'cubic-spline' } as const;
const COMPONENTS = { translation: 3, rotation: 4, scale: 3, weights: 1 };

/** `wanted` has the nodes whose movement can show in the scene. The data of other channels is not read. */
export function readAnimations(
  { json, warn }: GltfFile,
  accessors: Accessors,
  nodes: readonly BuiltNode[],
  wanted: ReadonlySet<BuiltNode>,
): Animation[] {
  const checked = { times: new Set<Float32Array>(), values: new Set<Float32Array>() };

  const readKeys = (place: string, sampler: Sampler, components: number, perKey: number) => {
    const [input, output] = [accessors(sampler.input), accessors(sampler.output)];
    const interpolation = INTERPOLATIONS[sampler.interpolation ?? 'LINEAR'];
    if (input.components !== 1 || input.count === 0)
      throw new ModelError(`${place}.input must list times, which ${input.place} does not`);
    const count = input.count * perKey * (interpolation === 'cubic-spline' ? 3 : 1);
    if (output.components !== components || output.count !== count) {
      throw new ModelError(
        `${place}.output must have ${count} elements of size ${components}, but ${output.place} has ${output.count} of size ${output.components}`,
      );
    }
    const [times, values] = [input.floats(), output.floats()];
    const isInOrder = (time: number, index: number): boolean => Number.isFinite(time) && !(time < times[index - 1]);
    if (!checked.times.has(times) && !times.every(isInOrder))
      throw new ModelError(`${place}.input has times that are out of order or not finite`);
    if (!checked.values.has(values) && !values.every(Number.isFinite))
      throw new ModelError(`${place}.output has values that are not finite`);
    checked.times.add(times);
    checked.values.add(values);
    return { interpolation, times, values };
  };

  const readChannel = (
    owner: string,
    samplers: Sampler[],
    { sampler, target }: Channel,
    index: number,
  ): AnimationChannel[] => {
    const place = `${owner}.channels[${index}]`;
    const leaveOut = (reason: string): [] => {
      warn(`${place} is left out: ${reason}`);
      return [];
    };
    if (sampler >= samplers.length)
      throw new ModelError(`${place}.sampler is ${sampler}, but the animation has ${samplers.length} samplers`);
    // The extension that it belongs to has had its warning.
    if (target.path === 'pointer' && json.extensionsUsed?.includes('KHR_animation_pointer')) return [];
    if (!Object.hasOwn(COMPONENTS, target.path)) return leaveOut(`no node has a ${quote(target.path)}`);
    if (target.node === undefined) return leaveOut('it names no node');
    const [path, node, definition] = [
      target.path as AnimationChannel['path'],
      nodes[target.node],
      (json.nodes ?? [])[target.node],
    ];
    if (!wanted.has(node)) return [];
    const perKey = path === 'weights' ? targetCount(json, definition) : 1;
    if (perKey === 0) return leaveOut(`nodes[${target.node}] has no morph targets`);
    Object.assign(node, partsOf(definition));
    return [{ node, path, ...readKeys(`${owner}.samplers[${sampler}]`, samplers[sampler], COMPONENTS[path], perKey) }];
  };

  return (json.animations ?? []).map(({ name = '', samplers = [], channels: listed = [] }, index) => {
    const channels = listed.flatMap((channel, at) => readChannel(`animations[${index}]`, samplers, channel, at));
    return {
      name,
      channels,
      duration: channels.reduce((last, { times }) => Math.max(last, times[times.length - 1]), 0),
    };
  });
}
