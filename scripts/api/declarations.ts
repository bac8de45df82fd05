// The built declarations, as TypeScript 5 sees them from a user's project.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/project.ts';

export const compilerVersion: string = ts.version;

/** The declaration file of each entry point, by the name that users import. */
export function entryPoints(): Map<string, string> {
  const exports: Record<string, string | { default: string }> = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  ).exports;
  const entries = new Map<string, string>();
  for (const [path, target] of Object.entries(exports)) {
    if (typeof target === 'string') continue;
    entries.set(`vulkan-ts${path.slice(1)}`, join(root, target.default.replace(/\.js$/, '.d.ts')));
  }
  return entries;
}

export const USER_OPTIONS = {
  strict: true,
  noEmit: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

const { options } = ts.convertCompilerOptionsFromJson(USER_OPTIONS, root);

export function openProgram(files: Iterable<string>): ts.Program {
  return ts.createProgram([...files], options);
}

/** What the compiler says about our declaration files when `skipLibCheck` is off. */
export function declarationErrors(program: ts.Program): string[] {
  return program
    .getSourceFiles()
    .filter((file) => isOurs(program, file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}

export function isOurs(program: ts.Program, file: ts.SourceFile): boolean {
  return !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file);
}

/** The path to every member of an interface in a file, at any depth, such as `devices[].limits.maxViewports`. */
export function keyPaths(path: string, name: string): string[] {
  const program = openProgram([path]);
  const checker = program.getTypeChecker();
  const declaration = program
    .getSourceFile(path)
    ?.statements.find((node) => ts.isInterfaceDeclaration(node) && node.name.text === name);
  if (!declaration) throw new Error(`${path} has no interface ${name}`);
  const walk = (given: ts.Type, prefix: string): string[] => {
    const type = checker.getNonNullableType(given);
    const element = type.flags & ts.TypeFlags.Object && type.getNumberIndexType();
    if (element) return walk(element, `${prefix}[]`);
    return (type.flags & ts.TypeFlags.Object ? type.getProperties() : []).flatMap((member) => {
      const key = prefix ? `${prefix}.${member.name}` : member.name;
      return [key, ...walk(checker.getTypeOfSymbol(member), key)];
    });
  };
  return walk(checker.getTypeAtLocation(declaration), '');
}

/** Opens source text in an editor's language service. The result gives what hovering over a word of it shows. */
export function openInEditor(source: string): (word: string) => string {
  const file = join(root, 'unsaved.ts').replaceAll('\\', '/');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot(name) {
      const text = name === file ? source : ts.sys.readFile(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  });
  return (word) => {
    const info = service.getQuickInfoAtPosition(file, source.search(new RegExp(`\\b${word}\\b`)));
    const tags = (info?.tags ?? []).map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`);
    return [ts.displayPartsToString(info?.displayParts), ts.displayPartsToString(info?.documentation), ...tags].join(
      '\n',
    );
  };
}
