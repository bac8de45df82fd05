/**
 * What Khronos's C headers declare, with the lengths and selectors that only the registry beside them knows.
 * It is read without the generator's model, so that a mistake there is not repeated here.
 */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listOf, select, type XmlElement } from '../../generator/xml.ts';
import { nameOf, readRegistry, registryFolder } from './registry.ts';

/** A member of a struct or a parameter of a command. */
export interface Member {
  name: string;
  /** The base type, with aliases resolved. */
  type: string;
  declaration: string;
  pointers: number;
  isConst: boolean;
  dimensions: string[];
  bits?: number;
  /** A C expression over the other members. */
  length?: string;
  stride?: string;
  selector?: string;
  selection: string[];
  optional: boolean;
}

export interface Struct {
  name: string;
  isUnion: boolean;
  sType?: string;
  extends: string[];
  members: Member[];
}

export interface Command {
  name: string;
  aliases: string[];
  returns: string;
  members: Member[];
  successCodes: string[];
  errorCodes: string[];
}

export interface Headers {
  version: number;
  structs: Record<string, Struct>;
  commands: Record<string, Command>;
  handles: string[];
  /** The C names of each enum's values, aliases included. */
  enums: Record<string, string[]>;
  /** The enum that holds the bits of each flags type; empty while it has none. */
  flags: Record<string, string>;
  aliases: Record<string, string>;
  /** The numeric macros, such as VK_WHOLE_SIZE. */
  macros: string[];
  vendors: string[];
}

export function headerFiles(include: string): string[] {
  return ['vulkan', 'vk_video'].flatMap((folder) =>
    readdirSync(join(include, folder))
      .filter((name) => /^vulkan_.*\.h$/.test(name))
      .sort()
      .map((name) => join(include, folder, name)),
  );
}

function readMember(element: XmlElement, aliases: Record<string, string>): Member {
  const { altlen, len, stride, selector, selection, optional } = element.attributes;
  const declaration = element.text.replace(/\s+/g, ' ').trim();
  const type = select(element, 'type')[0].text;
  const bits = /:\s*(\d+)$/.exec(declaration)?.[1];
  return {
    name: nameOf(element),
    type: aliases[type] ?? type,
    declaration,
    pointers: declaration.split('*').length - 1,
    isConst: declaration.startsWith('const '),
    dimensions: [...declaration.matchAll(/\[(\w+)\]/g)].map((match) => match[1]),
    bits: bits ? Number(bits) : undefined,
    length: altlen ?? listOf(len).find((part) => part !== 'null-terminated'),
    stride,
    selector,
    selection: listOf(selection),
    optional: listOf(optional)[0] === 'true',
  };
}

function readEnums(text: string): Record<string, string[]> {
  const enums: Record<string, string[]> = {};
  for (const [, name, body] of text.matchAll(/^typedef enum (\w+) \{([^}]*)\}/gm)) {
    const values = [...body.matchAll(/^\s+(\w+) =/gm)].map((match) => match[1]);
    enums[name] = values.filter((value) => !/_MAX_ENUM(_[A-Z]+)?$/.test(value));
  }
  for (const [, name, value] of text.matchAll(/^static const (\w+) (\w+) =/gm)) {
    enums[name] = [...(enums[name] ?? []), value];
  }
  return enums;
}

export function readHeaders(include: string): Headers {
  const text = headerFiles(include)
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const declared = (pattern: RegExp) => new Set([...text.matchAll(pattern)].map((match) => match[1]));
  const [vk, video] = readRegistry(include);
  const types = [vk, video].flatMap((registry) => select(registry, 'types', 'type'));
  const aliases: Record<string, string> = {};
  for (const type of types) if (type.attributes.alias) aliases[nameOf(type)] = type.attributes.alias;

  const structs: Headers['structs'] = {};
  const definitions = new Map(types.filter((type) => select(type, 'member')[0]).map((type) => [nameOf(type), type]));
  for (const name of declared(/^typedef (?:struct|union) (\w+) \{/gm)) {
    const type = definitions.get(name);
    if (!type) throw new Error(`the registry in ${registryFolder(include)} lacks ${name}, which the headers have`);
    structs[name] = {
      name,
      isUnion: type.attributes.category === 'union',
      sType: select(type, 'member')[0].attributes.values,
      extends: listOf(type.attributes.structextends).map((base) => aliases[base] ?? base),
      members: select(type, 'member').map((member) => readMember(member, aliases)),
    };
  }

  const commands: Headers['commands'] = {};
  const prototypes = declared(/VKAPI_CALL (vk\w+)\(/g);
  const elements = select(vk, 'commands', 'command');
  for (const element of elements) {
    const [proto] = select(element, 'proto');
    if (!proto || !prototypes.has(nameOf(proto))) continue;
    const name = nameOf(proto);
    commands[name] = {
      name,
      aliases: elements
        .filter(({ attributes }) => attributes.alias === name && prototypes.has(attributes.name as string))
        .map(nameOf),
      returns: select(proto, 'type')[0].text,
      members: select(element, 'param').map((param) => readMember(param, aliases)),
      successCodes: listOf(element.attributes.successcodes),
      errorCodes: listOf(element.attributes.errorcodes),
    };
  }

  const flags: Headers['flags'] = {};
  for (const type of types) {
    const { category, alias, requires, bitvalues } = type.attributes;
    if (category === 'bitmask' && !alias) flags[nameOf(type)] = requires ?? bitvalues ?? '';
  }
  return {
    version: Number(/^#define VK_HEADER_VERSION (\d+)/m.exec(text)?.[1]),
    structs,
    commands,
    handles: [...declared(/^VK_DEFINE_(?:NON_DISPATCHABLE_)?HANDLE\((\w+)\)/gm)],
    enums: readEnums(text),
    flags,
    aliases,
    macros: [...declared(/^#define ((?:VK|STD_VIDEO)_[A-Z0-9_]+) +(?:\(~\d+U(?:LL)?\)|(?:0x)?[\dA-F]+U?)$/gm)],
    vendors: select(vk, 'tags', 'tag').map(nameOf),
  };
}
