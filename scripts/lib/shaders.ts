import { writeFileSync } from 'node:fs';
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
