import type { Allocator, GpuBuffer } from '../../memory/index.ts';
import type { DescriptorSet, GraphicsPipeline } from '../../pipeline/index.ts';
import type { Material } from '../material.ts';
import { ATTRIBUTES, type Deformation, type Model, type Primitive } from '../model.ts';
import type { SceneRendererOptions } from '../render-options.ts';
import { type GpuModel, materialsOf, uploadModel } from '../upload.ts';
import { Instances } from './instances.ts';
import { MOST_MAPS, packMaterials, type Recipe, recipeOf } from './materials.ts';
import { Pose } from './pose.ts';
import { packShapes } from './shapes.ts';
import type { Workshop } from './workshop.ts';

/** Takes over a resource, to dispose it with the renderer. */
export type Keep = <T extends Disposable>(resource: T) => T;

export interface GpuMaterial {
  readonly constants: Recipe['constants'];
  /** Made for the first pipeline that asks. It fits them all. */
  setsFor(pipeline: GraphicsPipeline): readonly DescriptorSet[];
}

/** A model on the GPU, and its pose. */
export interface Assets {
  readonly meshes: GpuModel;
  /** Where each of the instances' runs lies in `meshes`. */
  readonly ranges: readonly ReturnType<GpuModel['range']>[];
  readonly materials: ReadonlyMap<Material, GpuMaterial>;
  readonly pose: Pose;
  readonly instances: Instances;
  readonly buffers: { readonly Still: GpuBuffer; readonly Shapes: GpuBuffer };
  readonly warnings: readonly string[];
}

export async function uploadAssets(
  workshop: Workshop,
  memory: Allocator,
  model: Model,
  keep: Keep,
  onProgress: SceneRendererOptions['onProgress'],
): Promise<Assets> {
  // What an animation deforms is uploaded as it is before any pose.
  const unposed = new Map(
    model.primitives.map((each): [Primitive, Primitive] => [
      each,
      { ...each, attributes: each.deformation?.attributes ?? each.attributes },
    ]),
  );
  const meshes = keep(
    await uploadModel(memory, { ...model, primitives: [...unposed.values()] }, { attributes: ATTRIBUTES, onProgress }),
  );
  const rangeOf = (primitive: Primitive) => meshes.range(unposed.get(primitive) ?? primitive);
  const firstVertices = new Map<Deformation, number>();
  for (const each of model.primitives)
    if (each.deformation) firstVertices.set(each.deformation, rangeOf(each).firstVertex);
  const { data: shapeData, shapes } = packShapes(firstVertices);
  const pose = new Pose(model);
  const instances = new Instances(model, pose, shapes);

  const warnings = new Set<string>();
  const all = materialsOf(model);
  const recipes = all.map((material) => recipeOf(material, (text) => void warnings.add(text)));
  const { data, stride } = packMaterials(workshop.layouts.Material, recipes);
  const uniforms = keep(await memory.createBuffer({ name: 'scene materials', usage: 'uniform-buffer', data }));
  const Still = keep(
    await memory.createBuffer({ name: 'scene placements', usage: 'storage-buffer', data: instances.still }),
  );
  const Shapes = keep(await memory.createBuffer({ name: 'scene shapes', usage: 'storage-buffer', data: shapeData }));
  const materials = recipes.map(({ constants, maps: used }, index): [Material, GpuMaterial] => {
    const maps = Array.from({ length: MOST_MAPS }, (_, at) => meshes.texture(used[at]));
    let sets: DescriptorSet[] | undefined;
    const setsFor = (pipeline: GraphicsPipeline): DescriptorSet[] => {
      sets ??= [keep(pipeline.createDescriptorSet({ Material: uniforms.slice(index * stride, stride), maps }))];
      return sets;
    };
    return [all[index], { constants, setsFor }];
  });
  const ranges = instances.runs.map(({ primitive }) => rangeOf(primitive));
  return {
    meshes,
    ranges,
    materials: new Map(materials),
    pose,
    instances,
    buffers: { Still, Shapes },
    warnings: [...warnings],
  };
}
