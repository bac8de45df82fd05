import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vk from 'vulkan-ts';
import { offsetOf, sizeOf } from 'vulkan-ts/raw';
import { LAYOUTS } from '../../src/generated/layouts.ts';
import { useMock } from '../mock/index.ts';
import { enumString } from '../mock/values.ts';
import { tableOf } from './tables.ts';

const mock = useMock();
const { headers, constants } = mock;

/** Collects every difference, since one at a time would hide a pattern. */
function differences(check) {
  const found = [];
  let compared = 0;
  check((what, ours, theirs) => {
    compared++;
    if (ours !== theirs) found.push(`${what}: ${ours}, but C has ${theirs}`);
  });
  assert.deepEqual(found, []);
  return compared;
}

const attempt = (get) => {
  try {
    return get();
  } catch (error) {
    return error.message;
  }
};
const layoutOf = (name) => LAYOUTS[name] ?? Object.values(LAYOUTS).find(({ aliases }) => aliases?.includes(name));

test('every struct has the size, and every member the offset, that the C compiler gives it', (t) => {
  const layouts = Object.entries(mock.layouts());
  let bitfields = 0;
  const compared = differences((expect) => {
    for (const [name, { size, members }] of layouts) {
      expect(
        `the size of ${name}`,
        attempt(() => sizeOf(name)),
        size,
      );
      for (const member of headers.structs[name].members) {
        const { bitOffset, bitWidth } = members[member.name];
        const what = `${name}.${member.name}`;
        if (!member.bits) {
          expect(
            what,
            attempt(() => offsetOf(name, member.name)),
            bitOffset / 8,
          );
          continue;
        }
        bitfields++;
        const [, , offset, , [shift, width] = []] = layoutOf(name).members.find(([each]) => each === member.name) ?? [];
        expect(what, `${width} bits at ${offset * 8 + shift}`, `${bitWidth} bits at ${bitOffset}`);
      }
    }
  });
  assert.ok(layouts.length > 1000 && bitfields > 300);
  t.diagnostic(
    `headers 1.4.${headers.version}: ${layouts.length} structs, ${compared - layouts.length} members, ${bitfields} of them bitfields`,
  );
});

test('every sType is the one that the C compiler gives', () => {
  const typed = Object.values(headers.structs).filter(({ sType }) => sType);
  differences((expect) => {
    for (const { name, sType } of typed) expect(name, layoutOf(name)?.sType, constants[sType]);
  });
  assert.ok(typed.length > 900);
});

test('every enum and flag string has the value that the C compiler gives it', (t) => {
  const compared = differences((expect) => {
    for (const [type, values] of Object.entries(headers.enums)) {
      const entries = tableOf(type)?.entries() ?? {};
      for (const value of values) {
        // Sample counts are given as plain numbers.
        if (type === 'VkSampleCountFlagBits') expect(value, Number(/\d+/.exec(value)[0]), constants[value]);
        else expect(value, entries[enumString(type, value, headers.vendors)], constants[value]);
      }
    }
  });
  assert.ok(compared > 4000);
  t.diagnostic(`${Object.keys(headers.enums).length} enums and sets of flags, ${compared} values`);
});

test('every numeric constant has the value that the C compiler gives it', () => {
  const macros = headers.macros.filter((name) => !/^VK_(VERSION_\d|HEADER_VERSION)|_SPEC_VERSION$|^VK_USE_/.test(name));
  const compared = differences((expect) => {
    for (const name of macros) {
      const value = constants[name] === 2n ** 64n - 1n ? Infinity : Number(constants[name]);
      expect(name, Reflect.get(vk, name.replace(/^VK_/, '')), value);
    }
  });
  assert.ok(compared > 50);
});
