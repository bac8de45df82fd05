import type { Context } from '../context/index.ts';
import {
  extensionInfo,
  type SpirvRequirement,
  spirvCapabilityRequirements,
  spirvExtensionRequirements,
} from '../registry/index.ts';
import type { ShaderCode } from './code.ts';
import { reflect } from './reflect.ts';
import type { Reflection } from './reflection.ts';

type Gpu = Pick<Context, 'apiVersion' | 'extensions' | 'hasFeature' | 'physicalDevice'>;

/** Something that a shader needs and a device was not created with. */
export interface MissingRequirement {
  /** `'capability Int64'`, `'extension SPV_KHR_ray_query'` or `'SPIR-V 1.6'`. */
  readonly name: string;
  /** What would provide it: `'enable the feature shaderInt64'`. */
  readonly remedy: string;
}

const vulkan = (minor: number): SpirvRequirement => ({ kind: 'version', apiVersion: (1 << 22) | (minor << 12) });

/** What each SPIR-V version needs. The registry does not have this. */
const VERSIONS: Readonly<Record<string, readonly SpirvRequirement[]>> = {
  '1.0': [vulkan(0)],
  '1.1': [vulkan(1)],
  '1.2': [vulkan(1)],
  '1.3': [vulkan(1)],
  '1.4': [vulkan(2), { kind: 'extension', extension: 'VK_KHR_spirv_1_4' }],
  '1.5': [vulkan(2)],
  '1.6': [vulkan(3)],
};

/** The registry names the subgroup operations by a struct of Vulkan 1.2, but 1.1 has them here. */
const SUBGROUP_1_1 = { struct: 'PhysicalDeviceSubgroupProperties', member: 'supportedOperations' };

function isReachable(
  gpu: Gpu,
  { coreVersion = Infinity, extensions }: { coreVersion?: number; extensions: readonly string[] },
): boolean {
  return gpu.apiVersion >= coreVersion || extensions.some((extension) => gpu.extensions.has(extension));
}

function hasProperty(gpu: Gpu, requirement: Extract<SpirvRequirement, { kind: 'property' }>): boolean {
  const isSubgroup = requirement.member === 'subgroupSupportedOperations';
  const { struct, member } = isSubgroup ? SUBGROUP_1_1 : requirement;
  if (!(isSubgroup ? isMet(gpu, vulkan(1)) : isReachable(gpu, requirement))) return false;
  const { next } = gpu.physicalDevice.getProperties2([struct as 'PhysicalDeviceSubgroupProperties']);
  const value: unknown = Reflect.get(Reflect.get(next, struct), member);
  return Array.isArray(value) ? value.includes(requirement.value) : value === requirement.value;
}

function isMet(gpu: Gpu, requirement: SpirvRequirement): boolean {
  switch (requirement.kind) {
    case 'version':
      return gpu.apiVersion >= requirement.apiVersion;
    case 'extension':
      return isReachable(gpu, {
        coreVersion: extensionInfo(requirement.extension)?.coreVersion,
        extensions: [requirement.extension],
      });
    case 'feature':
      return gpu.hasFeature(requirement.feature, requirement.struct);
    case 'property':
      return hasProperty(gpu, requirement);
  }
}

function remedyOf(requirement: SpirvRequirement): string {
  switch (requirement.kind) {
    case 'version':
      return `use Vulkan 1.${(requirement.apiVersion >> 12) & 0x3ff}`;
    case 'extension':
      return `enable the extension ${requirement.extension}`;
    case 'feature':
      return `enable the feature ${requirement.feature}`;
    case 'property':
      return `use a GPU whose ${requirement.member} ${requirement.value === true ? 'is true' : `includes '${requirement.value}'`}`;
  }
}

/**
 * The SPIR-V version, capabilities and extensions of a shader that the device lacks. One that the registry does not
 * know is left to the driver, which may be newer.
 */
export function missingRequirements(gpu: Gpu, shader: ShaderCode | Reflection): MissingRequirement[] {
  const { version, capabilities, extensions } =
    typeof shader === 'object' && shader && 'entryPoints' in shader ? shader : reflect(shader);
  const needs = [
    { name: `SPIR-V ${version}`, any: VERSIONS[version] },
    ...capabilities.map((name) => ({ name: `capability ${name}`, any: spirvCapabilityRequirements(name) })),
    ...extensions.map((name) => ({ name: `extension ${name}`, any: spirvExtensionRequirements(name) })),
  ];
  return needs.flatMap(({ name, any }) => {
    if (!any?.length || any.some((requirement) => isMet(gpu, requirement))) return [];
    return [{ name, remedy: [...new Set(any.map(remedyOf))].join(', or ') }];
  });
}

/** Throws if the device cannot run the shader, and names the features or extensions to enable. */
export function checkShader(gpu: Gpu, shader: ShaderCode | Reflection): void {
  const missing = missingRequirements(gpu, shader);
  if (missing.length === 0) return;
  throw new Error(
    `the shader needs what this device was not created with. ${missing.map(({ name, remedy }) => `For ${name}, ${remedy}.`).join(' ')}`,
  );
}
