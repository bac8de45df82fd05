import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildModel } from '../../generator/build-model.ts';
import { parseRegistry } from '../../generator/parse.ts';
import { putReturnedNamesFirst } from '../../generator/passes/types.ts';
import { parseXml } from '../../generator/xml.ts';

/** A member or parameter, from its C text and attributes. */
function field(tag, text, attributes = '') {
  const [, before, type, stars, name, after] = /^(const )?(\w+)([* const]*?) ?(\w+)([[:].*)?$/.exec(text);
  return `<${tag} ${attributes}>${before ?? ''}<type>${type}</type>${stars} <name>${name}</name>${after ?? ''}</${tag}>`;
}

const member = (text, attributes) => field('member', text, attributes);

function model(members, { command = 'vkUseThing', parameters = [field('param', 'const VkThing* pThing')] } = {}) {
  const xml = `<registry>
    <types>
      <type category="define">#define <name>VK_HEADER_VERSION_COMPLETE</name> VK_MAKE_API_VERSION(0, 1, 9, 5)</type>
      <type category="enum" name="VkStructureType"/>
      <type category="handle" objtypeenum="VK_OBJECT_TYPE_DEVICE"><type>VK_DEFINE_HANDLE</type>(<name>VkDevice</name>)</type>
      <type category="struct" name="VkThing">${members.join('')}</type>
    </types>
    <commands><command><proto><type>void</type> <name>${command}</name></proto>
      ${field('param', 'VkDevice device')}${parameters.join('')}</command></commands>
    <feature api="vulkan" number="1.0"><require><type name="VkThing"/><command name="${command}"/></require></feature>
  </registry>`;
  return buildModel(parseRegistry(parseXml(xml, 'vk.xml'), parseXml('<registry/>', 'video.xml')));
}

test('a struct is laid out as in C, without the members of Vulkan SC', () => {
  const { version, structs } = model([
    member('uint8_t small'),
    member('uint64_t twin', 'api="vulkansc"'),
    member('uint16_t twin', 'api="vulkan"'),
    member('uint32_t low:24'),
    member('uint32_t high:8'),
    member('float grid[2][3]'),
    member('const void* pData'),
  ]);
  assert.equal(version, '1.9.5');
  assert.deepEqual([structs[0].size, structs[0].fields.map(({ offset }) => offset)], [40, [0, 2, 4, 4, 8, 32]]);
});

test('a shape that has no rule stops the generator with its name', () => {
  const count = member('uint32_t count');
  const cases = [
    [[member('HGIZMO gizmo')], /VkThing.gizmo: the type HGIZMO is not known/],
    [[count, member('const float* pItems', 'len="count * count"')], /VkThing.pItems: its length is 'count \* count'/],
    [[count, member('const float* const* ppRows', 'len="count"')], /VkThing.ppRows: it is a pointer to pointers/],
    [[member('float*** pppDeep')], /VkThing.pppDeep: it is a pointer of an unknown kind/],
    [[member('uint64_t wide:40')], /VkThing.wide: it is a bitfield of a type that is not 32 bits/],
    [[member('const VkThing* pMore')], /VkThing: it can contain itself/],
    [[member('VkStructureType sType')], /VkThing.sType: its value is not given/],
  ];
  for (const [members, message] of cases) assert.throws(() => model(members), message);
  assert.throws(
    () => model([count], { parameters: [field('param', 'VkThing thing')] }),
    /vkUseThing.thing: .* by value/,
  );
  const parameters = [field('param', 'uint32_t a'), field('param', 'uint32_t b')];
  assert.throws(
    () => model([count], { command: 'vkDestroyThing', parameters }),
    /vkDestroyThing: it destroys something/,
  );
});

test('a file that is not a registry is refused by name', () => {
  assert.throws(() => parseXml('<registry><types>', 'vk.xml'), /vk.xml is not well-formed XML/);
  assert.throws(() => parseXml('<html/>', 'video.xml'), /video.xml is not a Khronos registry/);
});

test("a promoted value comes back under its new name, unless an override keeps a release's", () => {
  const first = (kept) => {
    const values = ['VK_A_EXT', 'VK_A', 'VK_A_NV'].map((cName) => ({ cName, isAlias: cName !== 'VK_A' }));
    putReturnedNamesFirst(values, (cName) => (cName === kept ? { comesBack: true } : {}));
    return values[0].cName;
  };
  assert.deepEqual([first(undefined), first('VK_A_NV')], ['VK_A', 'VK_A_NV']);
});
