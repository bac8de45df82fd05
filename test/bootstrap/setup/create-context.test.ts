import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, test } from 'node:test';
import * as vk from 'vulkan-ts';
import {
  createContext,
  getSystemInfo,
  headlessSurface,
  NoDeviceError,
  selectDevice,
  setUpInstance,
  suitableDevices,
} from 'vulkan-ts/bootstrap';
import { chained, gpus, useMock } from '../../mock/index.ts';
import { failEachCall, fakeWindow, withEnv } from '../helpers.ts';

const mock = useMock();
beforeEach(() => mock.reset());
afterEach(() => assert.deepEqual([mock.faults(), mock.live()], [[], []]));

const VALIDATION = 'VK_LAYER_KHRONOS_validation';
const instanceInfo = () => mock.lastCall('vkCreateInstance').args.pCreateInfo;
const deviceInfo = () => mock.lastCall('vkCreateDevice').args.pCreateInfo;
const deviceChain = () =>
  (deviceInfo().pNext ?? []).map((struct) => struct.$type.replace('VkPhysicalDevice', '')).sort();

function chosen(options) {
  using gpu = createContext(options);
  return gpu.properties.deviceName.split(' ')[1];
}

function reasons(options) {
  try {
    createContext(options).destroy();
  } catch (error) {
    if (error instanceof NoDeviceError) return error.rejected.map((device) => device.reasons);
    throw error;
  }
  return assert.fail('a device was found');
}

describe('instance', () => {
  test('the system lists its version, extensions, and layers with theirs', () => {
    const layers = [{ name: VALIDATION, extensions: ['VK_EXT_layer_settings'] }];
    mock.reset({ apiVersion: vk.API_VERSION_1_2, instanceExtensions: ['VK_KHR_surface'], layers });
    const system = getSystemInfo();
    assert.deepEqual([system.apiVersion, system.extensions], [vk.API_VERSION_1_2, ['VK_KHR_surface']]);
    assert.deepEqual(
      system.layers.map(({ name, extensions }) => ({ name, extensions })),
      layers,
    );
    assert.ok(system.hasValidation);
  });

  test('names and versions reach the driver', () => {
    using _ = setUpInstance({
      applicationName: 'Café',
      applicationVersion: '2.1.7',
      engineName: 'e',
      engineVersion: 9,
    });
    const { pApplicationName, applicationVersion, pEngineName, engineVersion } = instanceInfo().pApplicationInfo;
    assert.deepEqual([pApplicationName, applicationVersion, pEngineName, engineVersion], ['Café', 0x801007, 'e', 9]);
  });

  test('apiVersion is required unless minApiVersion lets it fall', () => {
    mock.reset({ apiVersion: vk.makeApiVersion(0, 1, 2, 190) });
    assert.throws(() => createContext({ apiVersion: '1.3' }), /Vulkan 1\.3 is required.*version 1\.2\.190/);
    using gpu = createContext({ apiVersion: '1.3', minApiVersion: '1.1' });
    assert.deepEqual(
      [gpu.apiVersion, instanceInfo().pApplicationInfo.apiVersion],
      [vk.API_VERSION_1_2, vk.API_VERSION_1_2],
    );
  });

  test('optional layers and extensions are enabled exactly when they are present', () => {
    mock.reset({ layers: [{ name: 'VK_LAYER_A', extensions: ['VK_EXT_of_the_layer'] }, 'VK_LAYER_B'] });
    using gpu = createContext({
      optionalLayers: ['VK_LAYER_A', 'VK_LAYER_C'],
      optionalExtensions: ['VK_EXT_of_the_layer', 'VK_KHR_get_surface_capabilities2', 'VK_KHR_display'],
    });
    assert.deepEqual([[...gpu.layers], instanceInfo().ppEnabledLayerNames], [['VK_LAYER_A'], ['VK_LAYER_A']]);
    for (const name of ['VK_EXT_of_the_layer', 'VK_KHR_get_surface_capabilities2', 'VK_KHR_surface']) {
      assert.ok(gpu.extensions.has(name) && instanceInfo().ppEnabledExtensionNames.includes(name), name);
    }
    assert.ok(!gpu.extensions.has('VK_KHR_display'));
  });

  test('missing layers and instance extensions are named', () => {
    mock.reset({ layers: ['VK_LAYER_MESA_overlay'] });
    assert.throws(() => createContext({ layers: ['VK_LAYER_MESA_overlya'] }), /did you mean 'VK_LAYER_MESA_overlay'/);
    assert.throws(() => createContext({ extensions: ['VK_KHR_display'] }), /lacks the extension VK_KHR_display/);
    assert.throws(() => createContext({ validation: true }), /KHRONOS_validation is not installed.*Install/);
    using gpu = createContext({ validation: 'if-present' });
    assert.equal(gpu.layers.size, 0);
  });

  test('surface extensions are added unless the instance is headless', () => {
    mock.reset({ instanceExtensions: ['VK_KHR_surface', 'VK_KHR_xcb_surface', 'VK_KHR_wayland_surface'] });
    using windowed = setUpInstance();
    using headless = setUpInstance({ headless: true });
    assert.deepEqual([windowed.extensions.size, headless.extensions.size], [3, 0]);
  });

  test('a layer without validation features gets its checks as settings, beside typed ones', () => {
    mock.reset({ layers: [{ name: VALIDATION, extensions: ['VK_EXT_layer_settings'] }, 'VK_LAYER_OLD'] });
    const layerSettings = { [VALIDATION]: { size: 4, offset: -1, scale: 0.5, big: 1n, names: ['a', 'b'] } };
    setUpInstance({ validation: { synchronization: true }, layerSettings }).destroy();
    const { pSettings } = chained(instanceInfo(), 'VkLayerSettingsCreateInfoEXT');
    const type = (name) => mock.constants[`VK_LAYER_SETTING_TYPE_${name}_EXT`];
    assert.deepEqual(
      pSettings.map((setting) => [setting.pSettingName, setting.type, setting.valueCount]),
      [
        ['validate_sync', type('BOOL32'), 1],
        ['syncval_shader_accesses_heuristic', type('BOOL32'), 1],
        ['size', type('UINT32'), 1],
        ['offset', type('INT32'), 1],
        ['scale', type('FLOAT32'), 1],
        ['big', type('UINT64'), 1],
        ['names', type('STRING'), 2],
      ],
    );
    const unheard = { layers: ['VK_LAYER_OLD'], layerSettings: { VK_LAYER_OLD: { fast: true } } };
    assert.throws(() => setUpInstance(unheard), /VK_LAYER_OLD takes no settings/);
  });

  test('MoltenVK gets portability enumeration, the subset with its features, and 1.3 features as extensions', () => {
    mock.reset(gpus.moltenVK());
    using gpu = createContext({ surface: 'later' });
    for (const name of ['VK_KHR_portability_subset', 'VK_EXT_metal_surface', 'VK_KHR_dynamic_rendering']) {
      assert.ok(gpu.extensions.has(name), name);
    }
    const subset = chained(deviceInfo(), 'VkPhysicalDevicePortabilitySubsetFeaturesKHR');
    assert.deepEqual([subset.events, subset.triangleFans], [1, 0]);
    assert.deepEqual(deviceChain(), [
      'DynamicRenderingFeatures',
      'PortabilitySubsetFeaturesKHR',
      'Synchronization2Features',
      'Vulkan12Features',
    ]);
  });
});

describe('selection', () => {
  beforeEach(() => mock.reset({ gpus: [gpus.cpu(), gpus.integrated(), gpus.discrete()] }));

  test('suitable devices come discrete first, whatever the order of the driver', () => {
    using setup = setUpInstance();
    assert.deepEqual(
      suitableDevices(setup).map(({ index }) => index),
      [2, 1, 0],
    );
    assert.deepEqual(
      suitableDevices(setup, { features: { geometryShader: true } }).map(({ index }) => index),
      [2, 1],
    );
    assert.deepEqual(suitableDevices(setup, { deviceName: 'none' }), []);
    assert.equal(selectDevice(setup).name, 'Mock Discrete GPU');
  });

  test('name, type, memory and score each steer the choice', () => {
    assert.equal(chosen({ deviceName: 'INTEGR' }), 'Integrated');
    assert.equal(chosen({ deviceName: /cpu/gi }), 'CPU');
    assert.equal(chosen({ deviceType: ['cpu', 'integrated-gpu'] }), 'Integrated');
    assert.equal(chosen({ preferType: 'cpu' }), 'CPU');
    assert.equal(chosen({ preferType: 'virtual-gpu' }), 'Discrete');
    assert.equal(chosen({ minMemory: 10 * 2 ** 30 }), 'Integrated');
    assert.equal(chosen({ score: ({ index }) => -index }), 'CPU');
    assert.equal(chosen({ score: ({ index }) => index < 2 && 0 }), 'Integrated');
  });

  test('version, queues and presentation each rule devices out', () => {
    for (const options of [
      { minApiVersion: '1.4' },
      { transferQueue: 'dedicated' },
      { computeQueue: 'separate' },
      { queueFlags: 'sparse-binding' },
    ]) {
      assert.equal(chosen({ preferType: 'cpu', ...options }), 'Discrete');
    }
    mock.updateGpu(2, { queueFamilies: [{ flags: ['graphics', 'compute'], present: false }] });
    assert.equal(chosen({ surface: headlessSurface() }), 'Integrated');
    assert.equal(chosen({ surface: 'later' }), 'Discrete');
    mock.updateGpu(2, { extensions: [] });
    assert.equal(chosen({ surface: 'later' }), 'Integrated');
  });

  test('VULKAN_TS_DEVICE overrides preferences, but not requirements', () => {
    const under = (value, body) => withEnv({ VULKAN_TS_DEVICE: value }, body);
    for (const value of ['1', 'integrated', 'Integrated-GPU', 'mock integ']) {
      assert.equal(
        under(value, () => chosen({ deviceName: 'discrete', score: () => false })),
        'Integrated',
      );
    }
    const other = ['does not match VULKAN_TS_DEVICE=cpu'];
    assert.deepEqual(
      under('cpu', () => reasons({ features: { geometryShader: true } })),
      [['lacks the feature geometryShader'], other, other],
    );
  });

  test('when none fits, the error lists each device with every reason', () => {
    mock.reset(gpus.laptop());
    const options = {
      minApiVersion: '1.4',
      minMemory: 10 * 2 ** 30,
      extensions: ['VK_KHR_ray_query'],
      features: { shaderObject: true, sparseBinding: true },
      transferQueue: 'dedicated',
    };
    const message = `createContext: no device is suitable
  0: Mock Integrated GPU
    - has Vulkan 1.3, below 1.4
    - lacks the extension VK_KHR_ray_query
    - lacks the feature shaderObject, which comes with VK_EXT_shader_object
    - lacks the feature sparseBinding
    - has no dedicated transfer queue
  1: Mock Discrete GPU
    - has 8 GiB of device memory, below 10 GiB
    - lacks the extension VK_KHR_ray_query
    - lacks the feature sparseBinding`;
    assert.throws(() => createContext(options), { name: 'NoDeviceError', message });
  });

  test('a device is not blamed for the version of the instance', () => {
    using setup = setUpInstance({ apiVersion: '1.1' });
    assert.throws(
      () => selectDevice(setup, { minApiVersion: '1.3' }),
      /is held by the instance to Vulkan 1\.1, below 1\.3/,
    );
  });

  test('no device and no driver each say what to install', () => {
    mock.reset({ gpus: [] });
    assert.throws(() => createContext(), /found no device.*Install/);
    mock.result('vkCreateInstance', 'VK_ERROR_INCOMPATIBLE_DRIVER');
    assert.throws(() => createContext(), {
      code: 'VK_ERROR_INCOMPATIBLE_DRIVER',
      message: /no Vulkan driver.*Install/,
    });
  });
});

describe('features and extensions', () => {
  const RAYS = ['VK_KHR_ray_query', 'VK_KHR_acceleration_structure', 'VK_KHR_deferred_host_operations'];

  test('an optional extension or feature that is present is enabled, and the context says which', () => {
    using gpu = createContext({
      defaults: false,
      optionalExtensions: ['VK_EXT_memory_budget', 'VK_KHR_ray_query', 'VK_KHR_maintenance99', 'VK_ACME_teleporter'],
      optionalFeatures: { shaderObject: true, wideLines: true, rayQuery: true, sparseBinding: true },
    });
    assert.deepEqual(deviceInfo().ppEnabledExtensionNames, ['VK_EXT_memory_budget', 'VK_EXT_shader_object']);
    assert.deepEqual(gpu.features, { shaderObject: true, wideLines: true });
    assert.deepEqual([deviceInfo().pEnabledFeatures.wideLines, deviceChain()], [1, ['ShaderObjectFeaturesEXT']]);
    assert.deepEqual(
      [gpu.extensions.has('VK_EXT_memory_budget'), gpu.extensions.has('VK_KHR_ray_query')],
      [true, false],
    );
  });

  test("a feature brings its extension's dependencies, and is not enabled without them", () => {
    mock.reset({ gpus: [gpus.discrete({ extensions: RAYS, features: { rayQuery: true } })] });
    createContext({ features: { rayQuery: true } }).destroy();
    assert.deepEqual(deviceInfo().ppEnabledExtensionNames.toSorted(), RAYS.toSorted());
    mock.updateGpu(0, { extensions: RAYS.slice(0, 2) });
    createContext({ optionalFeatures: { rayQuery: true } }).destroy();
    assert.deepEqual(deviceInfo().ppEnabledExtensionNames ?? [], []);
    assert.match(reasons({ extensions: ['VK_KHR_ray_query'] })[0][0], /VK_KHR_deferred_host_operations/);
    assert.match(reasons({ features: { rayQuery: true } })[0][0], /VK_KHR_deferred_host_operations/);
  });

  test('a device extension brings the instance extensions that it depends on', () => {
    using _ = createContext({ extensions: ['VK_KHR_swapchain'] });
    assert.ok(instanceInfo().ppEnabledExtensionNames.includes('VK_KHR_surface'));
  });

  test("a named older struct goes into the version's struct, which Vulkan forbids beside it", () => {
    using gpu = createContext({
      features: { PhysicalDeviceMultiviewFeaturesKHR: { multiview: true }, shaderDrawParameters: true },
    });
    assert.deepEqual(deviceChain(), ['Vulkan11Features', 'Vulkan12Features', 'Vulkan13Features']);
    assert.ok(gpu.hasFeature('multiview', 'PhysicalDeviceMultiviewFeatures') && !gpu.hasFeature('shaderInt64'));
  });

  test('EXT comes before a vendor unless the struct is named', () => {
    const extensions = ['VK_NV_mesh_shader', 'VK_EXT_mesh_shader'];
    mock.reset({ gpus: [gpus.discrete({ extensions, features: { meshShader: true } })] });
    using plain = createContext({ features: { meshShader: true } });
    assert.deepEqual(deviceInfo().ppEnabledExtensionNames, ['VK_EXT_mesh_shader']);
    using _ = createContext({ features: { PhysicalDeviceMeshShaderFeaturesNV: { meshShader: true } } });
    assert.deepEqual(deviceInfo().ppEnabledExtensionNames, ['VK_NV_mesh_shader']);
    assert.equal(plain.hasFeature('meshShader', 'PhysicalDeviceMeshShaderFeaturesNV'), false);
  });

  test('false turns off a default, and a default never falls back to a different extension', () => {
    using off = createContext({ features: { bufferDeviceAddress: false } });
    assert.deepEqual([off.features.bufferDeviceAddress, off.features.timelineSemaphore], [undefined, true]);
    mock.updateGpu(0, { extensions: ['VK_EXT_buffer_device_address'] });
    using old = createContext({ apiVersion: '1.1' });
    assert.equal(old.features.bufferDeviceAddress, undefined);
  });

  test('bad options name their cause, with a suggestion where there is one', () => {
    for (const [options, message] of [
      [{ features: { shaderObjects: true } }, /features: unknown feature 'shaderObjects'; did you mean 'shaderObject'/],
      [{ optionalFeatures: { samplerAnistropy: true } }, /did you mean 'samplerAnisotropy'/],
      [{ features: { PhysicalDeviceVulkan13Feature: {} } }, /did you mean 'PhysicalDeviceVulkan13Features'/],
      [{ features: { PhysicalDeviceVulkan13Features: { synchronisation2: true } } }, /did you mean 'synchronization2'/],
      [{ features: { VK_EXT_shader_object: true } }, /belongs in extensions/],
      [{ features: { constructor: true } }, /unknown feature 'constructor'/],
      [{ features: { shaderObject: 'yes' } }, /features\.shaderObject: expected true or false/],
      [{ features: ['shaderObject'] }, /features: expected an object/],
      [{ extensions: ['VK_KHR_swap_chain'] }, /unknown extension 'VK_KHR_swap_chain'; did you mean 'VK_KHR_swapchain'/],
      [{ optionalExtensions: ['VK_EXT_debug_util'] }, /did you mean 'VK_EXT_debug_utils'/],
      [{ extensions: 'VK_KHR_swapchain' }, /extensions: expected an array of strings/],
      [{ feature: {} }, /unknown option 'feature'; did you mean 'features'/],
      [{ apiVersion: 1.3 }, /apiVersion: expected a version such as '1\.3'/],
      [{ apiVersion: '1.1', minApiVersion: '1.2' }, /minApiVersion 1\.2 is above apiVersion 1\.1/],
      [{ deviceType: 'discrete' }, /did you mean 'discrete-gpu'/],
      [{ validation: { synchronisation: true } }, /did you mean 'synchronization'/],
      [{ score: () => undefined }, /score: expected it to return a number or false/],
      [{ window: {} }, /window: expected an object with instanceExtensions and createSurface/],
      [{ deviceNext: { PhysicalDeviceVulkan12Features: {} } }, /features belong in the features option/],
      [{ queues: [{ family: 3 }] }, /queues\[0\]\.family: the device has no queue family 3/],
      [{ queues: [{ family: 'transfer', count: 3 }] }, /3 queues are asked of family 1, which has 2/],
      [{ queues: [{ family: 0, priorities: [2] }] }, /numbers from 0 to 1/],
      [{ queues: [] }, /at least one request/],
      [null, /expected an options object/],
    ]) {
      assert.throws(() => createContext(options), message);
    }
  });
});

describe('queues', () => {
  test('each family gets one queue, and a request gets the one with the fewest other abilities', () => {
    using gpu = createContext({ surface: headlessSurface() });
    const { queues } = gpu;
    const created = deviceInfo().pQueueCreateInfos.map((info) => [info.queueFamilyIndex, info.queueCount]);
    assert.deepEqual(created, [
      [0, 1],
      [1, 1],
      [2, 1],
    ]);
    const found = [
      queues.get('graphics'),
      queues.get('transfer'),
      queues.get(['compute', 'transfer']),
      queues.present(),
    ];
    assert.deepEqual(
      found.map(({ family }) => family),
      [0, 1, 2, 0],
    );
    assert.equal(queues.dedicated('transfer'), found[1]);
    assert.equal(queues.separate('compute'), found[2]);
    assert.equal(found[2].queue, gpu.device.getQueue(2, 0));
    assert.deepEqual(
      [0, 1, 2].map((family) => queues.presents(family)),
      [true, false, true],
    );
    assert.throws(() => queues.presents(3), /there is no family 3/);
    assert.throws(() => queues.get('video-decode-khr'), /no queue of this device supports video-decode-khr/);
    assert.throws(() => queues.get('transfers'), /did you mean 'transfer'/);
  });

  test('compute implies transfer, and a shared family is separate without being dedicated', () => {
    mock.updateGpu(0, {
      queueFamilies: [{ flags: ['graphics', 'compute'] }, { flags: ['compute', 'sparse-binding'] }],
    });
    using gpu = createContext({ transferQueue: 'separate' });
    assert.deepEqual([gpu.queues.get('transfer').family, gpu.queues.separate('transfer').family], [1, 1]);
    assert.equal(gpu.queues.dedicated('transfer'), undefined);
  });

  test('an integrated GPU answers every request with its one queue', () => {
    mock.reset({ gpus: [gpus.integrated()] });
    using gpu = createContext({ queues: [{ family: 'graphics' }, { family: 'transfer' }] });
    assert.deepEqual([gpu.queues.all.length, gpu.queues.separate('compute')], [1, undefined]);
    assert.equal(gpu.queues.get('transfer'), gpu.queues.main);
  });

  test('custom counts and priorities create those queues and no others', () => {
    const queues = (families) => [
      { family: 'compute', priorities: [1, 0.25] },
      { family: 1, count: families[1].queueCount },
    ];
    using gpu = createContext({ queues });
    const created = deviceInfo().pQueueCreateInfos.map((info) => [info.queueFamilyIndex, [...info.pQueuePriorities]]);
    assert.deepEqual(created, [
      [2, [1, 0.25]],
      [1, [1, 1]],
    ]);
    assert.equal(gpu.queues.get('compute', 1).queue, gpu.device.getQueue(2, 1));
    assert.equal(gpu.queues.main.family, 2);
    assert.throws(() => gpu.queues.get('compute', 2), /beyond the 2 created/);
  });
});

test('whichever call fails during set-up, nothing is left behind', async () => {
  const commands = [
    'vkCreateInstance',
    'vkCreateDebugUtilsMessengerEXT',
    'vkCreateHeadlessSurfaceEXT',
    'vkEnumeratePhysicalDevices',
    'vkEnumerateDeviceExtensionProperties',
    'vkGetPhysicalDeviceSurfaceSupportKHR',
    'vkGetPhysicalDeviceSurfaceFormatsKHR',
    'vkCreateDevice',
  ];
  const window = fakeWindow(headlessSurface(), 8, 8);
  const scenario = () => createContext({ window, onMessage() {} }).destroy();
  const counts = await failEachCall(mock, commands, scenario, (error, call) => {
    assert.equal(error?.code, 'VK_ERROR_OUT_OF_HOST_MEMORY', call);
    assert.deepEqual([mock.live(), window.releases.size], [[], 0], call);
  });
  assert.ok(Object.values(counts).every((count) => count > 0));
});
