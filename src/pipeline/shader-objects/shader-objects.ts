import { checkOptions, type OptionKinds, orUndo, requireFeature, show } from '../../checks/index.ts';
import { type Context, checkContext } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import type { ShaderStage } from '../../shader/index.ts';
import { checkWorkgroupSize } from '../dispatch.ts';
import { checkMeshFeatures, findStage, linkStages } from '../graphics/stages.ts';
import { trimInputs } from '../graphics/trim-inputs.ts';
import type { VertexInput } from '../graphics/vertex-input.ts';
import type { LayoutOptions } from '../layout/options.ts';
import { ProgramLayout } from '../layout/program-layout.ts';
import { Owned } from '../owned.ts';
import { checkConstantNames, GRAPHICS_STAGES, listShaders, loadStages, type Stage } from '../stage.ts';
import type { AnyTypes, Constants, ProgramTypes, ShaderSource, ShaderSources, TypesOf, WithModule } from '../types.ts';
import { exchangeFields, type Revision } from '../watch/revision.ts';
import { binaryKey, loadBinaries, packBinaries } from './binaries.ts';
import { type ShaderGroup, ShaderProgram } from './program.ts';

/** The options of `createShaderObjects`. */
export interface ShaderObjectOptions<Shaders extends readonly ShaderSource[] = readonly ShaderSource[]> {
  /** They get one layout, which covers them all. */
  readonly shaders: Shaders;
  /** Linked stages may run faster, and only run together. Unlinked ones, several to a stage, mix. Default: true. */
  readonly link?: boolean;
  /** What `save` returned. If it does not fit these shaders and this driver, the SPIR-V is compiled instead. */
  readonly binary?: Uint8Array | undefined;
  readonly constants?: TypesOf<Shaders[number]>['constants'];
  readonly layout?: LayoutOptions;
  /** Default: `'interleaved'`. */
  readonly vertexInput?: VertexInput;
  readonly name?: string;
}

const OBJECT_KINDS: OptionKinds<ShaderObjectOptions> = {
  shaders: 'any',
  link: 'boolean',
  binary: 'any',
  constants: 'object',
  layout: 'object',
  vertexInput: 'any',
  name: 'string',
};

/** The stages that can come straight after each, nearest first. */
const NEXT_STAGES: Partial<Record<ShaderStage, readonly ShaderStage[]>> = {
  vertex: ['tessellation-control', 'geometry', 'fragment'],
  'tessellation-control': ['tessellation-evaluation'],
  'tessellation-evaluation': ['geometry', 'fragment'],
  geometry: ['fragment'],
  'task-ext': ['mesh-ext'],
  'mesh-ext': ['fragment'],
};

interface Parts extends ShaderGroup {
  readonly link: boolean;
  readonly key: unknown;
  readonly fromBinary: boolean;
  readonly options: ShaderObjectOptions;
}

/** Shaders that are bound without a pipeline. As a program, it runs the first of each stage that was given. */
export class ShaderObjects<T extends AnyTypes = ProgramTypes> extends ShaderProgram<T> implements Disposable {
  /** In the order given. */
  readonly shaders: readonly vk.ShaderEXT[];
  /** Whether the `binary` option was used. If not, it is worth saving a new one. */
  readonly fromBinary: boolean;
  #parts: Parts;
  /** As they were given, whatever `watchShaders` has put in their place. */
  readonly #options: ShaderObjectOptions;
  /** By the positions of their sources. */
  readonly #programs = new Map<string, ShaderProgram<T>>();
  readonly #owned: Owned;

  /** @internal */
  constructor(caller: string, parts: Parts) {
    super(caller, parts, firstOfEach([...parts.shaders.keys()]));
    this.shaders = [...parts.shaders.values()];
    this.fromBinary = parts.fromBinary;
    this.#parts = parts;
    this.#options = parts.options;
    this.#owned = new Owned(parts.layout.gpu, () => {
      for (const shader of this.shaders) shader.destroy();
      this.#parts.layout.release();
    });
  }

  /** The program of some unlinked shaders, named by the very values that were in `shaders`. It creates nothing. */
  combine(...shaders: readonly ShaderSource[]): ShaderProgram<T> {
    const caller = 'combine';
    this.#owned.checkAlive(caller);
    const positions = shaders.map((source, index) => {
      const position = this.#options.shaders.indexOf(source);
      if (position >= 0) return position;
      throw new TypeError(
        `${caller}: argument ${index + 1} is not one of the shaders that createShaderObjects was given`,
      );
    });
    return this.#programs.get(positions.join()) ?? this.#combine(caller, positions);
  }

  /** @internal */
  get stages(): Stage[] {
    return [...this.#parts.shaders.keys()];
  }

  /** @internal */
  remake({ source, layout }: Revision): this {
    const { shaders, ...options } = this.#options;
    const changes = { shaders: shaders.map(source), layout: layout(options.layout) };
    return create<T>(this.#parts.layout.gpu, { ...options, ...changes }) as this;
  }

  /** @internal Gives `next` each combination that this one has, and returns the pairs. */
  combineAlike(next: this): [ShaderProgram<T>, ShaderProgram<T>][] {
    return [...this.#programs].map(([key, program]) => [
      program,
      next.#programs.get(key) ?? next.#combine('combine', key.split(',').map(Number)),
    ]);
  }

  /** @internal */
  override exchange(other: this): void {
    for (const [program, next] of this.combineAlike(other)) program.exchange(next);
    super.exchange(other);
    exchangeFields<ShaderObjects<T>>(this, other, 'shaders', 'fromBinary');
    [this.#parts, other.#parts] = [other.#parts, this.#parts];
  }

  #combine(caller: string, positions: readonly number[]): ShaderProgram<T> {
    const all = this.stages;
    const sources = this.#parts.options.shaders;
    const stages = positions.flatMap((position) => all.filter((stage) => stage.source === sources[position]));
    if (this.#parts.link && stages.length < all.length) {
      throw new TypeError(`${caller}: linked shaders only run together; create them with link: false`);
    }
    if (findStage(stages, 'mesh-ext') && !findStage(stages, 'task-ext') && findStage(all, 'task-ext')) {
      throw new TypeError(`${caller}: a mesh shader that was created along with a task shader needs one`);
    }
    const program = new ShaderProgram<T>(caller, this.#parts, stages);
    this.#programs.set(positions.join(), program);
    return program;
  }

  /** The driver's compiled form of all the shaders, for the `binary` option. */
  save(): Uint8Array {
    this.#owned.checkAlive('save');
    const { key, layout } = this.#parts;
    const binaries = this.shaders.map((shader) => layout.gpu.device.getShaderBinaryDataEXT(shader));
    return packBinaries(key, binaries);
  }

  /** Destroys them now. If the GPU may still use them, pass this to the context's `destroyWhenDone` instead. */
  destroy(): void {
    this.#owned.destroy();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }
}

/** The first stage given decides between compute, vertex and mesh shading. */
function firstOfEach(stages: readonly Stage[]): Stage[] {
  const family = ({ kind }: Stage) => (kind === 'compute' ? kind : kind.endsWith('-ext') ? 'mesh' : 'vertex');
  const leader = stages.find(({ kind }) => kind !== 'fragment') ?? stages[0];
  const belongs = (stage: Stage) =>
    stage.kind === 'fragment' ? leader.kind !== 'compute' : family(stage) === family(leader);
  return stages.filter((stage) => belongs(stage) && findStage(stages, stage.kind) === stage);
}

function describeShaders(layout: ProgramLayout, stages: readonly Stage[], link: boolean): vk.ShaderCreateInfoEXT[] {
  return stages.map(({ kind, spirv, entry, specialization }) => {
    const followers = (NEXT_STAGES[kind] ?? []).filter((next) => findStage(stages, next));
    const flags: vk.ShaderCreateFlagBitsEXT[] = [];
    if (link && stages.length > 1) flags.push('link-stage');
    if (kind === 'mesh-ext' && !findStage(stages, 'task-ext')) flags.push('no-task-shader');
    return {
      flags,
      stage: kind,
      nextStage: link ? followers.slice(0, 1) : followers,
      codeType: 'spirv',
      code: spirv,
      name: entry.name,
      setLayouts: layout.setLayouts,
      pushConstantRanges: layout.pushConstantRanges,
      specializationInfo: specialization,
    };
  });
}

function checkStages(caller: string, gpu: Context, stages: readonly Stage[], link: boolean): void {
  if (stages.length === 0) throw new RangeError(`${caller}: shaders: expected at least one`);
  for (const stage of stages) if (stage.kind === 'compute') checkWorkgroupSize(caller, gpu, stage);
  checkMeshFeatures(caller, gpu, stages);
  const first = firstOfEach(stages);
  if (link && first.length < stages.length) {
    throw new TypeError(
      `${caller}: ${stages.map(({ kind }) => kind).join(', ')} shaders cannot be linked; pass link: false`,
    );
  }
  // A driver that links stages which disagree may crash, so this cannot wait until the program is put together.
  if (first[0].kind !== 'compute') linkStages(caller, gpu, first);
}

function create<T extends AnyTypes>(
  gpu: Context,
  options: WithModule<ShaderObjectOptions, ShaderSources>,
): ShaderObjects<T> {
  const caller = 'createShaderObjects';
  checkContext(caller, gpu);
  checkOptions(caller, options as ShaderObjectOptions, OBJECT_KINDS);
  requireFeature(caller, gpu, 'shaderObject');
  const { link = true, binary, vertexInput, name } = options;
  if (binary !== undefined && !(binary instanceof Uint8Array)) {
    throw new TypeError(`${caller}: binary: expected the bytes that save() returned, got ${show(binary)}`);
  }
  const constants = options.constants as Constants | undefined;
  const sources = [...listShaders(`${caller}: shaders`, options.shaders)];
  const loaded = sources.flatMap((source, index) =>
    loadStages(`${caller}: shaders[${index}]`, gpu, source, [...GRAPHICS_STAGES, 'compute'], constants),
  );
  const stages = trimInputs(caller, gpu, loaded, vertexInput);
  checkConstantNames(caller, stages, constants);
  checkStages(caller, gpu, stages, link);

  const layout = new ProgramLayout(caller, gpu, stages, options.layout, constants);
  let handles: vk.ShaderEXT[] = [];
  const make = () => {
    const infos = describeShaders(layout, stages, link);
    const key = binaryKey(layout, stages, link);
    const saved = binary && loadBinaries(gpu.device, key, binary, infos);
    handles = saved ?? (gpu.device.createShadersEXT(infos).value as vk.ShaderEXT[]);
    const shaders = new Map(stages.map((stage, index) => [stage, handles[index]]));
    if (name !== undefined) for (const [{ kind }, shader] of shaders) shader.setName(`${name} (${kind})`);
    const parts = { layout, shaders, vertexInput, link, key, fromBinary: saved !== undefined };
    return new ShaderObjects<T>(caller, { ...parts, options: { ...options, shaders: sources, binary: undefined } });
  };
  return orUndo(make, () => {
    for (const shader of handles) shader?.destroy();
    layout.release();
  });
}

/** From one module that has the entry points of all the stages. */
export function createShaderObjects<Module extends ShaderSource>(
  gpu: Context,
  options: WithModule<ShaderObjectOptions<[Module]>, Module>,
): ShaderObjects<TypesOf<Module>>;
/** Shader objects (`VK_EXT_shader_object`) whose layout and vertex input come from the shaders. */
export function createShaderObjects<const Shaders extends readonly ShaderSource[]>(
  gpu: Context,
  options: ShaderObjectOptions<Shaders>,
): ShaderObjects<TypesOf<Shaders[number]>>;
export function createShaderObjects(
  gpu: Context,
  options: WithModule<ShaderObjectOptions, ShaderSources>,
): ShaderObjects<AnyTypes> {
  return create(gpu, options);
}
