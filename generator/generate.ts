/** The generator's stages, from the text of the registry to the text of every generated file. */

import { buildModel } from './build-model.ts';
import { emitCommands } from './emit/commands.ts';
import { emitHandles } from './emit/handles.ts';
import { layoutsModule } from './emit/layouts.ts';
import { Parts, sharedModule } from './emit/parts.ts';
import { emitRaw } from './emit/raw.ts';
import { emitReaders } from './emit/readers.ts';
import { nativeFiles, signaturesModule } from './emit/signatures.ts';
import type { Files } from './emit/source.ts';
import { emitStructTables } from './emit/struct-tables.ts';
import { emitTables } from './emit/tables.ts';
import { emitTypes } from './emit/types.ts';
import { ValueWriters } from './emit/value-writers.ts';
import { emitWriters } from './emit/writers.ts';
import { emitFacts } from './facts/index.ts';
import type { Model } from './model.ts';
import { parseRegistry } from './parse.ts';
import { parseXml } from './xml.ts';

export interface RegistryText {
  readonly vk: string;
  readonly video: string;
}

/** The folders that hold nothing but generated files. */
export const OUTPUT_FOLDERS = ['src/generated', 'native/generated'] as const;

function emitBinding(model: Model): Files {
  const files: Files = new Map();
  const parts = new Parts();
  const writers = new ValueWriters(parts, model);
  const typeFiles = emitTypes(model, files);
  emitWriters(model, parts, writers);
  emitReaders(model, parts);
  emitHandles(model, files, emitCommands({ model, files, parts, writers }));
  emitStructTables(model, files, parts);
  emitTables(model, files, parts);
  parts.writeTo(files);
  files.set('shared.ts', sharedModule());
  files.set('signatures.ts', signaturesModule(model));
  files.set('layouts.ts', layoutsModule(model));
  const index = [
    "import './shared.ts';",
    '',
    ...['commands/global.ts', 'constants.ts', 'handles.ts'].map((file) => `export * from './${file}';`),
    ...typeFiles.map((file) => `export type * from './${file}';`),
  ];
  return files.set('index.ts', `${index.join('\n')}\n`);
}

/** Returns the generated files by their path in the project. The same registry always gives the same text. */
export function generate(registry: RegistryText): { model: Model; files: Files } {
  const vk = parseXml(registry.vk, 'vk.xml');
  const model = buildModel(parseRegistry(vk, parseXml(registry.video, 'video.xml')));
  // The version is left out, so that a new registry only touches the files that it changes.
  const header = "// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.\n\n";
  const [source, native] = OUTPUT_FOLDERS;
  const parts: [folder: string, files: Files][] = [
    [source, emitBinding(model)],
    [`${source}/facts`, emitFacts(vk)],
    [`${source}/raw`, emitRaw(model)],
    [native, nativeFiles(model)],
  ];
  const files = parts.flatMap(([folder, part]) =>
    [...part].map(([path, text]) => [`${folder}/${path}`, header + text] as const),
  );
  return { model, files: new Map(files) };
}
