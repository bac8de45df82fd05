import type { FeatureName, FeatureStructName } from '../generated/facts/feature-names.ts';
import { featureStructRows } from '../generated/facts/features.ts';
import type { FeatureStructRow } from './rows.ts';
import { checkString, lazyTable, words } from './table.ts';

/** A struct of features, and what provides it. */
export interface FeatureStruct {
  /** As a key of `next`; `PhysicalDeviceFeatures` alone is not chained. */
  readonly name: FeatureStructName;
  readonly features: readonly FeatureName[];
  /** From this API version on, the struct needs no extension. */
  readonly coreVersion?: number;
  /** Any one of these provides the struct. KHR comes first, then EXT, then vendors. */
  readonly extensions: readonly string[];
  /** The struct of a whole version that has the same features. `createDevice` must not be given both. */
  readonly supersededBy?: FeatureStructName;
}

function decode([names, features, extensions, coreVersion, supersededBy]: FeatureStructRow): FeatureStruct {
  return {
    name: words<FeatureStructName>(names)[0],
    features: words<FeatureName>(features),
    ...(coreVersion !== undefined && { coreVersion }),
    extensions: words(extensions),
    ...(supersededBy && { supersededBy: supersededBy as FeatureStructName }),
  };
}

const structs = lazyTable(featureStructRows, ([names]) => words(names), decode);

function holderRows(): [feature: string, holders: string[]][] {
  const holders = new Map<string, string[]>();
  for (const [names, features] of featureStructRows()) {
    for (const feature of words(features)) holders.set(feature, [...(holders.get(feature) ?? []), words(names)[0]]);
  }
  return [...holders];
}

const features = lazyTable(
  holderRows,
  ([feature]) => [feature],
  ([, holders]) => holders.map((name) => structs.get(name) as FeatureStruct),
);

/** Every feature's name, once. */
export function featureNames(): readonly FeatureName[] {
  return features.names() as readonly FeatureName[];
}

/**
 * The structs that hold a feature, best first: that of a whole core version, other core ones, KHR, EXT, vendors.
 * Empty for an unknown name.
 */
export function featureStructs(feature: string): readonly FeatureStruct[] {
  checkString('featureStructs', 'feature', feature);
  return features.get(feature) ?? [];
}

/** A struct of features by its name or an alias; `undefined` for any other name. */
export function featureStruct(name: string): FeatureStruct | undefined {
  checkString('featureStruct', 'name', name);
  return structs.get(name);
}
