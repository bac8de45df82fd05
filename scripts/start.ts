// npm start                  builds, and runs the two examples on the binding alone
// npm start -- NAME [ARGS]   builds, and runs examples/NAME/main.ts
import { dirname } from 'node:path';
import { installCompiler } from './glslang/install.ts';
import { buildAll } from './lib/build.ts';
import { BASICS, findExample } from './lib/examples.ts';
import { exitCodeOf, main } from './lib/process.ts';
import { filesUnder } from './lib/project.ts';
import { withTypeScript } from './lib/typescript.ts';
import { nodeIn, vulkanEnvironment } from './testbed/choose.ts';
import type { Part } from './testbed/testbed.ts';

await main(async () => {
  const [name, ...args] = process.argv.slice(2);
  const basic = name === undefined || name === 'basics';
  const programs = (basic ? BASICS : [name]).map((example) => findExample(example));
  await buildAll('cached');
  // The other examples may open a window or ask for validation.
  const parts: Part[] = basic ? ['driver'] : ['driver', 'windows', 'validation'];
  // The old compiler has no mesh or ray-tracing shaders.
  if (filesUnder(dirname(programs[0]), /\.(mesh|rgen)$/).length > 0) await installCompiler('try');
  const vulkan = await vulkanEnvironment('examples', parts);
  const env = withTypeScript(vulkan, 'dist');
  for (const program of programs) {
    const code = exitCodeOf(nodeIn(env), [program, ...args], { env, cwd: process.env.INIT_CWD });
    if (code !== 0) return code;
  }
  return 0;
});
