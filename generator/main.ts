/** The command line of the generator. */

import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { generate, OUTPUT_FOLDERS } from './generate.ts';
import { downloadRegistry, KHRONOS_REPOSITORY, readRegistry } from './sources.ts';

const USAGE = `Usage: npm run generate -- (--registry DIR | --tag TAG) [--out DIR] [--repository URL]

  --registry DIR    read vk.xml and video.xml from a folder
  --tag TAG         download them from Khronos's repository, for example v1.4.363
  --repository URL  download from URL/TAG/registry/ instead
  --out DIR         write src/generated and native/generated under DIR, not in this project`;

/** Touches only what has changed, so that the addon is not rebuilt for nothing. */
function writeFiles(root: string, files: ReadonlyMap<string, string>): void {
  const wanted = new Map([...files].map(([path, text]) => [join(root, path), text]));
  for (const [path, text] of wanted) {
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.tmp`, text);
    renameSync(`${path}.tmp`, path);
  }
  for (const folder of OUTPUT_FOLDERS) {
    for (const name of readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })) {
      const path = join(root, folder, name);
      const isStale =
        !wanted.has(path) && statSync(path).isFile() && readFileSync(path, 'utf8').startsWith('// Generated from');
      if (isStale) rmSync(path);
    }
  }
}

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: { registry: text, tag: text, repository: text, out: text, help: { type: 'boolean' } },
  });
  const {
    registry,
    tag,
    repository = KHRONOS_REPOSITORY,
    out = fileURLToPath(new URL('..', import.meta.url)),
  } = values;
  if (values.help) return console.log(USAGE);
  if ((registry === undefined) === (tag === undefined)) throw new Error(`Give either --registry or --tag.\n\n${USAGE}`);
  const { model, files } = generate(
    await (registry === undefined ? downloadRegistry(tag as string, repository) : readRegistry(registry)),
  );
  writeFiles(out, files);
  const structs = model.structs.filter(({ cName }) => cName.startsWith('Vk'));
  const unions = structs.filter(({ isUnion }) => isUnion).length;
  const aliases = model.commands.flatMap((command) => command.aliases).length;
  console.log(
    `Vulkan ${model.version}: ${model.commands.length} commands and ${aliases} aliases, ${structs.length - unions} structs, ` +
      `${unions} unions, ${model.handles.length} handles, ${model.extensions.length} extensions`,
  );
}

main().catch((error: Error) => {
  console.error(`generate: ${error.message}`);
  process.exitCode = 1;
});
