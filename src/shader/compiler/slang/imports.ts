// Slang's compiler gets no file system, so the modules that a shader imports are found here and handed over as one text.
import { realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileError } from '../errors.ts';
import { type Expanded, type Origin, type PreprocessOptions, preprocess, withoutComments } from '../preprocess.ts';
import { readShaderFile } from '../text.ts';

/** Starts the line that comes before each module, and goes on with its name. No source has this character. */
export const MODULE_MARK = '\0';
const MAX_MODULES = 1000;
const IMPORT = /\b((?:__)?import\s+)(?:"([^"\n]+)"|(\w+(?:\s*\.\s*\w+)*))(?=\s*;)/g;

/** The files that `import a.b_c;`, `import "a/b-c";` or an `__include` of the same may mean. */
function filesOfModule(quoted: string | undefined, dotted: string | undefined): string[] {
  const name = (quoted ?? dotted?.replace(/\s*\.\s*/g, '/') ?? '').replaceAll('\\', '/').replace(/\.slang$/, '');
  return [...new Set([name, name.replaceAll('_', '-')])].map((path) => `${path}.slang`);
}

class Linker {
  readonly lines: string[] = [];
  readonly origins: Origin[] = [];
  readonly #options: PreprocessOptions;
  /** By real path. A module that is still being read has no name yet. */
  readonly #names = new Map<string, string | undefined>();

  constructor(options: PreprocessOptions) {
    this.#options = options;
  }

  /** Adds a module after those that it imports, and returns its name. Two folders may hold one name, so ours differ. */
  async add(content: string | Uint8Array, file: string, identity: string): Promise<string> {
    if (this.#names.size >= MAX_MODULES) throw fileError(file, `the shader imports over ${MAX_MODULES} modules`);
    const name = `${/(\w*)(\.\w*)?$/.exec(file)?.[1]}_${this.#names.size}`.replace(/^(?=\d)/, '_');
    this.#names.set(identity, undefined);
    const expanded = await preprocess(content, file, this.#options);
    const origins = [...expanded.origins];
    const lines = expanded.text.split('\n').slice(0, -1);
    const code = withoutComments(expanded.text).split('\n');
    for (const [index, line] of code.entries()) {
      for (const { 0: whole, 1: keyword, 2: quoted, 3: dotted, index: at } of [...line.matchAll(IMPORT)].reverse()) {
        const found = await this.#import(filesOfModule(quoted, dotted), origins[index].file);
        // Slang has modules of its own, and the line may be in a branch that is not taken: so it has the last word.
        if (found.problem) origins[index] = { ...origins[index], problem: found.problem };
        else lines[index] = lines[index].slice(0, at) + keyword + found.name + lines[index].slice(at + whole.length);
      }
    }
    this.#names.set(identity, name);
    this.lines.push([MODULE_MARK + name, ...lines].join('\n'));
    this.origins.push({ file, line: undefined, text: '' });
    for (const origin of origins) this.origins.push(origin);
    return name;
  }

  async #import(names: readonly string[], importer: string): Promise<{ name?: string; problem?: string }> {
    const folders = [dirname(importer), ...this.#options.includePaths];
    for (const path of folders.flatMap((folder) =>
      names.map((name) => (isAbsolute(name) ? name : join(folder, name))),
    )) {
      this.#options.onDependency?.(resolve(path));
      if (!(await stat(path).catch(() => undefined))?.isFile()) continue;
      const identity = await realpath(path);
      if (!this.#names.has(identity)) return { name: await this.add(await readShaderFile(path), path, identity) };
      const name = this.#names.get(identity);
      return name ? { name } : { problem: `'${names[0]}' imports itself, directly or through other modules` };
    }
    return { problem: `cannot find '${names[0]}' in ${folders.join(', ')}` };
  }
}

/** The shader and all that it imports, each with the defines and its includes in place. */
export async function gatherModules(
  content: string | Uint8Array,
  file: string,
  options: PreprocessOptions,
): Promise<Expanded> {
  const linker = new Linker({ ...options, filesOfPart: filesOfModule });
  await linker.add(content, file, await realpath(file).catch(() => file));
  return { text: `${linker.lines.join('\n')}\n`, origins: linker.origins, stagePragmas: [] };
}
