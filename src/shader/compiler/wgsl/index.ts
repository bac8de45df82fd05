import { statSync } from 'node:fs';
import { findPeer } from '../../../runtime/package-files.ts';
import { chooseEntries } from '../../spirv/choose-entries.ts';
import { Editor } from '../../spirv/editor.ts';
import { Op, Storage, WRAPPERS_NOTE } from '../../spirv/enums.ts';
import { type Compiler, failure, type Job, type Outcome, Refusal } from '../job.ts';
import { type CompileOptions, definesOf } from '../options.ts';
import { CompilerThread } from '../thread/thread.ts';
import { applyDirectives } from './directives.ts';
import { replaceOverrides, specialiseOverrides } from './overrides.ts';

/** Among SPIR-V's source languages. */
const WGSL = 10;

/** Without the version, npm gives an older Node an empty package. */
export const INSTALL_NAGA = 'WGSL needs the package naga-wasm. Run: npm install naga-wasm@30.1.0';

export const findNaga = (): string | undefined => findPeer('naga-wasm');

let compiler: Compiler | undefined;

/** WGSL does not take numbers for truth values. */
export function wgslDefines(options: CompileOptions): [string, string][] {
  const truths = Object.entries(options.defines ?? {}).filter(([, value]) => typeof value === 'boolean');
  return [...new Map([...definesOf(options), ...truths.map(([name, value]): [string, string] => [name, `${value}`])])];
}

/** naga draws the source with labels under it. The labels and the notes become one line. */
function parseError(drawing: string): Outcome {
  const [title, ...rest] = drawing.split('\n');
  const details = rest.flatMap((line) => /^\s*(?:=|│[\s│^╭╰─'-]*)\s*([^\s│^╭╰─].*)/.exec(line)?.[1] ?? []);
  // Where it shows a whole function, the last line that it points into is the one at fault.
  const marked =
    [...drawing.matchAll(/^\s*(\d+) │.*\n\s*│[ │]*\^/gm)].at(-1)?.[1] ?? /┌─ .*:(\d+):\d+/.exec(drawing)?.[1];
  const said = details.filter((detail) => !detail.startsWith('naga::'));
  return failure([title.replace(/^error: /, ''), ...said].join('; '), marked ? Number(marked) : undefined);
}

/** naga puts a buffer that is not a struct inside one. Its only member gets the buffer's name. */
function nameWrappedValues(module: Editor): void {
  for (const variable of module.variables(Storage.Uniform, Storage.StorageBuffer, Storage.PushConstant)) {
    const block = module.typeOf(variable);
    const { op, operands } = module.definition(block);
    if (op !== Op.TypeStruct || module.name(block)) continue;
    const isStruct =
      module.definition(operands[1]).op === Op.TypeStruct && !/^std140_mat\dx2/.test(module.name(operands[1]));
    if (!isStruct) module.setName(block, module.name(variable), 0);
  }
}

/** naga splits the matrices of two rows in a uniform buffer. It misses those of a nested struct, and then misreads them. */
function unsplitMatrix(module: Editor): string | undefined {
  const types = new Set(module.variables(Storage.Uniform).map((variable) => module.elementOf(module.typeOf(variable))));
  for (const struct of types) {
    const { op, operands } = module.definition(struct);
    for (const [index, member] of op === Op.TypeStruct ? operands.slice(1).entries() : []) {
      const type = module.definition(module.elementOf(member));
      types.add(type.operands[0]);
      if (type.op !== Op.TypeMatrix || module.definition(type.operands[1]).operands[2] !== 2) continue;
      const name = `${module.name(struct)}.${module.name(struct, index)}`;
      return `naga makes invalid code of '${name}', a matrix of two rows in a nested struct of a uniform buffer: move it to the outer struct, or use a storage buffer`;
    }
  }
  return undefined;
}

async function compile(thread: CompilerThread<'naga'>, job: Job, seconds: number): Promise<Outcome> {
  const overrides = replaceOverrides(applyDirectives(job.text));
  const { spirv, error } = await thread.ask(overrides.text, seconds);
  if (!spirv) return parseError(error ?? '');
  const module = new Editor(spirv);
  module.head.push({ op: Op.Source, operands: [WGSL, 0] });
  module.remark(WRAPPERS_NOTE);
  nameWrappedValues(module);
  specialiseOverrides(module, overrides);
  const problem = unsplitMatrix(module) ?? chooseEntries(module, job.entryPoint, job.stage);
  return problem ? failure(problem) : { spirv: module.words(), messages: [] };
}

export function wgslCompiler(): Compiler {
  if (compiler) return compiler;
  const path = findNaga();
  if (!path) throw new Refusal(INSTALL_NAGA);
  const thread = new CompilerThread('naga', path, 'naga-wasm');
  compiler = {
    identity: `${path} ${statSync(path).ctimeMs}`,
    compile: (job, seconds) => compile(thread, job, seconds),
  };
  return compiler;
}
