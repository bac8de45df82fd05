import { checkKind, checkOptions, type OptionKinds, requireFeature } from '../../checks/index.ts';
import { DEPTH_WRITE_STATES, formatsKey } from '../../commands/index.ts';
import { type Context, checkContext } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { dynamicStateBit } from '../../runtime/command-kinds.ts';
import {
  build,
  buildAsync,
  PIPELINE_KINDS,
  Pipeline,
  type PipelineOptions,
  type PipelineParts,
  type Recipe,
} from '../pipeline.ts';
import { GRAPHICS_STAGES, listShaders, loadStages } from '../stage.ts';
import type { AnyTypes, Constants, ProgramTypes, ShaderSource, ShaderSources, TypesOf, WithModule } from '../types.ts';
import { exchangeFields } from '../watch/revision.ts';
import { Drawer } from './draw.ts';
import type { DrawMeshOptions, DrawOptions } from './draw-options.ts';
import { type DrawState, fitOutputs, type ResolvedState, resolveState, STATE_KINDS } from './draw-state.ts';
import { RenderPass } from './render-pass.ts';
import { findStage, linkStages } from './stages.ts';
import { attachmentsOf, type PassTarget, passFormats, type Target } from './target.ts';
import { trimInputs } from './trim-inputs.ts';
import { describeVertices, layOutVertices, type VertexBufferLayout, type VertexInput } from './vertex-input.ts';

/** All that describes a graphics pipeline but its shaders. It is plain data: share it, and spread it to vary it. */
export interface GraphicsConfiguration<T extends AnyTypes = ProgramTypes>
  extends PipelineOptions<vk.GraphicsPipelineCreateInfo, T>,
    DrawState {
  readonly target: Target | PassTarget;
  /** Default: `'interleaved'`. */
  readonly vertexInput?: VertexInput;
  /** The share of samples, from 0 to 1, for which the fragment shader runs separately. */
  readonly sampleShading?: number;
  /** Besides the viewport and the scissor, which always are. */
  readonly dynamicStates?: readonly vk.DynamicState[];
}

/** The options of `createGraphicsPipeline`. */
export interface GraphicsPipelineOptions<Shaders extends readonly ShaderSource[] = readonly ShaderSource[]>
  extends GraphicsConfiguration<TypesOf<Shaders[number]>> {
  /** In any order: a vertex or a mesh shader, and the stages that go with it. */
  readonly shaders: Shaders;
}

type Options = GraphicsConfiguration<AnyTypes> & { readonly shaders: ShaderSources };

const GRAPHICS_KINDS: OptionKinds<Options> = {
  ...PIPELINE_KINDS,
  ...STATE_KINDS,
  shaders: 'any',
  target: 'any',
  vertexInput: 'any',
  sampleShading: 'any',
  dynamicStates: 'names',
};

/** What `createGraphicsPipeline` makes. */
export class GraphicsPipeline<T extends AnyTypes = ProgramTypes> extends Pipeline<T> {
  /** What each vertex buffer must hold. */
  readonly vertexLayout: readonly VertexBufferLayout[];
  #drawer: Drawer;
  #options: Options;

  /** @internal */
  constructor(parts: PipelineParts, vertexLayout: readonly VertexBufferLayout[], options: Options) {
    super(parts);
    this.vertexLayout = vertexLayout;
    this.#drawer = new Drawer(parts.binder, vertexLayout);
    this.#options = { ...options };
  }

  /** Binds the pipeline, its inputs and its buffers, and draws. */
  draw(cmd: vk.CommandBuffer, options: DrawOptions<T>): void {
    this.#drawer.draw(cmd, options);
  }

  /** The same for mesh shaders. The size counts task workgroups if there is a task shader. */
  drawMesh(cmd: vk.CommandBuffer, options: DrawMeshOptions<T>): void {
    this.#drawer.drawMesh(cmd, options);
  }

  /** A new pipeline with the same shaders. Each option given replaces the old one, but `constants` are merged. */
  vary(changes: Partial<GraphicsConfiguration<T>>): GraphicsPipeline<T> {
    checkKind('vary', changes, 'object');
    const constants = { ...(this.#options.constants as Constants), ...(changes.constants as Constants) };
    return create<T>('vary', this.binder.layout.gpu, { ...this.#options, ...changes, constants });
  }

  /** @internal */
  override exchange(other: this): void {
    super.exchange(other);
    exchangeFields<GraphicsPipeline<T>>(this, other, 'vertexLayout');
    [this.#drawer, other.#drawer] = [other.#drawer, this.#drawer];
    [this.#options, other.#options] = [other.#options, this.#options];
  }
}

function fixedFunctions(state: ResolvedState, sampleShading: number | undefined) {
  const { patchControlPoints, depthBias, front, back } = state;
  return {
    tessellationState: patchControlPoints === undefined ? undefined : { patchControlPoints },
    rasterizationState: {
      depthClampEnable: state.depthClamp,
      polygonMode: state.polygonMode,
      cullMode: state.cullMode,
      frontFace: state.frontFace,
      depthBiasEnable: state.hasDepthBias,
      depthBiasConstantFactor: depthBias.constant,
      depthBiasClamp: depthBias.clamp,
      depthBiasSlopeFactor: depthBias.slope,
      lineWidth: state.lineWidth,
    },
    multisampleState: {
      rasterizationSamples: state.samples,
      sampleShadingEnable: sampleShading !== undefined,
      minSampleShading: sampleShading ?? 0,
      alphaToCoverageEnable: state.alphaToCoverage,
    },
    depthStencilState: {
      depthTestEnable: state.depthTest,
      depthWriteEnable: state.depthWrite,
      depthCompareOp: state.depthCompare,
      stencilTestEnable: state.stencilTest,
      front,
      back,
      maxDepthBounds: 1,
    },
  } satisfies Partial<vk.GraphicsPipelineCreateInfo>;
}

/** A state that is dynamic together with its count takes the place of the plain one. */
function viewports(extra: readonly vk.DynamicState[]) {
  const counted = (name: string) => extra.some((state) => String(state).startsWith(`${name}-with-count`));
  const plain = (['viewport', 'scissor'] as const).filter((name) => !counted(name));
  return {
    viewportState: { viewportCount: counted('viewport') ? 0 : 1, scissorCount: counted('scissor') ? 0 : 1 },
    dynamicState: { dynamicStates: [...new Set([...plain, ...extra])] },
  };
}

function recipe<T extends AnyTypes>(
  caller: string,
  gpu: Context,
  options: Options,
): Recipe<vk.GraphicsPipelineCreateInfo, GraphicsPipeline<T>> {
  checkContext(caller, gpu);
  checkOptions(caller, options, GRAPHICS_KINDS);
  const given = { ...options };
  const { target, sampleShading } = options;
  const shaders = [...listShaders(`${caller}: shaders`, options.shaders)];
  const loaded = shaders.flatMap((source, index) =>
    loadStages(
      `${caller}: shaders[${index}]`,
      gpu,
      source,
      GRAPHICS_STAGES,
      options.constants as Constants | undefined,
    ),
  );
  const stages = linkStages(caller, gpu, trimInputs(caller, gpu, loaded, options.vertexInput));
  const attachments = attachmentsOf(`${caller}: target`, gpu, target);
  const formats = passFormats(attachments);
  const { renderPass: own, subpass = 0 } = target as Target;
  const renderPass = own ?? (gpu.features.dynamicRendering ? undefined : gpu.commands.renderPasses.get(formats));
  if (sampleShading !== undefined) requireFeature(`${caller}: sampleShading`, gpu, 'sampleRateShading');
  const state = resolveState(caller, gpu, stages, attachments, options);
  const attachmentBlends = fitOutputs(caller, gpu, stages, attachments, state.blends);
  const vertex = findStage(stages, 'vertex');
  const vertexLayout = layOutVertices(caller, gpu, vertex, options.vertexInput);
  const { bindings, attributes } = describeVertices(vertexLayout);
  const rendering = {
    viewMask: attachments.viewMask,
    colorAttachmentFormats: attachments.colors,
    depthAttachmentFormat: attachments.depth,
    stencilAttachmentFormat: attachments.stencil,
  };
  return {
    caller,
    gpu,
    stages,
    options,
    bindPoint: 'graphics',
    graphics(info) {
      const names = Array.from((info.dynamicState?.dynamicStates ?? []) as ArrayLike<unknown>, String);
      const dynamicStates = names.reduce((bits, name) => bits | dynamicStateBit(name), 0);
      if (given.createInfo) return { dynamicStates, mayFixViewport: true };
      const isKnown = own ? target instanceof RenderPass : !gpu.features.dynamicRenderingUnusedAttachments;
      const passes = { formats: isKnown ? formatsKey(formats) : undefined, isRenderPass: own !== undefined };
      return {
        dynamicStates,
        passes,
        writesDepth: state.writesDepthOrStencil && (dynamicStates & DEPTH_WRITE_STATES) === 0,
      };
    },
    describe: (common) => ({
      ...common,
      ...fixedFunctions(state, sampleShading),
      ...viewports(options.dynamicStates ?? []),
      colorBlendState: { logicOp: 'copy', attachments: attachmentBlends, blendConstants: state.blendConstants },
      vertexInputState: vertex && { vertexBindingDescriptions: bindings, vertexAttributeDescriptions: attributes },
      inputAssemblyState: vertex && { topology: state.topology, primitiveRestartEnable: state.primitiveRestart },
      renderPass,
      subpass,
      next: renderPass ? {} : { PipelineRenderingCreateInfo: rendering },
    }),
    wrap: (parts) => new GraphicsPipeline<T>(parts, vertexLayout, options),
    remake: ({ source }, changes) => create<T>(caller, gpu, { ...given, ...changes, shaders: shaders.map(source) }),
  };
}

function create<T extends AnyTypes>(caller: string, gpu: Context, options: Options): GraphicsPipeline<T> {
  return build(recipe<T>(caller, gpu, options), (info, cache) => gpu.device.createGraphicsPipeline(info, cache));
}

/** From one module that has the entry points of all the stages. */
export function createGraphicsPipeline<Module extends ShaderSource>(
  gpu: Context,
  options: WithModule<GraphicsPipelineOptions<[Module]>, Module>,
): GraphicsPipeline<TypesOf<Module>>;
/** A vertex or mesh pipeline whose layout and vertex input come from the shaders. */
export function createGraphicsPipeline<const Shaders extends readonly ShaderSource[]>(
  gpu: Context,
  options: GraphicsPipelineOptions<Shaders>,
): GraphicsPipeline<TypesOf<Shaders[number]>>;
export function createGraphicsPipeline(gpu: Context, options: Options): GraphicsPipeline<AnyTypes> {
  return create('createGraphicsPipeline', gpu, options);
}

/** From one module that has the entry points of all the stages. */
export function createGraphicsPipelineAsync<Module extends ShaderSource>(
  gpu: Context,
  options: WithModule<GraphicsPipelineOptions<[Module]>, Module>,
): Promise<GraphicsPipeline<TypesOf<Module>>>;
/** Like `createGraphicsPipeline`, while the driver compiles on another thread. */
export function createGraphicsPipelineAsync<const Shaders extends readonly ShaderSource[]>(
  gpu: Context,
  options: GraphicsPipelineOptions<Shaders>,
): Promise<GraphicsPipeline<TypesOf<Shaders[number]>>>;
export async function createGraphicsPipelineAsync(gpu: Context, options: Options): Promise<GraphicsPipeline<AnyTypes>> {
  return buildAsync(recipe<AnyTypes>('createGraphicsPipelineAsync', gpu, options), (info, cache) =>
    gpu.device.createGraphicsPipelineAsync(info, cache),
  );
}
