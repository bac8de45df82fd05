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
  const before = { ...process.env };
  Object.assign(process.env, variables);
  try {
    return body();
  } finally {
    for (const name of Object.keys(variables)) {
      if (name in before) process.env[name] = before[name];
      else delete process.env[name];
    }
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

/** Makes each call that `scenario` makes of these commands fail in turn, and returns how many there were. */
export async function failEachCall(mock, commands, scenario, check) {
  mock.clearCalls();
  await scenario();
  const counts = commands.map((command) => [command, mock.calls(command).length]);
  for (const [command, count] of counts) {
    for (let skip = 0; skip < count; skip++) {
      const rule = mock.result(command, 'VK_ERROR_OUT_OF_HOST_MEMORY', { skip, times: 1 });
      const error = await (async () => scenario())().then(
        () => undefined,
        (thrown) => thrown,
      );
      rule.remove();
      await check(error, `${command} #${skip}`);
    }
  }
  return Object.fromEntries(counts);
}
