// The manual's code, built and run as in a user's project: against dist/, and with only the package's dependencies.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import { buildDist } from '../../scripts/lib/dist.ts';
import { root, runProgram, tempDir, test, useDisplay } from '../support/index.ts';
import { clickCloseButton, eventually, findWindows, pixelAt, xdotool } from '../window/x11.ts';
import { pages, programsOf, readPage, tokensOf } from './pages.ts';

const project = tempDir();
const programs = pages.flatMap((page) => programsOf(page));
const nameOf = ({ page, line }) => `${basename(page, '.md')}.${line}`;
const node = (...args) => runProgram(process.execPath, args, { cwd: project, env: { NODE_OPTIONS: undefined } });
const read = (path) => PNG.sync.read(readFileSync(path));
const at = ({ data, width }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];

function createProject() {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of ['vulkan-ts', '@types/node', ...Object.keys({ ...dependencies, ...peerDependencies })]) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(name === 'vulkan-ts' ? root : join(root, 'node_modules', name), link, 'junction');
  }
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'], skipLibCheck: true };
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (const program of programs) writeFileSync(join(project, `${nameOf(program)}.ts`), program.source);
}

await buildDist();
createProject();
// Types that failed to load would let everything pass.
writeFileSync(
  join(project, 'control.ts'),
  "import * as vk from 'vulkan-ts';\n// @ts-expect-error\nvk.createInstance({ flags: 'none such' });",
);
const compiled = await node(join(root, 'node_modules/typescript/bin/tsc'), '--pretty', 'false');

test('every TypeScript block type-checks', () => {
  assert.equal(compiled.status, 0, compiled.stdout.replace(/^([\w-]+)\.\d+\.ts\(/gm, '$1.md(') + compiled.stderr);
});

function assertRanWell({ status, stdout, stderr }) {
  assert.equal(status, 0, stdout + stderr);
  // A program with a messenger of its own prints what the layer says.
  assert.doesNotMatch(stdout + stderr, /VUID-|SYNC-HAZARD/);
}

const printed = new Map<string, string>();

for (const program of programs.filter(({ isWhole }) => isWhole)) {
  test(`the program at ${program.page}:${program.line} runs`, async () => {
    const result = await node(`${nameOf(program)}.js`);
    assertRanWell(result);
    printed.set(program.page, (printed.get(program.page) ?? '') + result.stdout);
  });
}

test("the README's program prints what its comment says", () => {
  assert.match(printed.get('README.md'), /^Float32Array\(3\) \[ 2, 4, 6 \]$/m);
});

test('the tutorial draws the triangle that it describes, and that its page shows', () => {
  const [drawn, shown] = [read(join(project, 'tutorial.png')), read(join(root, 'docs/pictures/tutorial.png'))];
  const strongest = (color) => ['red', 'green', 'blue'][color.indexOf(Math.max(...color))];
  const corners = [
    [256, 100],
    [430, 420],
    [80, 420],
  ];
  assert.deepEqual(
    corners.map(([x, y]) => strongest(at(drawn, x, y))),
    ['red', 'green', 'blue'],
  );
  for (const [x, y] of [...corners, [256, 300], [10, 10], [256, 480]]) {
    const expected = at(shown, x, y);
    assert.ok(
      at(drawn, x, y).every((value, i) => Math.abs(value - expected[i]) <= 2),
      `the pixel at ${x}, ${y}`,
    );
  }
});

/** Saves the toolkit tutorial's shaders as it says, and gives its first program and its last. */
function followToolkitTutorial() {
  const page = 'docs/toolkit-tutorial.md';
  for (const { type, lang, text } of tokensOf(readPage(page))) {
    if (type === 'code' && lang === 'glsl') writeFileSync(join(project, /^\/\/ (\S+)/.exec(text)[1]), text);
  }
  return programs.filter((program) => program.page === page).map((program) => `${nameOf(program)}.js`);
}

test('the toolkit tutorial draws the cube that its page shows', async () => {
  assertRanWell(await node(followToolkitTutorial()[1], 'cube.png'));
  const [drawn, shown] = [read(join(project, 'cube.png')), read(join(root, 'docs/pictures/toolkit-tutorial.png'))];
  const differing = drawn.data.filter((value, index) => Math.abs(value - shown.data[index]) > 8).length;
  assert.ok(differing < drawn.data.length / 50, `${differing} bytes differ`);
});

test("both of the toolkit tutorial's programs draw in a window until it is closed", async () => {
  const display = await useDisplay();
  const isBlue = ([red, , blue]) => red === 0 && blue > 100;
  const isLit = (color) => Math.max(...color.slice(0, 3)) > 150;
  for (const [index, program] of followToolkitTutorial().entries()) {
    const running = node(program);
    const window = await eventually(() => findWindows('^Cube$', '--onlyvisible')[0] ?? assert.fail('no window'));
    try {
      await eventually(() => {
        const [left, top] = /Position: (\d+),(\d+)/.exec(xdotool('getwindowgeometry', window)).slice(1).map(Number);
        assert.ok([isBlue, isLit][index](pixelAt(display.screenshot(), left + 320, top + 120)));
      });
    } finally {
      clickCloseButton(window);
    }
    assertRanWell(await running);
  }
});
