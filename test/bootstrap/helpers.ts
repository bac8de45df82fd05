export function hostBuffer({ device, memoryProperties }, size) {
  const buffer = device.createBuffer({ size, usage: ['transfer-src', 'transfer-dst'] });
  const needs = device.getBufferMemoryRequirements(buffer);
  const memoryTypeIndex = memoryProperties.memoryTypes.findIndex(
    ({ propertyFlags }, index) => (needs.memoryTypeBits >>> index) & 1 && propertyFlags.includes('host-coherent'),
  );
  const memory = device.allocateMemory({ allocationSize: needs.size, memoryTypeIndex });
  device.bindBufferMemory(buffer, memory, 0);
  return { buffer, words: new Uint32Array(device.mapMemory(memory, 0, size)) };
}

/** Sets variables for the synchronous part of `body`. */
export function withEnv(variables, body) {
  Object.assign(process.env, variables);
  try {
    return body();
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
  }
}

/** A window whose size and closing the test controls, over any source of surfaces. */
export function fakeWindow(source, width, height) {
  const releases = new Set();
  return {
    ...source,
    size: { width, height },
    closed: false,
    releases,
    beforeDestroy(release) {
      releases.add(release);
      return () => releases.delete(release);
    },
    destroy() {
      this.closed = true;
      for (const release of [...releases].reverse()) release();
    },
  };
}
