import { select, type XmlElement } from '../xml.ts';

/** An attribute without which the element makes no sense. */
export function required(element: XmlElement, attribute: string): string {
  const value = element.attributes[attribute];
  if (value !== undefined) return value;
  throw new Error(`<${element.tag}> ${element.attributes.name ?? ''} has no '${attribute}' attribute`);
}

export function vendorTags(vk: XmlElement): string[] {
  return select(vk, 'tags', 'tag').map((tag) => required(tag, 'name'));
}

/** Every struct by its C name. An alias gives the element of the struct that it stands for. */
export function structsByName(vk: XmlElement): Map<string, XmlElement> {
  const structs = select(vk, 'types', 'type').filter(({ attributes }) => attributes.category === 'struct');
  const declared = new Map(structs.map((struct) => [required(struct, 'name'), struct]));
  function resolve(struct: XmlElement): XmlElement {
    const target = declared.get(struct.attributes.alias ?? '');
    return target ? resolve(target) : struct;
  }
  return new Map([...declared].map(([name, struct]) => [name, resolve(struct)]));
}

export function membersOf(struct: XmlElement): { name: string; type: string }[] {
  return select(struct, 'member').map((member) => ({
    name: select(member, 'name')[0].text,
    type: select(member, 'type')[0].text,
  }));
}

/** Sorts names so that those with no vendor come first, then KHR, then EXT, then the rest. */
export function vendorRank(vendor: string | undefined): number {
  const rank = [undefined, 'KHR', 'EXT'].indexOf(vendor);
  return rank < 0 ? 3 : rank;
}
