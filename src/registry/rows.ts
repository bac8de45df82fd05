/** The shapes of the generated tables in src/generated/facts. Lists of names are joined by spaces. */

export type FormatRow = readonly [
  /** The format's name, then its aliases. */
  names: string,
  value: number,
  compatibilityClass: string,
  blockSize: number,
  /** Each is `name:bits:numericFormat[:plane]`, and the bits of a compressed component are empty. */
  components: string,
  rare?: RareFormatFacts,
];

export interface RareFormatFacts {
  readonly extent?: readonly number[];
  readonly packed?: number;
  readonly compression?: string;
  readonly chroma?: string;
  readonly planes?: readonly (readonly [format: string, widthDivisor: number, heightDivisor: number])[];
  readonly spirv?: string;
}

export type ExtensionRow = readonly [
  name: string,
  level: 'instance' | 'device',
  specVersion: number,
  dependencies: readonly (readonly [apiVersion: number, ...extensions: string[]])[],
  rare?: RareExtensionFacts,
];

export interface RareExtensionFacts {
  readonly coreVersion?: number;
  readonly promotedTo?: string;
  readonly deprecated?: boolean;
  readonly deprecatedBy?: string;
  readonly platform?: string;
  readonly provisional?: boolean;
}

/** The rows are in order of preference. */
export type FeatureStructRow = readonly [
  /** The struct's name, then its aliases. */
  names: string,
  features: string,
  extensions: string,
  coreVersion?: number,
  supersededBy?: string,
];

export type SpirvRequirementRow =
  | readonly [kind: 'version', apiVersion: number]
  | readonly [kind: 'extension', extension: string]
  | readonly [kind: 'feature', struct: string, feature: string, extensions: string, coreVersion?: number]
  | readonly [
      kind: 'property',
      struct: string,
      member: string,
      value: string | true,
      extensions: string,
      coreVersion?: number,
    ];

export type SpirvRow = readonly [name: string, ...requirements: SpirvRequirementRow[]];
