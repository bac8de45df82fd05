// Reads the manual's Markdown as GitHub does.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import { marked, type Token } from 'marked';
import { root } from '../support/programs.ts';

export interface Program {
  page: string;
  /** Where its first block starts. */
  line: number;
  /** The code, with each line where the page has it, so that an error's line number is the page's. */
  source: string;
  isWhole: boolean;
}

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];

export const readPage = (page: string) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');

export function tokensOf(markdown: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

export function linksOf(markdown: string): string[] {
  return tokensOf(markdown).flatMap((token) => {
    if (token.type === 'html') return [...token.raw.matchAll(/\b(?:src|href)="([^"]*)"/g)].map((match) => match[1]);
    return token.type === 'link' || token.type === 'image' ? [token.href] : [];
  });
}

export function anchorsOf(markdown: string): string[] {
  const slugger = new Slugger();
  const plain = (token) => (token.tokens ? token.tokens.map(plain).join('') : token.raw);
  return tokensOf(markdown).flatMap((token) => (token.type === 'heading' ? [slugger.slug(plain(token))] : []));
}

/** The TypeScript of a page. docs/contributing.md says what may follow `ts` on a fence. */
export function programsOf(page: string, markdown = readPage(page)): Program[] {
  const programs: Program[] = [];
  const fences = [...markdown.matchAll(/^[ >]*(?:`{3,}|~{3,}) *(?:ts|typescript)\b/gm)];
  const blocks = tokensOf(markdown).filter((token) => token.type === 'code' && /^(ts|typescript)\b/.test(token.lang));
  if (fences.length !== blocks.length) throw new Error(`${page}: a TypeScript block is not where Markdown allows one`);
  for (const [index, { lang, text }] of blocks.entries()) {
    const line = markdown.slice(0, fences[index].index).split('\n').length;
    const marks = lang.split(/\s+/).slice(1);
    const unknown = marks.find((mark) => mark !== 'no-run' && mark !== 'continued');
    if (unknown) throw new Error(`${page}:${line}: unknown mark '${unknown}'`);
    if (!marks.includes('continued')) programs.push({ page, line, source: '', isWhole: true });
    const program = programs.at(-1);
    if (!program) throw new Error(`${page}:${line}: there is no block to continue`);
    program.source += '\n'.repeat(line + 1 - program.source.split('\n').length) + text;
    if (marks.includes('no-run') || /^declare /m.test(text)) program.isWhole = false;
  }
  return programs;
}
