// As much of HLSL's syntax as it takes to find attributes and global declarations, in text that has been preprocessed.

/** A token, or a bracket with all that it holds. */
export interface Node {
  readonly text: string;
  readonly start: number;
  end: number;
  readonly children?: Node[];
}

/** One of the attributes in `[[vk::…]]`. */
export interface Attribute {
  readonly name: string;
  readonly args: readonly string[];
  readonly start: number;
  readonly end: number;
}

/** A variable, a member, a parameter, a function or a `cbuffer`. */
export interface Declaration {
  readonly attributes: readonly Attribute[];
  readonly qualifiers: readonly string[];
  readonly type: string;
  readonly name: string;
  /** What follows the name: lengths, parameters, a semantic, a register, a body. */
  readonly rest: readonly Node[];
  /** All of its statement, which may declare other names too. */
  readonly nodes: readonly Node[];
}

const TOKEN = /^[ \t]*#.*|"[^"\n]*"|\w+|::|\S/gm;
const QUALIFIER =
  /^(const|static|uniform|extern|inline|precise|volatile|shared|groupshared|globallycoherent|typedef|in|out|inout|(row|column)_major|linear|centroid|sample|no(interpolation|perspective)|[su]norm)$/;

function parse(text: string): Node[] {
  const top: Node[] = [];
  const open: Node[] = [];
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    const end = start + token.length;
    if (token.length > 1 && token.trim()[0] === '#') continue;
    if (')]}'.includes(token)) Object.assign(open.pop() ?? {}, { end });
    else {
      const node: Node = { text: token, start, end, children: '([{'.includes(token) ? [] : undefined };
      (open.at(-1)?.children ?? top).push(node);
      if (node.children) open.push(node);
    }
  }
  return top;
}

/** Splits at commas that are outside the `<…>` of a type. */
function splitAtCommas(nodes: readonly Node[]): Node[][] {
  const parts: Node[][] = [[]];
  let depth = 0;
  for (const node of nodes) {
    depth += Number(node.text === '<') - Number(node.text === '>');
    if (node.text === ',' && depth <= 0) parts.push([]);
    else parts[parts.length - 1].push(node);
  }
  return parts;
}

const textOf = (nodes: readonly Node[]): string => nodes.map(({ text }) => text).join('');

/** What a `[[…]]` lists. DXC has no `[vk::…]`, but glslang takes it. */
export function attributeList(node: Node): Node[][] {
  const [only] = node.children ?? [];
  return node.text === '[' ? splitAtCommas((only?.text === '[' ? only : node).children ?? []) : [];
}

export function attributesOf(node: Node): Attribute[] {
  return attributeList(node).flatMap((nodes) => {
    const [space, colons, name, args] = nodes;
    if (space?.text !== 'vk' || colons?.text !== '::' || !name) return [];
    const end = (args ?? name).end;
    return {
      name: name.text,
      args: args ? splitAtCommas(args.children ?? []).map(textOf) : [],
      start: space.start,
      end,
    };
  });
}

/** The names that one statement or parameter declares. A struct's definition declares only the variables after it. */
function declarationsOf(nodes: readonly Node[]): Declaration[] {
  let at = nodes.findIndex(({ text }) => text !== '[' && !QUALIFIER.test(text));
  if (at < 0) return [];
  const leading = nodes.slice(0, at);
  let type = nodes[at++].text;
  if (type === 'struct') {
    type = nodes[at]?.text ?? '';
    at =
      Math.max(
        at,
        nodes.findIndex(({ text }) => text === '{'),
      ) + 1;
  }
  for (let depth = 0; nodes[at] && (depth > 0 || nodes[at].text === '<'); at++)
    depth += Number(nodes[at].text === '<') - Number(nodes[at].text === '>');
  const common = {
    attributes: leading.flatMap(attributesOf),
    qualifiers: leading.map(({ text }) => text),
    type,
    nodes,
  };
  return splitAtCommas(nodes.slice(at)).flatMap(([name, ...rest]) =>
    name ? { ...common, name: name.text, rest } : [],
  );
}

/** The statements of a file or of a struct, without their semicolons. */
function statementsOf(nodes: readonly Node[]): Node[][] {
  const statements: Node[][] = [[]];
  for (const node of nodes) {
    const last = statements[statements.length - 1];
    if (node.text !== ';') last.push(node);
    const endsBody = node.text === '{' && !last.some(({ text }) => text === 'struct' || text === '=');
    if (node.text === ';' || endsBody) statements.push([]);
  }
  return statements;
}

export const membersOf = (body: Node | undefined): Declaration[] =>
  statementsOf(body?.children ?? []).flatMap(declarationsOf);

export const find = (nodes: readonly Node[], text: string): Node | undefined =>
  nodes.find((node) => node.text === text);

/** What follows a word such as `register`, or a colon. */
export function after(nodes: readonly Node[], text: string): Node | undefined {
  const at = nodes.findIndex((node) => node.text === text);
  return at < 0 ? undefined : nodes[at + 1];
}

export const attributeOf = ({ attributes }: Declaration, name: string): Attribute | undefined =>
  attributes.find((attribute) => attribute.name === name);

/** NaN unless it is a plain number. */
export const integerOf = (text: string | undefined): number => Number(text?.replace(/u$/i, '') || Number.NaN);

/** The declarations of a file. */
export class Source {
  readonly text: string;
  readonly nodes: readonly Node[];
  readonly globals: readonly Declaration[];
  readonly structs = new Map<string, Declaration[]>();

  constructor(text: string) {
    this.text = text;
    this.nodes = parse(text);
    const statements = statementsOf(this.nodes);
    this.globals = statements.flatMap(declarationsOf);
    for (const nodes of statements) {
      const [name, body] = [after(nodes, 'struct'), find(nodes, '{')];
      if (name && body) this.structs.set(name === body ? '' : name.text, membersOf(body));
    }
  }

  lineAt(position: number): number {
    return this.text.slice(0, position).split('\n').length;
  }
}

/** Undefined for what is not a function. */
export function parametersOf({ rest: [first] }: Declaration): Declaration[] | undefined {
  return first?.text === '(' ? splitAtCommas(first.children ?? []).flatMap(declarationsOf) : undefined;
}
