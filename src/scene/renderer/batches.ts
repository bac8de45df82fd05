import type { GraphicsPipeline } from '../../pipeline/index.ts';
import type { Material } from '../material.ts';
import { ATTRIBUTES } from '../model.ts';
import { remember } from '../remember.ts';
import type { Assets, GpuMaterial } from './assets.ts';
import type { Run } from './instances.ts';
import { isGlass } from './materials.ts';
import type { Formats } from './output.ts';
import type { Plan, Workshop } from './workshop.ts';

/** The constants of scene.frag that hold for a whole renderer. */
export interface Lighting {
  readonly ENVIRONMENT: boolean;
  readonly SHADOWS: boolean;
}

const VERTEX_INPUT = [{ attributes: ATTRIBUTES }, { attributes: ['record'], inputRate: 'instance' }] as const;

/** Runs in a row that have one pipeline and one material. */
export class Batch {
  readonly start: number;
  end: number;
  readonly material: Material;
  readonly gpuMaterial: GpuMaterial;
  readonly isGlass: boolean;
  readonly isBlended: boolean;
  readonly isIndexed: boolean;
  readonly casts: boolean;
  readonly #run: Run;
  readonly #lighting: Lighting;
  readonly #pipelines = new Map<string, GraphicsPipeline>();

  constructor(start: number, run: Run, material: Material, gpuMaterial: GpuMaterial, lighting: Lighting) {
    this.start = start;
    this.end = start + 1;
    this.material = material;
    this.gpuMaterial = gpuMaterial;
    this.isGlass = isGlass(material);
    this.isBlended = material.alphaMode === 'blend';
    this.isIndexed = run.primitive.indices !== undefined;
    this.casts = !this.isGlass && !this.isBlended && run.primitive.topology.startsWith('triangle');
    this.#run = run;
    this.#lighting = lighting;
  }

  accepts({ primitive, frontFace }: Run, material: Material): boolean {
    const own = this.#run.primitive;
    const isAlike = primitive.topology === own.topology && primitive.deformation?.flat === own.deformation?.flat;
    return (
      isAlike &&
      Boolean(primitive.indices) === this.isIndexed &&
      material === this.material &&
      frontFace === this.#run.frontFace
    );
  }

  /** A target with no colour is the shadow map. */
  plan(target: Formats): Plan {
    const {
      primitive: { topology, deformation },
      frontFace,
    } = this.#run;
    const { constants } = this.gpuMaterial;
    const common = { target, topology, vertexInput: VERTEX_INPUT };
    const DEFORMED = deformation !== undefined;
    if (!target.colorFormat) {
      const depthBias = { constant: 1, slope: 1 };
      if (!constants.MASKED) return { ...common, depthBias, shaders: ['scene.vert'], constants: { DEFORMED } };
      const { BASE_COLOR_MAP = -1 } = constants;
      return { ...common, depthBias, shaders: ['scene.vert', 'cutout.frag'], constants: { DEFORMED, BASE_COLOR_MAP } };
    }
    return {
      ...common,
      shaders: ['scene.vert', 'scene.frag'],
      constants: { ...constants, ...this.#lighting, DEFORMED, FLAT: deformation?.flat ?? false },
      frontFace,
      cullMode: this.material.doubleSided ? 'none' : 'back',
      blend: this.isBlended ? 'alpha' : 'none',
      depthWrite: !this.isBlended,
      depthCompare: 'less-or-equal',
    };
  }

  /** `key` stands for the formats. */
  pipeline(workshop: Workshop, target: Formats, key: string): GraphicsPipeline {
    return remember(this.#pipelines, key, () => workshop.pipeline(this.plan(target)));
  }
}

/** The batches of a model under one of its variants, or under none. */
export function batchesOf({ instances, materials }: Assets, lighting: Lighting, variant: string | undefined): Batch[] {
  const batches: Batch[] = [];
  for (const [index, run] of instances.runs.entries()) {
    const material =
      (variant === undefined ? undefined : run.primitive.variants?.get(variant)) ?? run.primitive.material;
    const last = batches.at(-1);
    if (last?.accepts(run, material)) last.end++;
    else batches.push(new Batch(index, run, material, materials.get(material) as GpuMaterial, lighting));
  }
  return batches;
}
