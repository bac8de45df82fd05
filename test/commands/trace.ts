// Turns the commands that reached Vulkan into a trace for the hazard model. What a transfer touches is read from its
// arguments. What a shader or a pass touches comes from the note that the test has put on its command.
const [TRANSFER, HOST, ALL_COMMANDS] = [0x1000, 0x4000, 0x10000];
/** More layers than any image of the tests has. */
const LEVEL = 16;

export const bytes = (resource, start, size) => ({ resource, start, end: start + size });

export function texels(resource, { mipLevel, baseMipLevel = mipLevel, levelCount = 1, baseArrayLayer, layerCount }) {
  return Array.from({ length: levelCount }, (_, level) =>
    bytes(resource, (baseMipLevel + level) * LEVEL + baseArrayLayer, layerCount),
  );
}

const imagePair = (from, _, to, __, regions) => [
  regions.flatMap(({ srcSubresource }) => texels(from, srcSubresource)),
  regions.flatMap(({ dstSubresource }) => texels(to, dstSubresource)),
];
const packed = (buffer, { bufferOffset, imageExtent: { width, height }, imageSubresource }) => [
  bytes(buffer, bufferOffset, 4 * width * height * imageSubresource.layerCount),
];

/** Each gives what it reads and what it writes. */
const TRANSFERS = {
  copyBuffer: (from, to, [{ srcOffset, dstOffset, size }]) => [
    [bytes(from, srcOffset, size)],
    [bytes(to, dstOffset, size)],
  ],
  fillBuffer: (buffer, offset, size) => [[], [bytes(buffer, offset, size)]],
  clearColorImage: (image, _, __, [range]) => [[], texels(image, range)],
  copyImage: imagePair,
  blitImage: imagePair,
  copyBufferToImage: (buffer, image, _, [region]) => [packed(buffer, region), texels(image, region.imageSubresource)],
  copyImageToBuffer: (image, _, buffer, [region]) => [texels(image, region.imageSubresource), packed(buffer, region)],
};

export function accessesOf(reads, writes, stages) {
  return [...reads.map((each) => ({ ...each, stages })), ...writes.map((each) => ({ ...each, stages, writing: true }))];
}

/** Whether a command is a barrier that only orders the GPU's work, and changes no layout. */
export function isMemoryBarrier({ name, args }) {
  return name === 'pipelineBarrier' && args[1] !== HOST && !args[5]?.length;
}

export function traceOf(commands) {
  return commands.map((command) => {
    const { name, args, note, isDropped } = command;
    if (name === 'finished') return { finished: commands.indexOf(args[0]) };
    if (name in TRANSFERS) return { accesses: accessesOf(...TRANSFERS[name](...args), TRANSFER) };
    if (/^(dispatch|draw|beginRender)/.test(name)) return { accesses: note ?? [] };
    if (name !== 'pipelineBarrier' || isDropped) return {};
    const [from, to] = args.slice(0, 2).map((mask) => (mask === 'all-commands' ? ALL_COMMANDS : mask));
    return {
      from,
      to,
      transitions: (args[5] ?? []).flatMap(({ image, subresourceRange }) => texels(image, subresourceRange)),
    };
  });
}
