/**
 * Writes the mock's tables and entry points as C. No size, offset or value is worked out here: each is an expression
 * for the compiler, and each entry point is checked against the header's own function type.
 */

import type { Command, Headers, Member, Struct } from './headers.ts';

/** Types that Vulkan only ever points to, and that the mock does not look into. */
const OPAQUE =
  /^(void|Display|wl_\w+|ubm_\w+|xcb_connection_t|IDirectFB\w*|_screen_\w+|SECURITY_ATTRIBUTES|ANativeWindow|AHardwareBuffer|CAMetalLayer|OH\w+)$/;

/** Lengths that the specification gives in prose only. `null` is a length that the struct itself does not hold. */
const LENGTHS: Record<string, string | null> = {
  'VkCommandBufferInheritanceViewportScissorInfoNV.pViewportDepths': 'viewportDepthCount',
  'VkDeviceFaultInfoEXT.pAddressInfos': null,
  'VkDeviceFaultInfoEXT.pVendorInfos': null,
  'StdVideoEncodeAV1PictureInfo.pBufferRemovalTimes': null,
  'StdVideoH265HrdParameters.pSubLayerHrdParametersNal': null,
  'StdVideoH265HrdParameters.pSubLayerHrdParametersVcl': null,
};

/** The lengths of the arrays that an array of pointers points to, where they are not 1. */
const INNER_LENGTHS: Record<string, string> = {
  ppBuildRangeInfos: 'pInfos[i].geometryCount',
  ppMaxPrimitiveCounts: 'pInfos[i].geometryCount',
};

const LAYER_SETTING_TYPES = {
  BOOL32: 'VkBool32',
  INT32: 'int32_t',
  INT64: 'int64_t',
  UINT32: 'uint32_t',
  UINT64: 'uint64_t',
  FLOAT32: 'float',
  FLOAT64: 'double',
  STRING: 'char',
};

const CREATES = /^vk(Create|Allocate|Register\w+Event|AcquirePerformanceConfiguration)/;
const DESTROYS = /^vk(Destroy|Free|ReleasePerformanceConfiguration)/;

class Emitter {
  readonly lines: string[] = [];
  readonly headers: Headers;
  readonly structIds: Map<string, number>;
  #functions = 0;

  constructor(headers: Headers) {
    this.headers = headers;
    this.structIds = new Map(Object.keys(headers.structs).map((name, id) => [name, id]));
  }

  /** A C function of the struct `s` and the index `i`. Names of members in `expression` become those of `s`. */
  formula(cType: string, members: Member[], expression: string): string {
    const body = expression.replace(/(?<![>.\w])[A-Za-z_]\w*(->|\[)?/g, (token, follows = '') => {
      const member = members.find(({ name }) => name + follows === token);
      if (!member) return token;
      return member.pointers > 0 && !follows ? `(s->${token} ? *s->${token} : 0)` : `s->${token}`;
    });
    const name = `formula${this.#functions++}`;
    this.lines.push(`static uint64_t ${name}(const void *p, uint64_t i) { const ${cType} *s = p; return ${body}; }`);
    return name;
  }

  element(member: Member, value: string): string {
    const { type } = member;
    if (this.structIds.has(type))
      return `.kind = STRUCT, .type = ${this.structIds.get(type)}, .unit = sizeof(${value})`;
    const handle = this.headers.handles.indexOf(type);
    if (handle >= 0) return `.kind = HANDLE_KIND, .type = ${handle}, .unit = sizeof(${value})`;
    return `.kind = ${type === 'char' ? 'TEXT' : `KIND_OF(${value})`}, .unit = sizeof(${value})`;
  }

  bitfield(cType: string, { name }: Member): string {
    const id = this.#functions++;
    this.lines.push(
      `static uint64_t get${id}(const void *p, uint64_t i) { return ((const ${cType} *)p)->${name}; }`,
      `static void set${id}(void *p, uint64_t value) { ((${cType} *)p)->${name} = value; }`,
    );
    return `{ "${name}", .kind = UNSIGNED, .get_bits = get${id}, .set_bits = set${id} }`;
  }

  field(owner: Struct | Command, cType: string, member: Member): string {
    if (member.bits) return this.bitfield(cType, member);
    const { name, type, dimensions } = member;
    const formula = (expression: string) => this.formula(cType, owner.members, expression);
    const access = `((${cType} *)0)->${name}`;
    const parts = [`"${name}", offsetof(${cType}, ${name}), sizeof(${access})`];
    if (name === 'pNext') return `{ ${parts}, .kind = CHAIN }`;
    if (`${owner.name}.${name}` === 'VkLayerSettingEXT.pValues') {
      const variants = Object.entries(LAYER_SETTING_TYPES).map(([tag, type]) => {
        const applies = formula(`type == VK_LAYER_SETTING_TYPE_${tag}_EXT`);
        const element = this.element({ ...member, type }, `(${type})0`);
        const shape = `.pointers = ${type === 'char' ? 2 : 1}, .length = ${formula('valueCount')}`;
        return `{ ${parts}, ${element}, ${shape}, .applies = ${applies} }`;
      });
      return variants.join(',\n  ');
    }

    const isArrayParameter = 'returns' in owner && dimensions.length > 0;
    const known = LENGTHS[`${owner.name}.${name}`];
    const length = isArrayParameter ? dimensions[0] : known === undefined ? member.length : known;
    let pointers = isArrayParameter ? 1 : member.pointers;
    if (type === 'void' && pointers === 1) parts.push(`.kind = BYTES, .unit = 1, .unsized = ${!length}`);
    else if (OPAQUE.test(type)) {
      parts.push('.kind = UNSIGNED, .unit = sizeof(void *)');
      pointers--;
    } else parts.push(this.element(member, access + '[0]'.repeat(member.pointers + dimensions.length)));
    parts.push(`.pointers = ${pointers}`);

    if (pointers > 0) {
      if (!member.isConst) parts.push('.writable = true');
      if (known === null) parts.push('.unsized = true');
      if (length) parts.push(`.length = ${formula(length)}`);
      if (owner.members.some((other) => other.name === length)) parts.push(`.count = "${length}"`);
      if (INNER_LENGTHS[name]) parts.push(`.inner_length = ${formula(INNER_LENGTHS[name])}`);
      if (member.stride) parts.push(`.stride = ${formula(member.stride)}`);
    } else if (dimensions.length > 0) {
      parts.push('.is_array = true');
      if (dimensions.length > 1) parts.push(`.columns = ${dimensions[1]}`);
    }
    if (member.selector) {
      const cases = this.headers.structs[type].members.flatMap((arm, index) =>
        arm.selection.map((value) => `${member.selector} == ${value} ? ${index + 1} : `),
      );
      parts.push(`.arm = ${formula(`${cases.join('')}0`)}`);
    }
    return `{ ${parts.join(', ')} }`;
  }

  /** Writes the table of members and returns the initialiser of the `Type` that uses it. */
  type(owner: Struct | Command, cType: string): string {
    const fields = owner.members.map((member) => this.field(owner, cType, member));
    this.lines.push(`static const Field fields_${owner.name}[] = {\n  ${fields.join(',\n  ')},\n  { 0 }\n};`);
    const { isUnion = false, sType = -1 } = owner as Struct;
    return `{ "${owner.name}", sizeof(${cType}), ${isUnion}, ${sType}, fields_${owner.name} }`;
  }

  command(command: Command, firstEntry: number): string {
    const { name, members, returns } = command;
    const cType = `Args_${name}`;
    const stored = members.map(({ declaration }) => `${declaration.replace(/(\w+)\[\w+\]/, '*$1')};`);
    this.lines.push(`typedef struct { ${stored.join(' ')} } ${cType};`);
    [name, ...command.aliases].forEach((alias, index) => {
      const call = `enter(${firstEntry + index}, &(${cType}){ ${members.map((member) => member.name).join(', ')} })`;
      const body = returns === 'void' ? call : `return (${returns})(uintptr_t)${call}`;
      this.lines.push(
        `static VKAPI_ATTR ${returns} VKAPI_CALL entry_${alias}(${members.map((m) => m.declaration).join(', ')}) { ${body}; }`,
        `_Static_assert(_Generic(&entry_${alias}, PFN_${alias}: 1, default: 0), "${alias}");`,
      );
    });
    const handles = members.filter(({ type }) => this.headers.handles.includes(type));
    const last = handles.at(-1);
    const isOutput = last && last.pointers > 0 && !last.isConst;
    const parts = [this.type(command, cType), `.returns_result = ${returns === 'VkResult'}`];
    if (isOutput) parts.push(`.${CREATES.test(name) ? 'creates' : 'retrieves'} = "${last.name}"`);
    if (last && DESTROYS.test(name)) parts.push(`.destroys = "${last.name}"`);
    return `{ ${parts.join(', ')} }`;
  }
}

export function emitTables(headers: Headers): string {
  const emitter = new Emitter(headers);
  const table = (type: string, name: string, rows: string[]) =>
    `const ${type} ${name}[] = {\n  ${rows.join(',\n  ')},\n  { 0 }\n};`;

  const structs = Object.values(headers.structs).map((struct) => emitter.type(struct, struct.name));
  const entries: string[] = [];
  const commands = Object.values(headers.commands).map((command, id) => {
    const row = emitter.command(command, entries.length);
    for (const name of [command.name, ...command.aliases]) {
      entries.push(`{ "${name}", ${id}, (PFN_vkVoidFunction)entry_${name} }`);
    }
    return row;
  });
  const destroyed = Object.values(headers.commands)
    .filter(({ name }) => DESTROYS.test(name))
    .map(({ members }) => members.findLast(({ type }) => headers.handles.includes(type))?.type);
  const handles = headers.handles.map((name) => `{ "${name}", ${destroyed.includes(name)} }`);
  const constants = [...Object.values(headers.enums).flat(), ...headers.macros].map(
    (name) => `{ "${name}", (uint64_t)${name}, sizeof(${name}) }`,
  );
  return [
    '#include "mock.h"',
    ...emitter.lines,
    table('Type', 'structs', structs),
    table('Command', 'commands', commands),
    table('Entry', 'entries', entries),
    table('HandleType', 'handle_types', handles),
    table('Constant', 'constants', constants),
    `CommandState command_states[${commands.length}];`,
    `uint32_t hidden_entries[${entries.length}];\n`,
  ].join('\n');
}
