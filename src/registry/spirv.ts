import type { FeatureName, FeatureStructName } from '../generated/facts/feature-names.ts';
import { spirvCapabilityRows, spirvExtensionRows } from '../generated/facts/spirv.ts';
import type { SpirvRequirementRow, SpirvRow } from './rows.ts';
import { checkString, lazyTable, type Table, words } from './table.ts';

/** A feature or property counts from `coreVersion` on, or with any one of `extensions`. */
interface Provided {
  readonly coreVersion?: number;
  readonly extensions: readonly string[];
}

/** One way for a device to accept a SPIR-V capability or extension. */
export type SpirvRequirement =
  | { readonly kind: 'version'; readonly apiVersion: number }
  | { readonly kind: 'extension'; readonly extension: string }
  | ({ readonly kind: 'feature'; readonly struct: FeatureStructName; readonly feature: FeatureName } & Provided)
  | ({
      readonly kind: 'property';
      readonly struct: string;
      readonly member: string;
      /** `true` for a boolean member, or else the name of a flag that the member must include. */
      readonly value: true | string;
    } & Provided);

function provided(extensions: string, coreVersion: number | undefined): Provided {
  return { ...(coreVersion !== undefined && { coreVersion }), extensions: words(extensions) };
}

function decode(row: SpirvRequirementRow): SpirvRequirement {
  switch (row[0]) {
    case 'version':
      return { kind: 'version', apiVersion: row[1] };
    case 'extension':
      return { kind: 'extension', extension: row[1] };
    case 'feature': {
      const [kind, struct, feature, extensions, coreVersion] = row;
      const where = { struct: struct as FeatureStructName, feature: feature as FeatureName };
      return { kind, ...where, ...provided(extensions, coreVersion) };
    }
    case 'property':
      return { kind: 'property', struct: row[1], member: row[2], value: row[3], ...provided(row[4], row[5]) };
  }
}

function requirementTable(load: () => readonly SpirvRow[]): Table<readonly SpirvRequirement[]> {
  return lazyTable(
    load,
    ([name]) => [name],
    ([, ...requirements]) => requirements.map(decode),
  );
}

const capabilities = requirementTable(spirvCapabilityRows);
const extensions = requirementTable(spirvExtensionRows);

/** What a capability such as `Int64` needs. Any one entry is enough; `undefined` if Vulkan does not allow it. */
export function spirvCapabilityRequirements(name: string): readonly SpirvRequirement[] | undefined {
  checkString('spirvCapabilityRequirements', 'name', name);
  return capabilities.get(name);
}

/** What an extension such as `SPV_KHR_ray_query` needs. Any one entry is enough; `undefined` if it is not listed. */
export function spirvExtensionRequirements(name: string): readonly SpirvRequirement[] | undefined {
  checkString('spirvExtensionRequirements', 'name', name);
  return extensions.get(name);
}

/** Every SPIR-V capability that Vulkan allows. */
export function spirvCapabilityNames(): readonly string[] {
  return capabilities.names();
}

/** Every SPIR-V extension that Vulkan allows. */
export function spirvExtensionNames(): readonly string[] {
  return extensions.names();
}
