import assert from 'node:assert/strict';
import { test } from 'node:test';
import { alternativesOf, expand } from '../../generator/facts/dependencies.ts';
import { emitFacts } from '../../generator/facts/index.ts';
import { parseXml } from '../../generator/xml.ts';

const emit = (xml) => emitFacts(parseXml(`<registry>${xml}</registry>`, 'vk.xml'));

test('and and or bind equally, from the left', () => {
  assert.deepEqual(expand('a,b+c').map(String), ['a,c', 'b,c']);
  assert.deepEqual(expand('a,(b+c)').map(String), ['a', 'b,c']);
});

test('an expression that cannot be read stops the generator', () => {
  for (const text of ['(a', 'a+', 'a b', 'a+!b', 'Struct::feature']) assert.throws(() => expand(text), /cannot read/);
});

test('an alternative that only adds to another is dropped', () => {
  assert.deepEqual(alternativesOf({ attributes: { depends: '(a+VK_VERSION_1_1),a' } }), [
    { apiVersion: 0x400000, extensions: ['a'] },
  ]);
});

test('the list and version of an older registry are one alternative', () => {
  assert.deepEqual(alternativesOf({ attributes: { requires: 'a,b', requiresCore: '1.1' } }), [
    { apiVersion: 0x401000, extensions: ['a', 'b'] },
  ]);
});

test('an unknown way to enable a capability stops the generator by name', () => {
  const xml =
    '<spirvcapabilities><spirvcapability name="Odd"><enable limit="x"/></spirvcapability></spirvcapabilities>';
  assert.throws(() => emit(xml), /Odd is enabled in an unknown way/);
});
