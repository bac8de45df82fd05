import type { FeatureStructRow } from '../../src/registry/rows.ts';
import { memberName, typeName } from '../naming.ts';
import { listOf, select, type XmlElement } from '../xml.ts';
import { versionOf } from './dependencies.ts';
import { membersOf, required, structsByName, vendorRank, vendorTags } from './lookup.ts';

const BASE = 'VkPhysicalDeviceFeatures';
const CHAIN_HEAD = 'VkPhysicalDeviceFeatures2';
/** The structs that gather all the features of one core version. */
const WHOLE_VERSION = /^VkPhysicalDevice(Vulkan\d+)?Features$/;

interface FeatureStruct {
  readonly cName: string;
  readonly aliases: string[];
  readonly features: string[];
  readonly extensions: Set<string>;
  coreVersion?: number;
}

function collect(vk: XmlElement): FeatureStruct[] {
  const structs = structsByName(vk);
  const found = new Map<XmlElement | undefined, FeatureStruct>();
  for (const [cName, struct] of structs) {
    const holdsFeatures = cName === BASE || listOf(struct.attributes.structextends).includes(CHAIN_HEAD);
    if (!holdsFeatures || struct.attributes.name !== cName) continue;
    const flags = membersOf(struct).filter(({ type }) => type === 'VkBool32');
    found.set(struct, {
      cName,
      aliases: [],
      features: flags.map(({ name }) => memberName(name)),
      extensions: new Set(),
    });
  }
  for (const [cName, struct] of structs) if (struct.attributes.name !== cName) found.get(struct)?.aliases.push(cName);
  for (const provider of [...select(vk, 'feature'), ...select(vk, 'extensions', 'extension')]) {
    const name = required(provider, 'name');
    const version = versionOf(name);
    for (const type of select(provider, 'require', 'type')) {
      const struct = found.get(structs.get(required(type, 'name')));
      if (!struct) continue;
      if (version === undefined) struct.extensions.add(name);
      else struct.coreVersion = Math.min(version, struct.coreVersion ?? version);
    }
  }
  return [...found.values()].filter((struct) => struct.coreVersion !== undefined || struct.extensions.size > 0);
}

export function featureStructRows(vk: XmlElement): FeatureStructRow[] {
  const tags = vendorTags(vk);
  const structs = collect(vk);
  const wholeVersions = structs.filter(({ cName }) => WHOLE_VERSION.test(cName));
  const rank = ({ cName }: FeatureStruct): number =>
    WHOLE_VERSION.test(cName) ? -1 : vendorRank(tags.find((tag) => cName.endsWith(tag)));
  return structs
    .sort((a, b) => rank(a) - rank(b))
    .map((struct) => {
      const isCorePart = struct.coreVersion !== undefined && !wholeVersions.includes(struct);
      const whole = wholeVersions.find(({ features }) => struct.features.every((name) => features.includes(name)));
      return [
        [struct.cName, ...struct.aliases].map(typeName).join(' '),
        struct.features.join(' '),
        [...struct.extensions].sort((a, b) => vendorRank(a.split('_')[1]) - vendorRank(b.split('_')[1])).join(' '),
        struct.coreVersion,
        isCorePart && whole ? typeName(whole.cName) : undefined,
      ];
    });
}
