import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { run } from './process.ts';
import { filesUnder, root, whenStale } from './project.ts';

const src = join(root, 'src');
const dist = join(root, 'dist');
const manifestPath = join(root, 'package.json');

/** The public entry points, as paths under src/ with no ending. */
function entryPoints(): string[] {
  const exports: Record<string, string | Record<string, string>> = JSON.parse(
    readFileSync(manifestPath, 'utf8'),
  ).exports;
  return Object.values(exports)
    .flatMap((target) => (typeof target === 'string' ? [] : [target['vulkan-ts-source']]))
    .map((path) => path.slice('./src/'.length, -'.ts'.length))
    .filter((name) => existsSync(join(src, `${name}.ts`)));
}

/**
 * The binding's runtime is one file, in which V8 can treat the call stream as a constant. The rest imports it as users
 * do, and must not get a second copy of its state.
 */
const bindingApart: Plugin = {
  name: 'binding-apart',
  resolveId(id, importer) {
    const path = importer && id.startsWith('.') ? join(dirname(importer), id) : '';
    if (path === join(src, 'runtime/stream/stream.ts')) throw new Error(`${importer} would make a second call stream`);
    return path === join(src, 'index.ts') ? { id: 'vulkan-ts', external: true } : null;
  },
};

async function bundle(names: string[], plugins: Plugin[] = []): Promise<void> {
  await build({
    cwd: root,
    input: Object.fromEntries(names.map((name) => [name, join(src, `${name}.ts`)])),
    platform: 'node',
    // Packages stay outside, bar the helpers that `using` is translated to.
    external: (id) => !/^(\.|\0|@oxc-project\/runtime)/.test(id) && !isAbsolute(id),
    transform: { target: 'node20.19' },
    plugins,
    checks: { pluginTimings: false },
    experimental: { attachDebugInfo: 'none' },
    output: {
      dir: dist,
      format: 'esm',
      chunkFileNames: 'chunks/[name]-[hash].js',
      topLevelVar: false,
      // V8 parses one-byte text faster.
      charset: 'ascii',
      comments: false,
      keepNames: true,
      minify: false,
    },
  });
}

/** The parts of generated code import nothing, and are CommonJS so that they can be loaded in the middle of a call. */
export async function bundleParts(dir: string): Promise<void> {
  await build({
    input: filesUnder(join(src, 'generated/parts'), /\.ts$/),
    platform: 'node',
    experimental: { attachDebugInfo: 'none' },
    output: { dir, format: 'cjs', entryFileNames: '[name].cjs', strict: true, comments: false, minify: false },
  });
}

async function writeJavaScript(): Promise<void> {
  await bundle(['index']);
  await bundleParts(join(dist, 'parts'));
  await bundle([...entryPoints().filter((name) => name !== 'index'), 'cli/main'], [bindingApart]);
  chmodSync(join(dist, 'cli/main.js'), 0o755);
  // A worker shares no state with the rest.
  for (const path of filesUnder(src, /worker\.ts$/)) {
    await bundle([relative(src, path).slice(0, -'.ts'.length).replaceAll('\\', '/')]);
  }
}

function writeDeclarations(): void {
  const files = entryPoints().map((name) => join(src, `${name}.ts`));
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: src, outDir: dist };
  const config = join(dist, 'tsconfig.json');
  // Type errors are for `npm run typecheck` to report; checking here would only slow every build.
  const compilerOptions = { ...emit, noCheck: true };
  writeFileSync(config, JSON.stringify({ extends: '../tsconfig.json', compilerOptions, files, include: [] }));
  run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', config]);
  rmSync(config);

  for (const name of entryPoints()) {
    const path = join(dist, name);
    // `require` gets the very same module, so that there is one call stream and one set of classes.
    writeFileSync(`${path}.cjs`, `module.exports = require('./${basename(name)}.js');\n`);
    writeFileSync(`${path}.d.cts`, `export * from './${basename(name)}.js';\n`);
  }
}

/** Writes dist/, the JavaScript and declarations that the package ships, unless it is up to date. */
export async function buildDist(): Promise<void> {
  const tools = ['package-lock.json', 'tsconfig.json', 'scripts/lib/dist.ts'].map((path) => join(root, path));
  const inputs = [...filesUnder(src, /\.(ts|json)$/), manifestPath, ...tools];
  const stamp = join(root, 'build/dist.stamp');
  await whenStale({ output: join(dist, 'index.cjs'), inputs, stamp }, async () => {
    console.error('Building dist');
    for (const path of [stamp, dist]) rmSync(path, { recursive: true, force: true });
    await writeJavaScript();
    writeDeclarations();
  });
}
