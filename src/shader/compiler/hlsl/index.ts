// HLSL through glslang, made to give the interface that DXC gives.
import { Editor } from '../../spirv/editor.ts';
import { Storage, WRAPPERS_NOTE } from '../../spirv/enums.ts';
import { type Compiler, failure, type GlslCompiler, type Job, type Outcome, Refusal } from '../job.ts';
import { PUSH_WRAPPER, rewriteAttributes, USE_DXC } from './attributes.ts';
import { numberBindings } from './bindings.ts';
import { combineSamplers } from './combine.ts';
import { layOutBlocks } from './layout.ts';
import { registerClash } from './registers.ts';
import { Source } from './syntax.ts';
import { replaceStandIns, restoreVertexInputs } from './varyings.ts';

/** Headers that are shared with Direct3D put their `vk::` attributes under this. */
export const HLSL_DEFINES: readonly (readonly [string, string])[] = [['__spirv__', '1']];

/** Reflection looks through a block that has no name, to the struct inside. */
function hideWrapper(module: Editor): void {
  for (const variable of module.variables(Storage.PushConstant)) {
    const block = module.typeOf(variable);
    if (module.name(block) !== PUSH_WRAPPER) continue;
    module.setName(variable, module.name(block, 0));
    module.setName(block, '');
    module.setName(block, '', 0);
    module.remark(WRAPPERS_NOTE);
  }
}

function matchDxc(spirv: Uint32Array, source: Source, job: Job): Uint32Array {
  const module = new Editor(spirv);
  const args = job.glslcArgs.join(' ');
  layOutBlocks(module, source);
  numberBindings(module, source, /binding|iomap/.test(args));
  hideWrapper(module);
  combineSamplers(module, source);
  replaceStandIns(module);
  if (job.stage === 'vertex' && !args.includes('16bit')) restoreVertexInputs(module, source, job.entryPoint ?? 'main');
  return module.words();
}

async function compile(glslang: GlslCompiler, job: Job, seconds: number): Promise<Outcome> {
  // glslang accepts these stages, but knows none of the HLSL that they are written in.
  if (/-(ext|khr)$/.test(job.stage ?? ''))
    throw new Refusal(`glslc has no HLSL for the ${job.stage} stage: ${USE_DXC}`);
  const expanded = await glslang.preprocess(job, seconds);
  if (expanded.text === undefined) return expanded;
  const source = new Source(expanded.text);
  const { spirv, messages } = await glslang.compile({ ...job, text: rewriteAttributes(source) ?? job.text }, seconds);
  // glslang only warns, and writes a shader that does nothing.
  if (messages.some(({ message }) => message.includes('Entry point not found'))) {
    return failure(`there is no function '${job.entryPoint}'; name the entry point with the entryPoint option`);
  }
  if (!spirv) return { messages };
  const matched = matchDxc(spirv, source, job);
  const clash = registerClash(source.text, matched);
  return clash ? failure(clash) : { spirv: matched, messages };
}

export function hlslCompiler(glslang: GlslCompiler): Compiler {
  return { identity: glslang.identity, compile: (job, seconds) => compile(glslang, job, seconds) };
}
