import { join } from 'node:path';
import { Application, Converter, PackageJsonReader, ReflectionKind } from 'typedoc';
import ts from 'typescript';
import { ScriptError } from '../lib/process.ts';
import { root } from '../lib/project.ts';
import { entryPoints, USER_OPTIONS } from './declarations.ts';

const forward = (path: string) => path.replaceAll('\\', '/');

/** Writes TypeDoc's pages for the written modules. What is generated is left to the editor and the specification. */
export async function writeReference(folder: string): Promise<void> {
  const entries = entryPoints();
  const files = [...entries.values()].map(forward);
  const app = await Application.bootstrap(
    {
      entryPoints: files,
      readme: 'none',
      externalPattern: [`${forward(join(root, 'dist/generated'))}/**`, '**/node_modules/**'],
      excludeExternals: true,
      excludeProtected: true,
      disableSources: true,
      skipErrorChecking: true,
      validation: { notExported: false },
      logLevel: 'Warn',
    },
    [new PackageJsonReader()],
  );
  app.options.setCompilerOptions(files, ts.convertCompilerOptionsFromJson(USER_OPTIONS, root).options, undefined);
  const names = new Map([...entries].map(([name, path]) => [forward(path), name]));
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0].getSourceFile();
    reflection.name = names.get(file?.fileName ?? '') ?? reflection.name;
  });
  const project = await app.convert();
  if (project) {
    app.validate(project);
    await app.generateDocs(project, folder);
  }
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings())
    throw new ScriptError('TypeDoc reported the problems above');
}
