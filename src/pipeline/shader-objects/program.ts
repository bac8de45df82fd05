import { checkKind, checkOptions, type OptionKinds } from '../../checks/index.ts';
import { checkWritesDepth } from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import type { FeatureName } from '../../registry/index.ts';
import { NAMED_DYNAMIC_STATES } from '../../runtime/command-kinds.ts';
import type { ShaderStage } from '../../shader/index.ts';
import { Binder } from '../binder.ts';
import { type DispatchOptions, recordDispatch } from '../dispatch.ts';
import { Drawer } from '../graphics/draw.ts';
import type { DrawMeshOptions, DrawOptions } from '../graphics/draw-options.ts';
import { type DrawState, resolveState, STATE_KINDS } from '../graphics/draw-state.ts';
import { findStage, linkStages } from '../graphics/stages.ts';
import { attachmentsOf, type PassTarget, type Target } from '../graphics/target.ts';
import {
  describeVertices,
  layOutVertices,
  type VertexBufferLayout,
  type VertexInput,
} from '../graphics/vertex-input.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import { Program } from '../program.ts';
import { GRAPHICS_STAGES, type Stage } from '../stage.ts';
import type { AnyTypes, ProgramTypes } from '../types.ts';
import { exchangeFields } from '../watch/revision.ts';
import { setDynamicState } from './dynamic-state.ts';

/** The state that shader objects draw with, in place of a pipeline. */
export interface DynamicState extends DrawState {
  /** A frame, a render target, or formats with an extent. The viewport and the scissor cover all of it. */
  readonly target: Target & { readonly extent: { readonly width: number; readonly height: number } };
}

/** What all the programs made from one group of shader objects share. */
export interface ShaderGroup {
  readonly layout: ProgramLayout;
  readonly shaders: ReadonlyMap<Stage, vk.ShaderEXT>;
  readonly vertexInput: VertexInput | undefined;
}

const DYNAMIC_KINDS: OptionKinds<DynamicState> = { ...STATE_KINDS, target: 'any' };

/** Every stage that the device has enabled must be bound, if only to nothing. */
const STAGE_FEATURES: Partial<Record<ShaderStage, FeatureName>> = {
  'tessellation-control': 'tessellationShader',
  'tessellation-evaluation': 'tessellationShader',
  geometry: 'geometryShader',
  'task-ext': 'taskShader',
  'mesh-ext': 'meshShader',
};

function vertexInputSetter(layouts: readonly VertexBufferLayout[]): (cmd: vk.CommandBuffer) => void {
  const { bindings, attributes } = describeVertices(layouts);
  const withDivisors = bindings.map((binding) => ({ ...binding, divisor: 1 }));
  return (cmd) => cmd.setVertexInputEXT(withDivisors, attributes);
}

/** Shader objects that run together, at most one for each stage. */
export class ShaderProgram<T extends AnyTypes = ProgramTypes> extends Program<T> {
  /** What each vertex buffer must hold. */
  readonly vertexLayout: readonly VertexBufferLayout[];
  #drawer: Drawer;
  #setVertexInput: ((cmd: vk.CommandBuffer) => void) | undefined;

  /** @internal */
  constructor(caller: string, { layout, shaders, vertexInput }: ShaderGroup, chosen: readonly Stage[]) {
    const { gpu } = layout;
    const computes = chosen.length === 1 && chosen[0].kind === 'compute';
    if (!computes && findStage(chosen, 'compute')) throw new TypeError(`${caller}: a compute shader runs alone`);
    const stages = computes ? chosen : linkStages(caller, gpu, chosen);
    const vertex = findStage(stages, 'vertex');
    const vertexLayout = layOutVertices(caller, gpu, vertex, vertexInput);
    const setVertexInput = vertex && vertexInputSetter(vertexLayout);
    const enabled = (kind: ShaderStage) => !STAGE_FEATURES[kind] || gpu.features[STAGE_FEATURES[kind]];
    const kinds: readonly ShaderStage[] = computes ? ['compute'] : GRAPHICS_STAGES.filter(enabled);
    const handles = kinds.map((kind) => shaders.get(findStage(stages, kind) as Stage) ?? null);
    const bindShaders = (cmd: vk.CommandBuffer): void => {
      cmd.bindShadersEXT(kinds, handles);
      setVertexInput?.(cmd);
    };
    super(
      new Binder({
        layout,
        stages,
        bindPoint: computes ? 'compute' : 'graphics',
        bindShaders,
        graphics: { dynamicStates: NAMED_DYNAMIC_STATES },
      }),
    );
    this.vertexLayout = vertexLayout;
    this.#drawer = new Drawer(this.binder, vertexLayout);
    this.#setVertexInput = setVertexInput;
  }

  /**
   * Sets all the dynamic state that a draw needs, with the defaults that a pipeline has. It stays set while shaders
   * are swapped, until a pipeline is bound.
   */
  setState(cmd: vk.CommandBuffer, options: DynamicState | (DrawState & { readonly target: PassTarget })): void {
    const caller = 'setState';
    const { layout, stages } = this.binder;
    const recording = this.binder.recordingOf(caller, cmd);
    checkOptions(caller, options as DynamicState, DYNAMIC_KINDS);
    const attachments = attachmentsOf(`${caller}: target`, layout.gpu, options.target);
    const { renderPass } = options.target as Target;
    const extent = attachments.extent as vk.Extent2D;
    if (renderPass) throw new TypeError(`${caller}: target: shader objects need dynamic rendering, not a render pass`);
    checkKind(`${caller}: target.extent`, extent, 'object');
    const state = resolveState(caller, layout.gpu, stages, attachments, options);
    const [point] = recording.bound.points;
    // What another program has bound has just lost its state.
    if (point.program !== this.binder) point.program = undefined;
    recording.stateCommands(() => {
      recording.region.forget();
      setDynamicState(layout.gpu, cmd, state, { width: extent.width, height: extent.height });
      this.#setVertexInput?.(cmd);
    });
    recording.bound.hasState = true;
    recording.bound.stateWritesDepth = state.writesDepthOrStencil;
  }

  /** Binds the shaders, their inputs and buffers, and draws. `setState` comes first. */
  draw(cmd: vk.CommandBuffer, options: DrawOptions<T>): void {
    this.#checkState('draw', cmd);
    this.#drawer.draw(cmd, options);
  }

  drawMesh(cmd: vk.CommandBuffer, options: DrawMeshOptions<T>): void {
    this.#checkState('drawMesh', cmd);
    this.#drawer.drawMesh(cmd, options);
  }

  dispatch(cmd: vk.CommandBuffer, options: DispatchOptions<T>): void {
    if (this.binder.bindPoint !== 'compute') throw new TypeError('dispatch: there is no compute shader');
    recordDispatch(this.binder, cmd, options);
  }

  /** @internal */
  override exchange(other: this): void {
    super.exchange(other);
    exchangeFields<ShaderProgram<T>>(this, other, 'vertexLayout');
    [this.#drawer, other.#drawer] = [other.#drawer, this.#drawer];
    [this.#setVertexInput, other.#setVertexInput] = [other.#setVertexInput, this.#setVertexInput];
  }

  #checkState(caller: string, cmd: vk.CommandBuffer): void {
    const { bound, pass } = this.binder.recordingOf(caller, cmd);
    if (this.binder.bindPoint === 'compute') return;
    if (!bound.hasState) throw new Error(`${caller}: call setState first, and again after binding a graphics pipeline`);
    if (bound.stateWritesDepth) checkWritesDepth(caller, pass);
  }
}
