// Lists what the entry points promise, in a form that does not depend on which file or base class declares it.
import ts from 'typescript';
import { isOurs } from './declarations.ts';

export interface Item {
  /** The declaration, up to its members. */
  head: string;
  /** Its properties and methods, or the arms of a union. */
  members: string[];
}

export interface Export {
  name: string;
  isValue: boolean;
  isDocumented: boolean;
  items: Item[];
}

const printer = ts.createPrinter({ removeComments: true });

function print(node: ts.Node): string {
  const line = printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, ' ')
    .replace(/^(export )?(declare )?|;$/g, '')
    .replace(/import\(['"]\.[^)]*\)\./g, '')
    .replaceAll('"', "'");
  // The toolkit keeps its `vk.`, since it has types of its own with some of the same names.
  if (!node.getSourceFile().fileName.includes('/generated/')) return line;
  return line.replace(/\b(vk|runtime)\./g, '').replace(/\b\w+Commands\[/, 'this[');
}

function isHidden(member: ts.NamedDeclaration): boolean {
  const isPrivate = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    (!!isPrivate && !ts.isConstructorDeclaration(member)) || (!!member.name && ts.isPrivateIdentifier(member.name))
  );
}

/**
 * The exports of each entry point. A type that one of them mentions but none exports is still part of its shape, and is
 * listed under `'unexported'`.
 */
export function readSurface(program: ts.Program, entries: Map<string, string>): Map<string, Export[]> {
  const checker = program.getTypeChecker();
  const follow = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (path: string) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is not a module; 'npm run build' writes it`);
    return checker.getExportsOfModule(module);
  };
  const exported = new Set([...entries.values()].flatMap(exportsOf).map(follow));
  const mentioned = new Set<ts.Symbol>();

  function unexported(name: ts.Node): ts.Symbol | undefined {
    const found = checker.getSymbolAtLocation(name);
    const symbol = found && follow(found);
    const declaration = symbol?.declarations?.[0];
    if (!declaration || exported.has(symbol) || ts.isTypeParameterDeclaration(declaration)) return undefined;
    return !ts.isParameter(declaration) && isOurs(program, declaration.getSourceFile()) ? symbol : undefined;
  }

  function noteMentions(node: ts.Node): void {
    // A command's alias names the base class that holds the command, which is listed among the members anyway.
    if (ts.isIndexedAccessTypeNode(node) && /Commands$/.test(node.objectType.getText())) return;
    let name: ts.Node | undefined;
    if (ts.isTypeReferenceNode(node)) name = node.typeName;
    else if (ts.isTypeQueryNode(node)) name = node.exprName;
    else if (ts.isImportTypeNode(node)) name = node.qualifier;
    else if (ts.isExpressionWithTypeArguments(node)) name = node.expression;
    const symbol = name && unexported(name);
    if (symbol) mentioned.add(symbol);
    node.forEachChild(noteMentions);
  }

  function text(node: ts.Node): string {
    noteMentions(node);
    return print(node);
  }

  function body(node: ts.ClassDeclaration | ts.InterfaceDeclaration): { bases: string[]; members: string[] } {
    const own: readonly ts.NamedDeclaration[] = node.members;
    const members = own.filter((member) => !isHidden(member)).map(text);
    const bases: string[] = [];
    for (const base of node.heritageClauses?.flatMap(({ types }) => [...types]) ?? []) {
      // A generated class gets its methods from an interface of the same name.
      const declarations = base.typeArguments ? [] : (unexported(base.expression)?.declarations ?? []);
      const inherited = declarations
        .filter((each) => ts.isClassDeclaration(each) || ts.isInterfaceDeclaration(each))
        .map(body);
      bases.push(...(inherited.length > 0 ? inherited.flatMap((each) => each.bases) : [text(base)]));
      members.push(...inherited.flatMap((each) => each.members));
    }
    return { bases, members };
  }

  function describe(name: string, node: ts.Declaration, isValue: boolean): Item {
    if (ts.isVariableDeclaration(node)) return { head: `const ${text(node).replace(/^[\w$]+/, name)}`, members: [] };
    if (ts.isFunctionDeclaration(node))
      return { head: text(node).replace(/^function [\w$]+/, `function ${name}`), members: [] };
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node))
      throw new Error(`${name} is a ${ts.SyntaxKind[node.kind]}, which the snapshot cannot describe`);

    const title = node.typeParameters ? `${name}<${node.typeParameters.map(text).join(', ')}>` : name;
    if (ts.isTypeAliasDeclaration(node)) {
      // Names taken from an internal table are promised; the rest of that table is not.
      const names = node.type.getText().includes('typeof ') ? checker.getTypeFromTypeNode(node.type) : undefined;
      if (names?.isUnion() && names.types.every((type) => type.isStringLiteral()))
        return { head: `type ${title} =`, members: names.types.map(({ value }) => `| '${value}'`) };
      if (!ts.isUnionTypeNode(node.type)) return { head: `type ${title} = ${text(node.type)}`, members: [] };
      return { head: `type ${title} =`, members: node.type.types.map((arm) => `| ${text(arm)}`) };
    }
    const { bases, members } = body(node);
    return {
      head: `${isValue ? 'class' : 'interface'} ${title}`,
      // A class that is exported as a type alone cannot be constructed, so only its instances are promised.
      members: [
        ...bases.map((base) => `extends ${base}`),
        ...members.filter((member) => isValue || !/^(\w+ )?constructor\(|^static /.test(member)),
      ],
    };
  }

  /** Whether a name can be imported as a value, which `export type` rules out. */
  function valueNames(path: string): Set<string> {
    const file = program.getSourceFile(path) as ts.SourceFile;
    const module = checker.getTypeOfSymbol(checker.getSymbolAtLocation(file) as ts.Symbol);
    return new Set(checker.getPropertiesOfType(module).map(({ name }) => name));
  }

  function toExport(name: string, symbol: ts.Symbol, isValue: boolean): Export {
    const items = (symbol.declarations ?? []).map((node) => describe(name, node, isValue));
    // A chain's keys and an enum's names come in the registry's order, which is no part of the promise.
    for (const item of items) item.members = [...new Set(item.members)].sort();
    return { name, isValue, isDocumented: symbol.getDocumentationComment(checker).length > 0, items };
  }

  const surface = new Map<string, Export[]>();
  for (const [entry, path] of entries) {
    const values = valueNames(path);
    surface.set(
      entry,
      exportsOf(path).map((symbol) => toExport(symbol.name, follow(symbol), values.has(symbol.name))),
    );
  }
  // Describing one may mention more, and a Set's iterator visits those too.
  const hidden: Export[] = [];
  for (const symbol of mentioned) hidden.push(toExport(symbol.name, symbol, false));
  return surface.set('unexported', hidden);
}
