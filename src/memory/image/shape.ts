import { checkInteger } from '../../checks/index.ts';
import { IMAGE_FLAGS, IMAGE_USAGE, type ImageFacts } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';
import { formatInfo } from '../../registry/index.ts';
import {
  ALLOCATION_OPTIONS,
  type AllocationOptions,
  addFlags,
  listFlags,
  sharingOf,
  toMask,
} from '../placement/index.ts';

/** Describes an image and its memory. */
export interface ImageOptions
  extends AllocationOptions,
    Partial<
      Pick<vk.ImageCreateInfo, 'imageType' | 'tiling' | 'flags' | 'sharingMode' | 'queueFamilyIndices' | 'next'>
    > {
  format: vk.Format;
  width: number;
  /** 1 by default; the width for a cube. */
  height?: number;
  /** Makes it a 3-D image. */
  depth?: number;
  /** Makes it an array. A cube's six faces each count. */
  layers?: number;
  /** Its layers are the faces +X, -X, +Y, -Y, +Z and -Z. */
  cube?: boolean;
  /** `'all'` goes down to one texel. */
  mipLevels?: number | 'all';
  samples?: number;
  /** `'sampled'` by default. The transfer usages are added where the format has them. */
  usage?: vk.ImageUsageFlags;
  /** For error messages and debugging tools. */
  name?: string;
}

export const IMAGE_OPTIONS = [
  ...ALLOCATION_OPTIONS,
  ...([
    'format',
    'width',
    'height',
    'depth',
    'layers',
    'cube',
    'mipLevels',
    'samples',
    'usage',
    'name',
    'imageType',
    'tiling',
    'flags',
    'sharingMode',
    'queueFamilyIndices',
    'next',
  ] satisfies (keyof ImageOptions)[]),
];

/** An image's options, with the defaults filled in and checked against the device. */
export interface ImageShape extends ImageFacts {
  readonly createInfo: vk.ImageCreateInfo;
  readonly usageNames: readonly vk.ImageUsageFlagBits[];
}

function viewTypeOf({ cube, layers }: ImageOptions, imageType: vk.ImageType): vk.ImageViewType {
  if (cube) return (layers ?? 6) > 6 ? 'cube-array' : 'cube';
  if (imageType === '3d') return '3d';
  if (imageType === '1d') return layers === undefined ? '1d' : '1d-array';
  return layers === undefined ? '2d' : '2d-array';
}

function checkGeometry(caller: string, { cube }: ImageOptions, shape: ImageShape): void {
  const {
    extent,
    layers,
    samples,
    mipLevels,
    createInfo: { imageType },
  } = shape;
  const rules: [broken: unknown, rule: string][] = [
    [cube && extent.width !== extent.height, `a cube's faces must be square, not ${extent.width} x ${extent.height}`],
    [cube && layers % 6 !== 0, `a cube's layers must be a multiple of 6, not ${layers}`],
    [cube && imageType !== '2d', 'a cube must be a 2-D image'],
    [imageType === '3d' && layers > 1, 'a 3-D image cannot have layers'],
    [imageType !== '3d' && extent.depth > 1, 'only a 3-D image can have a depth'],
    [imageType === '1d' && extent.height > 1, 'a 1-D image cannot have a height'],
    [
      samples > 1 && (mipLevels > 1 || cube || imageType !== '2d'),
      'a multisampled image must be 2-D, not a cube, with one mip level',
    ],
    [
      shape.flags & (IMAGE_FLAGS['sparse-binding'] | IMAGE_FLAGS.disjoint),
      'flags: a sparse or disjoint image has several bindings; take its memory from allocate()',
    ],
  ];
  for (const [broken, rule] of rules) if (broken) throw new RangeError(`${caller}: ${rule}`);
}

function checkSupport(caller: string, { physicalDevice }: Context, options: ImageOptions, shape: ImageShape): void {
  const { format, imageType = '2d', tiling = 'optimal', usage = 0, flags = 0 } = shape.createInfo;
  // What a DRM modifier supports depends on the chain, which only the caller can put to the driver.
  if (tiling === 'drm-format-modifier-ext') return;
  const answer = vk.attempt(() =>
    physicalDevice.getImageFormatProperties(shape.format.name, imageType, tiling, usage, flags),
  );
  if (!answer.ok) {
    if (answer.error.code !== 'VK_ERROR_FORMAT_NOT_SUPPORTED') throw answer.error;
    const uses = [options.usage ?? 'sampled'].flat().join(', ');
    throw new RangeError(
      `${caller}: this device has no ${imageType} '${format}' images with ${tiling} tiling and usage ${uses}`,
    );
  }
  const { maxExtent, maxArrayLayers, maxMipLevels, sampleCounts } = answer.value;
  for (const side of ['width', 'height', 'depth'] as const)
    checkInteger(`${caller}: ${side}`, shape.extent[side], 1, maxExtent[side]);
  checkInteger(`${caller}: layers`, shape.layers, 1, maxArrayLayers);
  checkInteger(`${caller}: mipLevels`, shape.mipLevels, 1, maxMipLevels);
  if (!(sampleCounts as readonly number[]).includes(shape.samples)) {
    throw new RangeError(
      `${caller}: samples: this device offers ${sampleCounts.join(', ')} for '${format}', not ${shape.samples}`,
    );
  }
}

export function imageShape(caller: string, gpu: Context, options: ImageOptions): ImageShape {
  const { cube, tiling = 'optimal', next } = options;
  if (options.format === undefined)
    throw new TypeError(`${caller}: format is missing; try 'r8g8b8a8-srgb' for a picture`);
  const format = formatInfo(options.format);
  const width = checkInteger(`${caller}: width`, options.width, 1);
  const height = checkInteger(`${caller}: height`, options.height ?? (cube ? width : 1), 1);
  const depth = checkInteger(`${caller}: depth`, options.depth ?? 1, 1);
  const layers = checkInteger(`${caller}: layers`, options.layers ?? (cube ? 6 : 1), 1);
  const samples = checkInteger(`${caller}: samples`, options.samples ?? 1, 1, 64);
  const allLevels = Math.floor(Math.log2(Math.max(width, height, depth))) + 1;
  const mipLevels =
    options.mipLevels === 'all'
      ? allLevels
      : checkInteger(`${caller}: mipLevels`, options.mipLevels ?? 1, 1, allLevels);
  const imageType = options.imageType ?? (options.depth === undefined ? '2d' : '3d');

  const { linearTilingFeatures, optimalTilingFeatures } = gpu.physicalDevice.getFormatProperties(format.name);
  const features = tiling === 'linear' ? linearTilingFeatures : optimalTilingFeatures;
  const asked = options.usage ?? 'sampled';
  const transient = toMask(asked, IMAGE_USAGE) & IMAGE_USAGE['transient-attachment'];
  // Vulkan 1.0 has no transfer features: there, every format that exists can be copied.
  const transfers = (['transfer-src', 'transfer-dst'] as const).filter(
    (name) => !transient && (features.includes(name) || gpu.apiVersion < vk.API_VERSION_1_1),
  );
  const usage = addFlags<vk.ImageUsageFlagBits>(`${caller}: usage`, asked, transfers);
  const flags = addFlags<vk.ImageCreateFlagBits>(
    `${caller}: flags`,
    options.flags ?? [],
    cube ? ['cube-compatible'] : [],
  );
  const extent = Object.freeze({ width, height, depth });
  const shape: ImageShape = {
    createInfo: {
      imageType,
      format: format.name,
      extent,
      mipLevels,
      arrayLayers: layers,
      samples: samples as vk.ImageCreateInfo['samples'],
      tiling,
      usage,
      flags,
      // Sharing can cost an image its compression.
      ...sharingOf(gpu, options, 'exclusive'),
      next,
    },
    format,
    features,
    extent,
    layers,
    mipLevels,
    samples,
    usage: toMask(usage, IMAGE_USAGE),
    usageNames: listFlags(usage, IMAGE_USAGE),
    flags: toMask(flags, IMAGE_FLAGS),
    viewType: viewTypeOf(options, imageType),
    aspects: format.planes.length > 0 ? ['color'] : format.aspects,
  };
  checkGeometry(caller, options, shape);
  checkSupport(caller, gpu, options, shape);
  return shape;
}
