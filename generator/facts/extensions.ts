import type { ExtensionRow, RareExtensionFacts } from '../../src/registry/rows.ts';
import { select, type XmlElement } from '../xml.ts';
import { alternativesOf, versionOf } from './dependencies.ts';
import { required } from './lookup.ts';

function rareFacts({ attributes }: XmlElement): RareExtensionFacts | undefined {
  const coreVersion = versionOf(attributes.promotedto);
  const successor = attributes.deprecatedby ?? attributes.obsoletedby;
  const facts: RareExtensionFacts = {
    coreVersion,
    promotedTo: coreVersion === undefined ? attributes.promotedto : undefined,
    deprecated: successor === undefined ? undefined : true,
    deprecatedBy: successor || undefined,
    // The registry files provisional extensions under a platform only to give them a header of their own.
    platform: attributes.platform === 'provisional' ? undefined : attributes.platform,
    provisional: attributes.provisional === 'true' || undefined,
  };
  return Object.values(facts).some((fact) => fact !== undefined) ? facts : undefined;
}

export function extensionRows(vk: XmlElement): ExtensionRow[] {
  return select(vk, 'extensions', 'extension').map((extension) => {
    const name = required(extension, 'name');
    const level = required(extension, 'type');
    if (level !== 'instance' && level !== 'device') throw new Error(`${name} has the unknown type '${level}'`);
    const specVersion = select(extension, 'require', 'enum').find(
      ({ attributes }) => attributes.name?.endsWith('_SPEC_VERSION') && attributes.value !== undefined,
    );
    if (!specVersion) throw new Error(`${name} has no SPEC_VERSION`);
    return [
      name,
      level,
      Number(specVersion.attributes.value),
      alternativesOf(extension).map(({ apiVersion, extensions }) => [apiVersion, ...extensions] as const),
      rareFacts(extension),
    ];
  });
}
