import type { Environment } from './process.ts';

/**
 * An environment in which Node runs TypeScript, in worker threads and child processes too. With `'source'`,
 * `import 'vulkan-ts'` means src/; with `'dist'` it means the build.
 */
export function withTypeScript(env: Environment, from: 'source' | 'dist'): Environment {
  const options = [`--import=${new URL('../register.js', import.meta.url).href}`];
  if (from === 'source') options.push('--conditions=vulkan-ts-source', '--enable-source-maps');
  return { ...env, NODE_OPTIONS: [...options, env.NODE_OPTIONS ?? ''].join(' ').trim() };
}
