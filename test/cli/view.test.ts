import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { PNG } from 'pngjs';
import { loadModel, ModelError } from 'vulkan-ts/scene';
import { run } from '../../src/cli/view.ts';
import { parseOptions } from '../../src/cli/viewer/options.ts';
import { ProgressLine } from '../../src/cli/viewer/progress.ts';
import { build, Gltf, radiance, saveFile } from '../scene/gltf-builder.ts';
import { assertColor, BLUE, flat, GREEN, HALF_TURN, RED, WHITE } from '../scene/renderer/materials.ts';
import { BACKGROUND, toByte } from '../scene/renderer/reference.ts';
import { modelPath, runScript, tempDir, test, useDisplay } from '../support/index.ts';
import { eventually, findWindows, pixelAt, xdotool } from '../window/x11.ts';

describe('the command', () => {
  const view = (args, env) => runScript('src/cli/main.ts', ['view', ...args], { env });

  test('it frames a real model and saves a picture, with no glslc', async () => {
    const out = join(tempDir(), 'the box.png');
    const args = [
      modelPath('glTF2/BoxTextured-glTF-Binary/BoxTextured.glb'),
      '--out',
      out,
      '--size',
      '80x60',
      '--yaw',
      '0',
      '--pitch',
      '0',
    ];
    const { status, stderr } = await view(args, {
      PATH: tempDir(),
      VULKAN_SDK: undefined,
      XDG_CACHE_HOME: tempDir(),
      DISPLAY: undefined,
    });
    assert.equal(status, 0, stderr);
    const picture = PNG.sync.read(readFileSync(out));
    assert.deepEqual([picture.width, picture.height], [80, 60]);
    // The sphere around the unit cube just fits 45°, which puts the front face's edge 20.5 pixels from the centre.
    const distance = Math.sqrt(3) / 2 / Math.sin(Math.PI / 8);
    const reach = (30 * 0.5) / (distance - 0.5) / Math.tan(Math.PI / 8);
    const covered = (x, y) =>
      pixelAt(picture, x, y).some((value, index) => Math.abs(value - toByte(BACKGROUND[index])) > 2);
    const count = (length, test) => Array.from({ length }, (_, index) => test(index)).filter(Boolean).length;
    assert.deepEqual(
      [count(80, (x) => covered(x, 30)), count(60, (y) => covered(40, y))],
      Array(2).fill(2 * Math.ceil(reach)),
    );
  });

  test('a broken file gets one line and exit code 1 before Vulkan is loaded', async () => {
    const [path, out] = [modelPath('glTF2/IndexOutOfRange/IndexOutOfRange.gltf'), join(tempDir(), 'out.png')];
    const { status, stdout, stderr } = await view([path, '--out', out], {
      VULKAN_TS_LOADER: join(tempDir(), 'absent.so'),
    });
    const message = `vulkan-ts: ${path}: meshes[0].primitives[0]: index 255 is out of range for 24 vertices\n`;
    assert.deepEqual([status, stdout, stderr, existsSync(out)], [1, '', message, false]);
  });

  test("each of Assimp's glTF 2 models loads, or is refused for its own fault", async () => {
    const faults = {
      'BoxTextured-glTF-techniqueWebGL': /requires the extension "KHR_technique_webgl"/,
      'BoxWithInfinites-glTF-Binary': /not finite/,
      IncorrectVertexArrays: /bufferViews\[2\] ends at byte/,
      IndexOutOfRange: /out of range/,
      MissingBin: /"BoxTextured0.bin" .* does not exist/,
      'NoScene.gltf': /scene is 0, but/,
      RecursiveNodes: /cycle/,
      SchemaFailures: /scene must be/,
      wrongTypes: / must be .*, not /,
    };
    const files = readdirSync(modelPath('glTF2'), { recursive: true }).filter((name) => /\.(gltf|glb)$/.test(name));
    assert.ok(files.length > 30);
    for (const file of files) {
      const fault = file
        .split('/')
        .map((part) => faults[part])
        .find(Boolean);
      const loading = loadModel(modelPath(`glTF2/${file}`));
      if (fault)
        await assert.rejects(loading, (error) => error instanceof ModelError && fault.test(error.message), file);
      else assert.equal((await loading).placements.length > 0, !file.includes('WithoutNodes'), file);
    }
  });

  test('an empty scene gives a warning and the background', async (t) => {
    const errors = t.mock.method(console, 'error', () => {});
    const out = join(tempDir(), 'empty.png');
    assert.equal(await run([new Gltf().save(), '--out', out, '--size', '4x4']), 0);
    assertColor(pixelAt(PNG.sync.read(readFileSync(out)), 2, 2), BACKGROUND);
    assert.match(errors.mock.calls[0].arguments[0], /nothing to draw/);
  });

  test('the flags choose a camera, an animation, a time, a variant and an environment', async () => {
    const path = build((gltf, json) => {
      const node = gltf.square(flat(RED));
      const mappings = [{ material: gltf.add('materials', flat(GREEN)), variants: [1] }];
      json.meshes[0].primitives[0].extensions = { KHR_materials_variants: { mappings } };
      json.extensions = { KHR_materials_variants: { variants: [{ name: '1st' }, { name: '0' }] } };
      json.cameras = [{ type: 'orthographic', orthographic: { xmag: 4, ymag: 4, znear: 1, zfar: 9 } }];
      gltf.add('nodes', { name: 'eye', camera: 0, translation: [0, 0, 5] });
      gltf.animate('right', node, 'translation', [0, 2], [0, 0, 0, 6, 0, 0]);
      gltf.animate('up', node, 'translation', [0, 2], [0, 0, 0, 0, 6, 0]);
    }).save();
    const sky = saveFile(
      radiance(2, 1, () => [0, 0, 2]),
      'sky.hdr',
    );
    const out = join(tempDir(), 'out.png');
    for (const [flags, [x, y], color, behind] of [
      [['--camera', '0', '--time', '1'], [7, 4], RED, BACKGROUND],
      [['--camera', 'eye', '--animation', 'up', '--time', '-1', '--variant', '0'], [4, 0], GREEN, BACKGROUND],
      [
        ['--camera', '0', '--animation', '1', '--environment', sky, '--exposure', '0.25'],
        [4, 4],
        RED,
        BLUE.map((value) => value / 2),
      ],
    ]) {
      assert.equal(await run([path, '--out', out, '--size', '8x8', '--samples', '1', ...flags]), 0);
      const picture = PNG.sync.read(readFileSync(out));
      assertColor(pixelAt(picture, x, y), color, flags.join(' '));
      assertColor(pixelAt(picture, 1, 6), behind, flags.join(' '));
    }
  });

  test('a name that the model lacks gets those that it has, in one harmless line, before Vulkan is loaded', async () => {
    const path = build((gltf) =>
      gltf.animate('\x1b[2J\x9b\u202erun', gltf.square(flat(WHITE)), 'scale', [0], [1, 1, 1]),
    ).save();
    const { status, stderr } = await view([path, '--out', join(tempDir(), 'out.png'), '--animation', 'walk'], {
      VULKAN_TS_LOADER: join(tempDir(), 'absent.so'),
    });
    assert.deepEqual(
      [status, stderr],
      [1, 'vulkan-ts: --animation: the model has no "walk"; it has 0 "\\u001b[2J\ufffd\ufffdrun"\n'],
    );
    await assert.rejects(run([path, '--camera', '0']), /--camera: the model has no 0; it has none/);
    await assert.rejects(run([path, '--budget', '0.0001']), /past its budget/);
  });

  test('in a window, a drag turns the model and Escape ends the program', async () => {
    const display = await useDisplay();
    const gltf = new Gltf();
    gltf.square(flat(RED));
    gltf.square(flat(GREEN), { rotation: HALF_TURN });
    const finished = run([gltf.save(), '--size', '160x64', '--yaw', '0', '--pitch', '0']);
    const whileRunning = (check) => Promise.race([eventually(check), finished.then(() => assert.fail('it ended'))]);
    const id = await whileRunning(() => findWindows('^model.gltf$', '--onlyvisible')[0] ?? assert.fail('no window'));
    xdotool('windowmove', id, 0, 0);
    await whileRunning(() => assertColor(pixelAt(display.screenshot(), 80, 32), RED));
    xdotool('mousemove', 10, 30, 'mousedown', 1, 'mousemove', 74, 30, 'mouseup', 1);
    await whileRunning(() => assertColor(pixelAt(display.screenshot(), 80, 32), GREEN));
    xdotool('windowfocus', '--sync', id, 'key', 'Escape');
    assert.equal(await finished, 0);
  });

  test('wrong options are named, and negative angles are not among them', () => {
    assert.equal(parseOptions(['a.glb', '--yaw', '-90']).yaw, -Math.PI / 2);
    assert.throws(() => parseOptions([]), /expected one model, not 0/);
    assert.throws(() => parseOptions(['a.glb', '--out', 'a.glb']), /--out must be the name of a .png file/);
    assert.throws(
      () => parseOptions(['a.glb', '--out', join(tempDir(), 'absent/a.png')]),
      /the folder .*absent" does not exist/,
    );
    assert.throws(() => parseOptions(['a.glb', '--size', '0x10']), /--size must be like 800x600/);
    assert.throws(() => parseOptions(['a.glb', '--pitch', '1,5']), /--pitch must be a number/);
    assert.throws(() => parseOptions(['a.glb', '--samples', '3']), /--samples must be a power of two/);
    assert.throws(() => parseOptions(['a.glb', '--time', 'noon']), /--time must be a number of seconds/);
    for (const text of ['0.0', '-1', '1x']) assert.throws(() => parseOptions(['a.glb', '--exposure', text]), /above 0/);
  });

  test('progress shows only on a long load: in place on a terminal, and as lines in a log', () => {
    const shown = (isTTY, times) => {
      let [text, now] = ['', 0];
      const line = new ProgressLine({ isTTY, write: (more) => (text += more) }, () => now);
      for (now of times) line.update('Reading', now, 10_000);
      line.clear();
      return text;
    };
    assert.equal(shown(true, [0, 200]), '');
    assert.equal(shown(true, [0, 300, 310, 500]), '\rReading: 3%\x1b[K\rReading: 5%\x1b[K\r\x1b[K');
    assert.equal(shown(false, [0, 500, 2500, 3000, 5000]), 'Reading: 25%\nReading: 50%\n');
  });
});
