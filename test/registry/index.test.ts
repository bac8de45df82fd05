import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as registry from 'vulkan-ts/registry';

const { extensionInfo, featureStruct, featureStructs, formatInfo, imageByteSize, resolveExtensions } = registry;
const [V1_0, V1_1, V1_2, V1_3] = [0, 1, 2, 3].map((minor) => (1 << 22) | (minor << 12));

describe('formats', () => {
  test('a plain format has its size, components and typed array', () => {
    assert.deepEqual(formatInfo('r32g32-sfloat'), {
      name: 'r32g32-sfloat',
      value: 103,
      compatibilityClass: '64-bit',
      blockSize: 8,
      blockExtent: { width: 1, height: 1, depth: 1 },
      texelsPerBlock: 1,
      components: ['r', 'g'].map((name) => ({ name, bits: 32, numericFormat: 'sfloat' })),
      aspects: ['color'],
      planes: [],
      typedArray: Float32Array,
      spirvImageFormat: 'Rg32f',
    });
  });

  test('a compressed format has a block and no bit counts', () => {
    const { blockExtent, blockSize, texelsPerBlock, compression, components } = formatInfo('astc-10x6-srgb-block');
    assert.deepEqual(blockExtent, { width: 10, height: 6, depth: 1 });
    assert.deepEqual([blockSize, texelsPerBlock, compression], [16, 60, 'astc-ldr']);
    assert.deepEqual(components[0], { name: 'r', numericFormat: 'srgb' });
  });

  test('depth, stencil and planes are aspects', () => {
    assert.deepEqual(formatInfo('d24-unorm-s8-uint').aspects, ['depth', 'stencil']);
    assert.deepEqual(formatInfo('s8-uint').aspects, ['stencil']);
    const nv12 = formatInfo('g8-b8r8-2plane-420-unorm');
    assert.deepEqual(nv12.aspects, ['plane-0', 'plane-1']);
    assert.deepEqual(nv12.planes[1], { format: 'r8g8-unorm', widthDivisor: 2, heightDivisor: 2 });
    assert.deepEqual(
      nv12.components.map(({ plane }) => plane),
      [0, 1, 1],
    );
  });

  test('the typed array follows the sign, width and packing', () => {
    const expected = {
      'r8g8-snorm': Int8Array,
      'r16-sfloat': Uint16Array,
      'r16g16b16-sscaled': Int16Array,
      'r64-sint': BigInt64Array,
      'r64-sfloat': Float64Array,
      'a2b10g10r10-sint-pack32': Uint32Array,
      'r5g6b5-unorm-pack16': Uint16Array,
      'd32-sfloat': Float32Array,
      'd32-sfloat-s8-uint': Uint8Array,
      'bc6h-sfloat-block': Uint8Array,
    };
    for (const [format, array] of Object.entries(expected)) assert.equal(formatInfo(format).typedArray, array, format);
  });

  test('every block is a whole number of elements, and plain components fill it', () => {
    for (const { name, blockSize, typedArray, components, ...rest } of registry.formatNames().map(formatInfo)) {
      assert.equal(blockSize % typedArray.BYTES_PER_ELEMENT, 0, name);
      if (rest.packed || rest.compression) continue;
      assert.equal(components.reduce((sum, { bits }) => sum + bits, 0) / 8, blockSize, name);
    }
  });

  test('an alias and a number find the same frozen facts', () => {
    const info = formatInfo('g8b8g8r8-422-unorm');
    assert.equal(formatInfo('g8b8g8r8-422-unorm-khr'), info);
    assert.equal(formatInfo(1000156000), info);
    assert.throws(() => info.components.pop(), TypeError);
  });

  test('image sizes round up to blocks and follow the rules for copies', () => {
    assert.equal(imageByteSize('r8g8b8-unorm', { width: 5, height: 3, depth: 2 }), 90);
    assert.equal(imageByteSize('bc1-rgb-unorm-block', { width: 5, height: 1 }), 16);
    assert.equal(imageByteSize('d24-unorm-s8-uint', { width: 10 }, 'depth'), 40);
    assert.equal(imageByteSize('d16-unorm-s8-uint', { width: 10 }), 30);
    assert.equal(imageByteSize('g8-b8r8-2plane-420-unorm', { width: 4, height: 4 }, 'plane-1'), 8);
    assert.equal(imageByteSize('g8-b8r8-2plane-420-unorm', { width: 4, height: 4 }), 24);
  });

  test('bad input is named', () => {
    assert.throws(() => formatInfo('r8g8b8a8_unorm'), /unknown Format 'r8g8b8a8_unorm'; did you mean 'r8g8b8a8-unorm'/);
    assert.throws(() => formatInfo('constructor'), RangeError);
    assert.throws(() => formatInfo('undefined'), /has no texels/);
    assert.throws(() => formatInfo(null), /TypeError: formatInfo: format: expected a string, got null/);
    assert.throws(() => imageByteSize('r8-unorm', { width: 1, height: 0.5 }), /RangeError.*extent\.height/);
    assert.throws(() => imageByteSize('r8-unorm'), /TypeError.*extent\.width/);
    assert.throws(() => imageByteSize('r8-unorm', { width: 1 }, 'depth'), /has no 'depth' aspect, only color/);
  });
});

describe('extensions', () => {
  test('an extension has its level, promotion and alternatives', () => {
    assert.deepEqual(extensionInfo('VK_KHR_synchronization2'), {
      name: 'VK_KHR_synchronization2',
      level: 'device',
      specVersion: 1,
      dependencies: [
        { apiVersion: V1_0, extensions: ['VK_KHR_get_physical_device_properties2'] },
        { apiVersion: V1_1, extensions: [] },
      ],
      coreVersion: V1_3,
      deprecated: false,
      provisional: false,
    });
    assert.equal(extensionInfo('VK_EXT_debug_marker').promotedTo, 'VK_EXT_debug_utils');
    assert.equal(extensionInfo('VK_EXT_debug_report').deprecatedBy, 'VK_EXT_debug_utils');
    assert.equal(extensionInfo('VK_KHR_win32_surface').platform, 'win32');
    assert.equal(extensionInfo('VK_KHR_portability_subset').provisional, true);
    assert.equal(extensionInfo('VK_NV_external_sci_sync'), undefined, 'it belongs to Vulkan SC');
  });

  test('dependencies come first, at their own level, and a version replaces them', () => {
    assert.deepEqual(resolveExtensions(['VK_EXT_shader_object', 'VK_KHR_swapchain'], { apiVersion: V1_3 }), {
      instance: ['VK_KHR_surface'],
      device: ['VK_EXT_shader_object', 'VK_KHR_swapchain'],
      unmet: [],
    });
    assert.deepEqual(resolveExtensions(['VK_EXT_shader_object'], { apiVersion: V1_1 }).device, [
      'VK_KHR_create_renderpass2',
      'VK_KHR_depth_stencil_resolve',
      'VK_KHR_dynamic_rendering',
      'VK_EXT_shader_object',
    ]);
  });

  test('whatever is resolved has one of its alternatives met by what precedes it', () => {
    for (const apiVersion of [V1_0, V1_1, V1_3]) {
      for (const name of registry.extensionNames()) {
        const { instance, device, unmet } = resolveExtensions([name], { apiVersion });
        const all = [...instance, ...device];
        assert.equal(all.includes(name), unmet.length === 0, name);
        for (const [index, extension] of all.entries()) {
          const isMet = (needed) => all.slice(0, index).includes(needed) || instance.includes(needed);
          const ways = extensionInfo(extension).dependencies.filter((way) => way.apiVersion <= apiVersion);
          assert.ok(
            ways.some((way) => way.extensions.every(isMet)),
            `${extension} for ${name}`,
          );
        }
      }
    }
  });

  test('what cannot be enabled comes with its reason and pulls nothing in', () => {
    const available = ['VK_EXT_shader_object', 'VK_KHR_swapchain', 'VK_KHR_surface', 'VK_NEW_thing'];
    const names = ['VK_EXT_shader_object', 'VK_KHR_swapchian', 'VK_NEW_thing'];
    const { instance, device, unmet } = resolveExtensions(names, { apiVersion: V1_2, available });
    assert.deepEqual([instance, device], [[], ['VK_NEW_thing']]);
    assert.deepEqual(
      unmet.map(({ reason }) => reason),
      [
        'VK_EXT_shader_object needs VK_KHR_dynamic_rendering, which is not available, or Vulkan 1.3 (1.2 is in use)',
        "VK_KHR_swapchian is not available; did you mean 'VK_KHR_swapchain'?",
      ],
    );
  });

  test('a lone string or a version such as 1.3 is refused', () => {
    assert.throws(() => resolveExtensions('VK_KHR_surface', { apiVersion: V1_0 }), /names: expected a list/);
    assert.throws(() => resolveExtensions([1], { apiVersion: V1_0 }), /names\[0\]: expected a string/);
    assert.throws(() => resolveExtensions([], { apiVersion: 1.3 }), /apiVersion: expected a packed version/);
  });
});

describe('features', () => {
  const holders = (feature) => featureStructs(feature).map(({ name }) => name.replace('PhysicalDevice', ''));

  test('core comes before KHR, EXT and vendors', () => {
    assert.deepEqual(holders('bufferDeviceAddress'), [
      'Vulkan12Features',
      'BufferDeviceAddressFeatures',
      'BufferDeviceAddressFeaturesEXT',
    ]);
    assert.deepEqual(holders('meshShader'), ['MeshShaderFeaturesEXT', 'MeshShaderFeaturesNV']);
    assert.deepEqual(holders('cooperativeMatrix'), ['CooperativeMatrixFeaturesKHR', 'CooperativeMatrixFeaturesNV']);
    assert.deepEqual(holders('samplerAnisotropy'), ['Features']);
    assert.deepEqual(holders('sType'), []);
  });

  test('a promoted struct keeps its extension and names the struct that it conflicts with', () => {
    assert.deepEqual(featureStruct('PhysicalDeviceDynamicRenderingFeaturesKHR'), {
      name: 'PhysicalDeviceDynamicRenderingFeatures',
      features: ['dynamicRendering'],
      coreVersion: V1_3,
      extensions: ['VK_KHR_dynamic_rendering'],
      supersededBy: 'PhysicalDeviceVulkan13Features',
    });
    assert.equal(featureStruct('PhysicalDeviceVulkan11Features').coreVersion, V1_2);
  });

  test('every feature can be had through a version or a known extension', () => {
    for (const struct of registry.featureNames().flatMap(featureStructs)) {
      assert.ok(struct.coreVersion ?? struct.extensions[0], struct.name);
      assert.ok(struct.extensions.every(extensionInfo), struct.name);
    }
  });
});

describe('SPIR-V', () => {
  test('a capability needs a version, a feature or a property', () => {
    assert.deepEqual(registry.spirvCapabilityRequirements('Shader'), [{ kind: 'version', apiVersion: V1_0 }]);
    assert.deepEqual(registry.spirvCapabilityRequirements('Int64'), [
      { kind: 'feature', struct: 'PhysicalDeviceFeatures', feature: 'shaderInt64', coreVersion: V1_0, extensions: [] },
    ]);
    const [ballot] = registry.spirvCapabilityRequirements('GroupNonUniformBallot');
    assert.deepEqual([ballot.kind, ballot.member, ballot.value], ['property', 'subgroupSupportedOperations', 'ballot']);
    assert.equal(registry.spirvCapabilityRequirements('Kernel'), undefined);
  });

  test('an extension needs a version or a Vulkan extension', () => {
    assert.deepEqual(registry.spirvExtensionRequirements('SPV_KHR_8bit_storage'), [
      { kind: 'version', apiVersion: V1_2 },
      { kind: 'extension', extension: 'VK_KHR_8bit_storage' },
    ]);
    assert.ok(registry.spirvExtensionNames().includes('SPV_KHR_ray_query'));
  });

  test('every feature that a capability names is in the struct that it names', () => {
    for (const need of registry.spirvCapabilityNames().flatMap(registry.spirvCapabilityRequirements)) {
      if (need.kind === 'feature') assert.ok(featureStruct(need.struct).features.includes(need.feature), need.feature);
    }
  });
});
