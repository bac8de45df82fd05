import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { filesUnder, root, whenStale } from './project.ts';

/** Compiles the GLSL of the examples that use the binding alone. The others compile theirs as they run. */
export async function buildExampleShaders(): Promise<void> {
  for (const source of filesUnder(join(root, 'examples/basics'), /\.(comp|vert|frag)$/)) {
    const output = `${source}.spv`;
    const stamp = join(root, 'build', `${basename(source)}.stamp`);
    await whenStale({ output, inputs: [source], stamp }, async () => {
      console.error(`Compiling ${relative(root, source)}`);
      const { compileFile } = await import('../../src/shader/index.ts');
      writeFileSync(output, await compileFile(source, { cache: false }));
    });
  }
}

/** Fills shaders/, which the package ships, with the SPIR-V of the scene renderer. */
export async function buildSceneShaders(): Promise<void> {
  const [sources, folder] = [filesUnder(join(root, 'src/scene/shaders'), /./), join(root, 'shaders')];
  const inputs = [...sources, ...filesUnder(join(root, 'compilers'), /\.wasm$/)];
  await whenStale({ output: folder, inputs, stamp: join(root, 'build/scene-shaders.stamp') }, async () => {
    console.error("Compiling the scene renderer's shaders");
    const { compileFile } = await import('../../src/shader/index.ts');
    const compiled = new Map<string, Uint32Array>();
    for (const source of sources.filter((path) => !path.endsWith('.glsl'))) {
      compiled.set(
        `${basename(source)}.spv`,
        await compileFile(source, { compiler: 'wasm', target: '1.0', cache: false }),
      );
    }
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    for (const [name, code] of compiled) writeFileSync(join(folder, name), code);
  });
}
