import type { SpirvRequirementRow, SpirvRow } from '../../src/registry/rows.ts';
import { enumValueName, memberName, typeName } from '../naming.ts';
import { listOf, select, type XmlElement } from '../xml.ts';
import { versionOf } from './dependencies.ts';
import { membersOf, required, structsByName, vendorTags } from './lookup.ts';

/** The rows of `<spirvcapabilities>` or `<spirvextensions>`. */
export function spirvRows(vk: XmlElement, group: string, item: string): SpirvRow[] {
  const tags = vendorTags(vk);
  const structs = structsByName(vk);
  const extensionNames = new Set(select(vk, 'extensions', 'extension').map(({ attributes }) => attributes.name));

  /** Nothing when it names something that is disabled, or that this registry does not have yet. */
  function requirement(enable: XmlElement, owner: string): SpirvRequirementRow[] {
    const { version, extension, struct, feature, property, member, value, requires } = enable.attributes;
    const apiVersion = versionOf(version);
    if (apiVersion !== undefined) return [['version', apiVersion]];
    if (extension) return extensionNames.has(extension) ? [['extension', extension]] : [];
    if (!(struct && feature) && !(property && member && value)) {
      throw new Error(`${owner} is enabled in an unknown way: ${JSON.stringify(enable.attributes)}`);
    }
    const holder = structs.get(struct ?? property ?? '');
    const field = holder && membersOf(holder).find(({ name }) => name === (feature ?? member));
    const coreVersion = listOf(requires).map(versionOf).find(Boolean);
    const extensions = listOf(requires).filter((name) => extensionNames.has(name));
    if (!field || (coreVersion === undefined && extensions.length === 0)) return [];
    const where = [typeName(required(holder, 'name')), memberName(field.name)] as const;
    if (value === undefined) return [['feature', ...where, extensions.join(' '), coreVersion]];
    const expected = value === 'VK_TRUE' || enumValueName(field.type.replace('Flags', 'FlagBits'), value, tags);
    return [['property', ...where, expected, extensions.join(' '), coreVersion]];
  }

  // A name can be listed more than once.
  const rows = new Map<string, SpirvRequirementRow[]>();
  for (const element of select(vk, group, item)) {
    const name = required(element, 'name');
    const requirements = select(element, 'enable').flatMap((enable) => requirement(enable, name));
    if (requirements.length > 0) rows.set(name, [...(rows.get(name) ?? []), ...requirements]);
  }
  return [...rows].map(([name, requirements]) => [name, ...requirements]);
}
