import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findCompiler } from '../../scripts/lib/addon.ts';
import * as glfw from '../../src/window/glfw.ts';
import { KEYS } from '../../src/window/keys.ts';
import * as sdl from '../../src/window/sdl3.ts';
import { includeDir, need, test } from '../support/index.ts';

function compile(header, flags, code = '') {
  need(existsSync(join(includeDir(), header)), `${header} is not installed`);
  const [command, ...options] = need(findCompiler(), 'there is no C compiler');
  // GLFW declares its surface function only if Vulkan's types come first.
  const includes = ['stddef.h', 'vulkan/vulkan_core.h', header].map((name) => `#include <${name}>\n`);
  const args = [...options, '-I', includeDir(), '-DGLFW_INCLUDE_NONE', ...flags, '-xc', '-'];
  const { status, stdout, stderr } = spawnSync(command, args, {
    input: includes.join('') + code,
    encoding: 'utf8',
    maxBuffer: 1 << 26,
  });
  assert.equal(status, 0, stderr);
  return stdout;
}

function assertInC(header, claims, code = '') {
  compile(header, ['-fsyntax-only'], code + claims.map((claim) => `_Static_assert(${claim}, "");\n`).join(''));
}

const parametersOf = (list) => (list.trim() === 'void' ? [] : list.split(','));

/** Claims that two declarations, such as `int width`, are passed alike: the same size, and both or neither floating. */
function passedAlike(ours, theirs) {
  const member = (declaration) => `(struct { ${declaration}; }){0}.${/\w+\s*$/.exec(declaration)[0]}`;
  const isFloating = (value) => `_Generic(${value}, float: 1, double: 1, default: 0)`;
  const [a, b] = [member(ours), member(theirs)];
  return `sizeof(${a}) == sizeof(${b}) && ${isFloating(a)} == ${isFloating(b)}`;
}

function sameParameters(name, ours, theirs) {
  assert.equal(ours.length, theirs.length, `the parameters of ${name}`);
  return ours.map((parameter, index) => passedAlike(parameter, theirs[index]));
}

function samePrototypes(declarations, prototypes) {
  return Object.values(prototypes).flatMap((prototype) => {
    const [, result, name, parameters] = /^(.*?)(\w+)\((.*)\)$/.exec(prototype);
    const theirs = new RegExp(`\\b${name}\\(([^)]*)\\);`).exec(declarations);
    assert.ok(theirs, `${name} is declared`);
    const call = `${name}(${parametersOf(parameters).map(() => 0)})`;
    return [
      `sizeof(${call}) == sizeof(${result})`,
      ...sameParameters(name, parametersOf(parameters), parametersOf(theirs[1])),
    ];
  });
}

/** SDL's and GLFW's names for the keys whose names do not follow from ours. */
const KEY_NAMES = {
  Enter: ['RETURN', 'ENTER'],
  Equal: ['EQUALS', 'EQUAL'],
  BracketLeft: ['LEFTBRACKET', 'LEFT_BRACKET'],
  BracketRight: ['RIGHTBRACKET', 'RIGHT_BRACKET'],
  Quote: ['APOSTROPHE', 'APOSTROPHE'],
  Backquote: ['GRAVE', 'GRAVE_ACCENT'],
  NumLock: ['NUMLOCKCLEAR', 'NUM_LOCK'],
  ContextMenu: ['APPLICATION', 'MENU'],
  NumpadDecimal: ['KP_PERIOD', 'KP_DECIMAL'],
  NumpadSubtract: ['KP_MINUS', 'KP_SUBTRACT'],
  NumpadAdd: ['KP_PLUS', 'KP_ADD'],
  NumpadEqual: ['KP_EQUALS', 'KP_EQUAL'],
};
for (const side of ['Left', 'Right']) {
  for (const [key, inSdl, inGlfw] of [
    ['Control', 'CTRL', 'CONTROL'],
    ['Shift', 'SHIFT', 'SHIFT'],
    ['Alt', 'ALT', 'ALT'],
    ['Meta', 'GUI', 'SUPER'],
  ]) {
    KEY_NAMES[key + side] = [side[0] + inSdl, `${side.toUpperCase()}_${inGlfw}`];
  }
}

function sameKeys(prefix, column) {
  return Object.entries(KEYS).map(([code, numbers]) => {
    const plain = code.replace(/^(Key|Digit|Arrow)/, '').replace('Numpad', 'KP_');
    const name = KEY_NAMES[code]?.[column] ?? (column ? plain.replace(/([a-z])([A-Z])/, '$1_$2') : plain).toUpperCase();
    return `${prefix}${name} == ${numbers[column]}`;
  });
}

test("constants, event offsets, keys, hints and prototypes are those of SDL3's headers", () => {
  const header = 'SDL3/SDL.h';
  const vulkan = '#include <SDL3/SDL_vulkan.h>\n';
  const declarations = compile(header, ['-E', '-dD'], vulkan);
  for (const hint of Object.keys(sdl.HINTS)) assert.ok(declarations.includes(`"${hint}"`), hint);
  const windowId = sdl.OFFSETS['window.windowID'];
  const claims = [
    ...Object.entries(sdl.SDL).map(([name, value]) => `SDL_${name} == ${value}`),
    ...Object.entries(sdl.OFFSETS).map(([member, offset]) => `offsetof(SDL_Event, ${member}) == ${offset}`),
    ...['key', 'text', 'motion', 'button', 'wheel'].map((arm) => `offsetof(SDL_Event, ${arm}.windowID) == ${windowId}`),
    `sizeof(SDL_Event) == ${sdl.EVENT_SIZE}`,
    ...sameKeys('SDL_SCANCODE_', 0),
    ...samePrototypes(declarations, sdl.PROTOTYPES),
  ];
  assertInC(header, claims, vulkan);
});

test("constants, keys, prototypes and callbacks are those of GLFW's header", () => {
  const header = 'GLFW/glfw3.h';
  const declarations = compile(header, ['-E']);
  const callbacks = glfw.CALLBACKS.flatMap(({ setter, parameters }) => {
    const [name] = /glfw\w+/.exec(glfw.PROTOTYPES[setter]);
    const [, type] = new RegExp(`(\\w+) ${name}\\(`).exec(declarations);
    const [, theirs] = new RegExp(`${type}\\)\\(([^)]*)\\)`).exec(declarations);
    return sameParameters(
      type,
      ['void *', ...parameters].map((each) => `${each} value`),
      parametersOf(theirs),
    );
  });
  assertInC(header, [
    ...Object.entries(glfw.GLFW).map(([name, value]) => `GLFW_${name} == ${value}`),
    ...sameKeys('GLFW_KEY_', 1),
    ...samePrototypes(declarations, glfw.PROTOTYPES),
    ...callbacks,
  ]);
});

test('a wrong claim about a header fails', () => {
  assert.throws(() => assertInC('GLFW/glfw3.h', [passedAlike('float x', 'int y')]), /static.assert/i);
});
