import { checkKind, didYouMean, isObject } from '../checks/index.ts';
import * as vk from '../index.ts';
import {
  extensionInfo,
  type FeatureName,
  type FeatureStruct,
  type FeatureStructName,
  featureNames,
  featureStruct,
  featureStructs,
} from '../registry/index.ts';
import type { ExtensionSet } from './extensions.ts';
import { formatVersion } from './version.ts';

type FeatureFlags = { readonly [name in FeatureName]?: boolean };

/**
 * Features by their own names, `{ shaderObject: true }`. Where several structs have the name, core comes before KHR,
 * EXT and vendors; to choose, name the struct: `{ PhysicalDeviceMeshShaderFeaturesNV: { meshShader: true } }`.
 */
export type Features = FeatureFlags & { readonly [struct in FeatureStructName]?: FeatureFlags };

/** Enabled features by their own names. */
export type EnabledFeatures = { readonly [name in FeatureName]?: true };

/** Enabled features by the struct that enables them. */
export type FeatureChain = { readonly [struct in FeatureStructName]?: EnabledFeatures };

export interface FeatureRequest {
  readonly name: FeatureName;
  /** The structs that may provide it, best first. */
  readonly structs: readonly FeatureStruct[];
  readonly wanted: boolean;
}

/** What the toolkit and today's shader compilers lean on. None of them slows a program that does not use it. */
const DEFAULT_FEATURES: readonly FeatureName[] = [
  'synchronization2',
  'dynamicRendering',
  'timelineSemaphore',
  'bufferDeviceAddress',
  'scalarBlockLayout',
  'hostQueryReset',
  'maintenance4',
  'samplerAnisotropy',
  'multiDrawIndirect',
  'drawIndirectFirstInstance',
  'shaderDemoteToHelperInvocation',
  'shaderTerminateInvocation',
];

/** Extensions with no feature struct of their own, which a version's struct has to agree with once it is chained. */
const IMPLIED_FEATURES: Record<string, readonly FeatureName[]> = {
  VK_KHR_shader_draw_parameters: ['shaderDrawParameters'],
  VK_KHR_draw_indirect_count: ['drawIndirectCount'],
  VK_KHR_sampler_mirror_clamp_to_edge: ['samplerMirrorClampToEdge'],
  VK_EXT_descriptor_indexing: ['descriptorIndexing'],
  VK_EXT_sampler_filter_minmax: ['samplerFilterMinmax'],
  VK_EXT_shader_viewport_index_layer: ['shaderOutputViewportIndex', 'shaderOutputLayer'],
  VK_KHR_push_descriptor: ['pushDescriptor'],
};

/** Features that Vulkan forbids without another. Only the specification's prose has these rules, not the registry. */
const PREREQUISITES: { readonly [name in FeatureName]?: FeatureName } = {
  robustBufferAccess2: 'robustBufferAccess',
  variablePointers: 'variablePointersStorageBuffer',
  multiviewGeometryShader: 'multiview',
  multiviewTessellationShader: 'multiview',
  multiviewMeshShader: 'multiview',
  primitiveFragmentShadingRateMeshShader: 'primitiveFragmentShadingRate',
  rayTracingPipelineShaderGroupHandleCaptureReplayMixed: 'rayTracingPipelineShaderGroupHandleCaptureReplay',
  sparseImageInt64Atomics: 'shaderImageInt64Atomics',
  sparseImageFloat32Atomics: 'shaderImageFloat32Atomics',
  sparseImageFloat32AtomicAdd: 'shaderImageFloat32AtomicAdd',
  sparseImageFloat32AtomicMinMax: 'shaderImageFloat32AtomicMinMax',
};

/** The same for a version's struct and for each older struct that it gathers. */
function familyOf(struct: FeatureStruct): FeatureStructName {
  return struct.supersededBy ?? struct.name;
}

function sameFeature(name: FeatureName, struct: FeatureStruct): FeatureStruct[] {
  return featureStructs(name).filter((other) => familyOf(other) === familyOf(struct));
}

function unknownFeature(path: string, name: string): RangeError {
  const structs = () => new Set(featureNames().flatMap((known) => featureStructs(known).map((struct) => struct.name)));
  const hint = extensionInfo(name)
    ? '; that is an extension, and belongs in extensions'
    : didYouMean(name, /^(Vk)?PhysicalDevice/.test(name) ? structs() : featureNames());
  return new RangeError(`${path}: unknown feature '${name}'${hint}`);
}

export function parseFeatures(path: string, features: Features = {}): FeatureRequest[] {
  const requests: FeatureRequest[] = [];
  const add = (at: string, name: string, structs: readonly FeatureStruct[], wanted: unknown) => {
    if (wanted === undefined) return;
    checkKind(`${at}.${name}`, wanted, 'boolean');
    requests.push({ name: name as FeatureName, structs, wanted: wanted === true });
  };
  for (const [key, value] of Object.entries(features)) {
    const struct = featureStruct(key);
    if (!struct) {
      if (featureStructs(key).length === 0) throw unknownFeature(path, key);
      add(path, key, featureStructs(key), value);
    } else if (value !== undefined) {
      checkKind(`${path}.${key}`, value, 'object');
      for (const [name, wanted] of Object.entries(isObject(value) ? value : {}) as [FeatureName, unknown][]) {
        if (!struct.features.includes(name)) {
          throw new RangeError(`${path}.${key}: unknown feature '${name}'${didYouMean(name, struct.features)}`);
        }
        add(`${path}.${key}`, name, sameFeature(name, struct), wanted);
      }
    }
  }
  return requests;
}

function requestsFor(names: readonly FeatureName[]): FeatureRequest[] {
  return names.map((name) => ({ name, structs: sameFeature(name, featureStructs(name)[0]), wanted: true }));
}

export function defaultFeatures(): FeatureRequest[] {
  return requestsFor(DEFAULT_FEATURES);
}

export function impliedFeatures(extensions: Iterable<string>): FeatureRequest[] {
  return requestsFor([...extensions].flatMap((name) => IMPLIED_FEATURES[name] ?? []));
}

/** Everything in the portability subset, since each of its features only lifts a restriction. */
export function portabilityFeatures(): FeatureRequest[] {
  const struct = featureStruct('PhysicalDevicePortabilitySubsetFeaturesKHR') as FeatureStruct;
  return struct.features.map((name) => ({ name, structs: [struct], wanted: true }));
}

export function flattenFeatures(chain: FeatureChain): EnabledFeatures {
  return Object.freeze(Object.assign({}, ...Object.values(chain)));
}

export function chainHasFeature(where: string, chain: FeatureChain, name: FeatureName, struct?: string): boolean {
  const [{ structs }] = parseFeatures(where, struct === undefined ? { [name]: true } : { [struct]: { [name]: true } });
  return structs.some((holder) => chain[holder.name]?.[name]);
}

/** Collects the features to enable on one device, each in the struct that suits the device's version. */
export class FeatureSet {
  readonly chain: { [struct in FeatureStructName]?: { [name in FeatureName]?: true } } = {};
  readonly #physicalDevice: vk.PhysicalDevice;
  readonly #apiVersion: number;
  readonly #extensions: ExtensionSet;
  readonly #supported = new Map<FeatureStructName, FeatureFlags>();

  constructor(physicalDevice: vk.PhysicalDevice, apiVersion: number, extensions: ExtensionSet) {
    this.#physicalDevice = physicalDevice;
    this.#apiVersion = apiVersion;
    this.#extensions = extensions;
  }

  /** Adds the feature and any extension or other feature that it needs, or returns why not. */
  add({ name, structs }: FeatureRequest): string | undefined {
    let asked = false;
    for (const struct of structs) {
      // Vulkan forbids chaining a struct beside the one that gathers it, and that one was tried first.
      if (struct.supersededBy && this.#isCore(featureStruct(struct.supersededBy))) continue;
      const isCore = this.#isCore(struct);
      const extension = isCore ? undefined : struct.extensions.find((other) => !this.#extensions.obstacle(other));
      if (!isCore && !extension) continue;
      asked = true;
      if (!this.#query(struct.name)[name]) continue;
      const prerequisite = PREREQUISITES[name];
      const obstacle = prerequisite && this.add(requestsFor([prerequisite])[0]);
      if (obstacle) return `cannot enable ${name}, as it ${obstacle}`;
      if (extension) this.#extensions.add(extension);
      this.chain[struct.name] = { ...this.chain[struct.name], [name]: true };
      return undefined;
    }
    if (asked) return `lacks the feature ${name}`;
    const blocked = structs.flatMap(({ extensions }) => extensions).find((other) => this.#extensions.isOffered(other));
    if (blocked) return `lacks the feature ${name}, as it ${this.#extensions.obstacle(blocked)}`;
    const versions = structs.flatMap(({ coreVersion }) => coreVersion ?? []);
    const providers = new Set(structs.flatMap(({ extensions }) => extensions));
    const version = versions.length > 0 ? [`Vulkan ${formatVersion(Math.min(...versions))}`] : [];
    return `lacks the feature ${name}, which comes with ${[...version, ...providers].join(' or ')}`;
  }

  #isCore(struct: FeatureStruct | undefined): boolean {
    return (struct?.coreVersion ?? Infinity) <= this.#apiVersion;
  }

  #query(struct: FeatureStructName): FeatureFlags {
    let flags = this.#supported.get(struct);
    if (!flags) {
      const device = this.#physicalDevice;
      if (struct === 'PhysicalDeviceFeatures') flags = device.getFeatures();
      else if (this.#apiVersion >= vk.API_VERSION_1_1) flags = device.getFeatures2([struct]).next[struct];
      else flags = device.getFeatures2KHR([struct]).next[struct];
      this.#supported.set(struct, flags);
    }
    return flags;
  }
}
