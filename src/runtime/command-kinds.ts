/**
 * What a command can do to a command buffer, as bits. The generator gives each command its bits, a handle gathers the
 * bits of the commands that are called on it, and the toolkit reads them to learn what a program has recorded.
 */

export const COMMAND_KINDS = {
  /** It can read or write memory, or order the commands that do. */
  action: 0x1,
  pipeline: 0x2,
  descriptorSets: 0x4,
  pushConstants: 0x8,
  vertexBuffers: 0x10,
  indexBuffer: 0x20,
  /** It sets a dynamic state that has no bit of its own. */
  otherDynamicState: 0x40,
  /** It is an action that can change an image's layout. */
  transition: 0x80,
} as const;

export type CommandKind = keyof typeof COMMAND_KINDS;

/** Every bit. It stays a small integer on every build of V8, which leaves room for no more dynamic states. */
export const ANY_COMMAND = 0x3fffffff;

const FIRST_DYNAMIC_STATE = 0x100;

// biome-ignore format: a row for each group of states
const DYNAMIC_STATES: readonly string[] = [
  'viewport', 'scissor', 'viewport-with-count', 'scissor-with-count',
  'line-width', 'cull-mode', 'front-face', 'primitive-topology', 'primitive-restart-enable', 'rasterizer-discard-enable',
  'depth-bias', 'depth-bias-enable', 'depth-bounds',
  'depth-test-enable', 'depth-write-enable', 'depth-compare-op',
  'stencil-test-enable', 'stencil-op', 'stencil-compare-mask', 'stencil-write-mask', 'stencil-reference',
  'blend-constants',
];

/** The bits of all the dynamic states that have one. */
export const NAMED_DYNAMIC_STATES = ANY_COMMAND & ~(FIRST_DYNAMIC_STATE - 1);

/** The bit of the command that sets a dynamic state, given the name of that `DynamicState`, or 0 if it has none. */
export function dynamicStateBit(name: string): number {
  const index = DYNAMIC_STATES.indexOf(name.replace(/-ext$/, ''));
  return index < 0 ? 0 : FIRST_DYNAMIC_STATE << index;
}

/**
 * A command buffer keeps the first viewport and the first scissor that it was last given, in one array of words. Each
 * starts with how many were given, or 0 if none has been, and goes on with the struct in C's layout.
 */
export const KEPT_STATE = {
  viewport: { at: 0, words: 6 },
  scissor: { at: 7, words: 4 },
  length: 12,
} as const;
