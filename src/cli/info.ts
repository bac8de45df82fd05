import { getSystemInfo, type SystemInfo, setUpInstance, suitableDevices } from '../bootstrap/index.ts';
import { installAdvice } from '../bootstrap/setup/advice.ts';
import { listPhysicalDevices } from '../bootstrap/setup/selection.ts';
import { formatBytes } from '../bootstrap/setup/suitability.ts';
import { VALIDATION_LAYER } from '../bootstrap/setup/system.ts';
import * as vk from '../index.ts';
import { didYouMean } from '../runtime/suggest.ts';
import { builtInCompiler } from '../shader/compiler/built-in.ts';

const USAGE = `Usage: vulkan-ts info [--json]

Describes the Vulkan loader, layers and devices. If Vulkan does not work, says why and exits with 1.

  --json  Print it all as JSON, with each device's extensions, features and limits`;

type DeviceReport = ReturnType<typeof describeDevice>;

/** What `--json` prints. Its keys are promised. */
interface Report {
  works: boolean;
  problem?: { reason: string; advice: string };
  binding: { headerVersion: string; backend?: string };
  /** The built-in GLSL compiler. `notice` says why it is not the current one. */
  compiler: { version: string; notice?: string };
  apiVersion?: string;
  extensions: readonly string[];
  layers: { name: string; description: string; specVersion: string; extensions: readonly string[] }[];
  devices: DeviceReport[];
  /** The index of the device that `createContext()` picks. */
  defaultDevice?: number;
}

function dotted(version: number): string {
  return [vk.apiVersionMajor, vk.apiVersionMinor, vk.apiVersionPatch].map((part) => part(version)).join('.');
}

function describeDevice(device: vk.PhysicalDevice, index: number, instanceVersion: number) {
  const { deviceName, deviceType, apiVersion, driverVersion, vendorID, deviceID, limits } = device.getProperties();
  const extensions = device.enumerateDeviceExtensionProperties(null).map(({ extensionName }) => extensionName);
  const version = Math.min(apiVersion, instanceVersion);
  const namesDriver =
    version >= vk.API_VERSION_1_2 || (version >= vk.API_VERSION_1_1 && extensions.includes('VK_KHR_driver_properties'));
  const driver = namesDriver
    ? device.getProperties2(['PhysicalDeviceDriverProperties']).next.PhysicalDeviceDriverProperties
    : undefined;
  const { memoryHeaps, memoryTypes } = device.getMemoryProperties();
  return {
    index,
    name: deviceName,
    type: deviceType,
    apiVersion: dotted(apiVersion),
    vendorID,
    deviceID,
    driverName: driver?.driverName,
    driverInfo: driver?.driverInfo,
    driverVersion,
    queueFamilies: device.getQueueFamilyProperties(),
    memoryHeaps,
    memoryTypes,
    extensions: extensions.sort(),
    features: device.getFeatures(),
    limits,
  };
}

function addSystem(report: Report, system: SystemInfo): void {
  report.binding.backend = vk.backend();
  report.apiVersion = dotted(system.apiVersion);
  report.extensions = [...system.extensions].sort();
  report.layers = system.layers.map((layer) => ({ ...layer, specVersion: dotted(layer.specVersion) }));
}

function addDevices(report: Report): void {
  const setup = setUpInstance({ applicationName: 'vulkan-ts info', minApiVersion: '1.0', headless: true });
  try {
    const devices = listPhysicalDevices(setup.instance);
    if (devices.length === 0) throw new Error('the Vulkan drivers found no device');
    report.devices = devices.map((device, index) => describeDevice(device, index, setup.apiVersion));
    report.works = true;
    report.defaultDevice = suitableDevices(setup, { minApiVersion: '1.1' })[0]?.index;
  } finally {
    setup.destroy();
  }
}

function createReport(): Report {
  const binding = { headerVersion: dotted(vk.HEADER_VERSION_COMPLETE) };
  const { version, notice } = builtInCompiler();
  const report: Report = {
    works: false,
    binding,
    compiler: { version, notice },
    extensions: [],
    layers: [],
    devices: [],
  };
  try {
    addSystem(report, getSystemInfo());
    addDevices(report);
  } catch (error) {
    const advice = installAdvice(report.apiVersion === undefined ? 'loader' : 'driver');
    // The binding's own messages end in advice too, worded differently.
    const reason = (error as Error).message.replace(advice, '').replace(/^setUpInstance: |(?<=\.) Install .*$/g, '');
    report.problem = { reason: reason.trim(), advice };
  }
  return report;
}

function deviceLines(device: DeviceReport, isDefault: boolean): string[] {
  const hex = (id: number) => `0x${id.toString(16).padStart(4, '0')}`;
  const flags = (names: readonly unknown[]) => names.join(', ') || 'no flags';
  const driver = [device.driverName, device.driverInfo].filter(Boolean).join(', ') || hex(device.driverVersion);
  const row = (label: string, text: string) => `  ${label.padEnd(16)}${text}`;
  return [
    '',
    `Device ${device.index}: ${device.name}${isDefault ? ' (default)' : ''}`,
    row('Type', `${device.type}, vendor ${hex(device.vendorID)}, device ${hex(device.deviceID)}`),
    row('Vulkan', `${device.apiVersion}, with ${device.extensions.length} extensions`),
    row('Driver', driver),
    ...device.queueFamilies.map(({ queueCount, queueFlags }, index) =>
      row(`Queue family ${index}`, `${queueCount} ${queueCount === 1 ? 'queue' : 'queues'}: ${flags(queueFlags)}`),
    ),
    ...device.memoryHeaps.flatMap((heap, index) => [
      row(`Heap ${index}`, `${formatBytes(heap.size)}: ${flags(heap.flags)}`),
      ...device.memoryTypes.flatMap(({ heapIndex, propertyFlags }, type) =>
        heapIndex === index ? [row(`  Type ${type}`, flags(propertyFlags))] : [],
      ),
    ]),
  ];
}

function reportLines(report: Report): string[] {
  const { binding, compiler, apiVersion, extensions, layers, devices, problem } = report;
  const lines = [`Binding: Vulkan ${binding.headerVersion}${binding.backend ? `, ${binding.backend} backend` : ''}`];
  lines.push(`Shaders: ${compiler.version} is built in${compiler.notice ? `; ${compiler.notice}` : ''}`);
  if (apiVersion !== undefined) {
    lines.push(`Loader:  Vulkan ${apiVersion}, with ${extensions.length} instance extensions`);
    lines.push(layers.length > 0 ? 'Layers:' : 'Layers:  none');
    lines.push(...layers.map(({ name, specVersion, description }) => `  ${name} ${specVersion}: ${description}`));
  }
  lines.push(...devices.flatMap((device) => deviceLines(device, device.index === report.defaultDevice)));
  if (problem) lines.push('', `Vulkan does not work here: ${problem.reason}`, problem.advice);
  else if (!layers.some(({ name }) => name === VALIDATION_LAYER)) {
    lines.push('', `The validation layer, which explains mistakes, is missing. ${installAdvice('validation')}`);
  }
  return lines;
}

/** `vulkan-ts info [--json]`. */
export async function run(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(USAGE);
    return 0;
  }
  const unknown = args.find((arg) => arg !== '--json');
  if (unknown !== undefined) throw new Error(`info: unknown argument '${unknown}'${didYouMean(unknown, ['--json'])}`);
  const report = createReport();
  // JSON has no 64-bit integers.
  const plain = (_key: string, value: unknown) => (typeof value === 'bigint' ? String(value) : value);
  console.log(args.includes('--json') ? JSON.stringify(report, plain, 2) : reportLines(report).join('\n'));
  return report.works ? 0 : 1;
}
