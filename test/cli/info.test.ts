import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runProgram, runScript, tempDir, test, tool, withoutValidation } from '../support/index.ts';

// The layer would announce its log on standard output.
const info = (args, env) => withoutValidation(() => runScript('src/cli/main.ts', ['info', ...args], { env }));

/** `VK_QUEUE_SPARSE_BINDING_BIT` gives `sparse-binding`. */
function flagName(name, prefix) {
  return name.slice(prefix.length).replace('_BIT', '').toLowerCase().replaceAll('_', '-');
}

function captures(text, pattern) {
  return [...text.matchAll(pattern)].map((match) => match[1]);
}

function assertSameLimit(name, ours, theirs) {
  if (name.endsWith('SampleCounts')) {
    assert.deepEqual(ours, captures(theirs.join(), /COUNT_(\d+)/g).map(Number), name);
    return;
  }
  // vulkaninfo rounds floats to six digits.
  const round = (value) => [value].flat().map((part) => (Number.isInteger(part) ? part : Number(part).toPrecision(6)));
  assert.deepEqual(round(ours), round(theirs), name);
}

test('the JSON agrees with vulkaninfo', async () => {
  const file = join(tempDir(), 'profile.json');
  const vulkaninfo = (...args) => withoutValidation(() => runProgram(tool('vulkaninfo'), args));
  const ours = await info(['--json']);
  const { stdout: text } = await vulkaninfo();
  await vulkaninfo('--json', '-o', file);
  assert.equal(ours.status, 0, ours.stderr);
  const report = JSON.parse(ours.stdout);
  const theirs = JSON.parse(readFileSync(file, 'utf8')).capabilities.device;
  const { limits, ...properties } = theirs.properties.VkPhysicalDeviceProperties;
  const [device] = report.devices;

  assert.equal(report.works, true);
  assert.deepEqual([report.apiVersion], captures(text, /^Vulkan Instance Version: (\S+)/gm));
  assert.deepEqual(report.layers.map(({ name }) => name).sort(), captures(text, /^(VK_LAYER_\w+) \(/gm).sort());
  const section = text.slice(text.indexOf('Instance Extensions'), text.indexOf('Layers:'));
  assert.deepEqual(report.extensions, captures(section, /^\t(VK_\w+)/gm).sort());
  assert.deepEqual(
    [device.name, device.type, device.vendorID, device.deviceID, device.driverVersion, device.apiVersion],
    [
      properties.deviceName,
      flagName(properties.deviceType, 'VK_PHYSICAL_DEVICE_TYPE_'),
      properties.vendorID,
      properties.deviceID,
      properties.driverVersion,
      captures(text, /^\tapiVersion += (\S+)/gm)[0],
    ],
  );
  assert.equal(device.driverInfo, captures(text, /^\tdriverInfo += (.*)/gm)[0]);
  assert.deepEqual(device.extensions, Object.keys(theirs.extensions).sort());
  assert.deepEqual(device.features, theirs.features.VkPhysicalDeviceFeatures);
  assert.deepEqual(Object.keys(device.limits), Object.keys(limits));
  for (const [name, value] of Object.entries(limits)) assertSameLimit(name, device.limits[name], value);
  assert.deepEqual(
    device.queueFamilies,
    theirs.queueFamiliesProperties.map(({ VkQueueFamilyProperties: family }) => ({
      ...family,
      queueFlags: family.queueFlags.map((flag) => flagName(flag, 'VK_QUEUE_')),
    })),
  );
  const sizes = report.devices.flatMap(({ memoryHeaps }) => memoryHeaps.map(({ size }) => size));
  assert.deepEqual(sizes, captures(text, /^\t\tsize += (\d+)/gm).map(Number));
  assert.deepEqual(
    report.devices.flatMap(({ memoryTypes }) => memoryTypes.flatMap(({ propertyFlags }) => propertyFlags)),
    captures(text, /^\t\t\t(MEMORY_PROPERTY_\w+)/gm).map((flag) => flagName(flag, 'MEMORY_PROPERTY_')),
  );
});

test('the text shows devices, queues, heaps and layers', async () => {
  const { status, stdout } = await info([]);
  assert.equal(status, 0);
  for (const line of [
    /^Loader: +Vulkan 1\.\d+\.\d+/m,
    /^ {2}VK_LAYER_KHRONOS_validation 1\./m,
    /^Device \d: .* \(default\)$/m,
    /^ {2}Queue family 0 +\d+ queues?: .*compute/m,
    /^ {2}Heap 0 +[\d.]+ [GM]iB/m,
  ]) {
    assert.match(stdout, line);
  }
});

test('without a driver it says so, and what to install or check', async () => {
  const { status, stdout } = await info([], { VK_DRIVER_FILES: join(tempDir(), 'none.json') });
  assert.equal(status, 1);
  assert.match(stdout, /Vulkan does not work here: no Vulkan driver was found.*\nCheck VK_DRIVER_FILES.*Install/);
});

test('without a loader the JSON names the problem', async () => {
  const { status, stdout } = await info(['--json'], { VULKAN_TS_LOADER: join(tempDir(), 'missing-loader.so') });
  const { works, problem, devices } = JSON.parse(stdout);
  assert.deepEqual([status, works, devices], [1, false, []]);
  assert.match(problem.reason, /missing-loader\.so/);
  assert.match(problem.advice, /Check VULKAN_TS_LOADER.*Install/);
});

test('without a loader it says what to install only once', async () => {
  // Another system's name for the loader is one that cannot be found here.
  const elsewhere = process.platform === 'win32' ? 'linux' : 'win32';
  const program = `const { run } = await import('./src/cli/info.ts');
    Object.defineProperty(process, 'platform', { value: '${elsewhere}' });
    await run([]);`;
  const { stdout } = await runProgram(process.execPath, ['--input-type=module', '-e', program]);
  assert.match(stdout, /Cannot open the Vulkan loader/);
  assert.equal(stdout.match(/Install /g).length, 1);
});
