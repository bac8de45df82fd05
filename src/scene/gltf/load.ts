import { fileURLToPath } from 'node:url';
import { printable } from '../../runtime/printable.ts';
import { worldBounds } from '../bounds.ts';
import { ImageError } from '../images/pixels.ts';
import type { Material } from '../material.ts';
import { type Model, ModelError } from '../model.ts';
import { remember } from '../remember.ts';
import { descendants, parentless } from '../transforms.ts';
import { openAccessors } from './accessors.ts';
import { readAnimations } from './animations.ts';
import { Budget } from './budget.ts';
import { openDraco } from './draco.ts';
import { type GltfFile, readGltf } from './file.ts';
import { cameraOf, lightOf } from './fixtures.ts';
import { convertMaterial, usedTextures } from './materials.ts';
import { Meshes } from './meshes.ts';
import { type BuiltNode, buildNodes } from './nodes.ts';
import { countPlacements, type Drawn, place } from './placements.ts';
import type { Progress } from './resources.ts';
import type { Gltf, PrimitiveJson } from './schema.ts';
import { decodeTextures } from './textures.ts';
import { readViews } from './views.ts';

/** How far `loadModel` has got with one of its stages. */
export interface LoadProgress {
  /** The stages come in this order. `'reading'` starts again for the buffers that a .gltf file names. */
  stage: 'reading' | 'images' | 'meshes';
  /** Bytes, images or nodes. */
  done: number;
  total: number;
}

/** The options of `loadModel`. */
export interface LoadOptions {
  /** The index of the scene. Defaults to the one that the file names, or else to its first. */
  scene?: number;
  /** The bytes that decoded data and placements may take. Default: 256 MiB, plus 256 times the size of the files. */
  budget?: number;
  onProgress?: (progress: LoadProgress) => void;
}

type Report = (stage: LoadProgress['stage']) => Progress;

function materialsOf({ material, extensions }: PrimitiveJson): number[] {
  const others = (extensions?.KHR_materials_variants?.mappings ?? []).map((mapping) => mapping.material);
  return material === undefined ? others : [material, ...others];
}

/** The nodes whose movement can show: those of the scene, the joints of its skins, and all above them. */
function influentialNodes(
  { skins = [] }: Gltf,
  nodes: readonly BuiltNode[],
  shown: readonly number[],
  drawn: readonly Drawn[],
): Set<BuiltNode> {
  const joints = [...new Set(drawn.flatMap(({ definition }) => definition.skin ?? []))].flatMap(
    (skin) => skins[skin].joints,
  );
  const found = new Set([...shown, ...joints].map((index) => nodes[index]));
  for (const node of descendants(parentless(nodes)).reverse())
    if (node.children.some((child) => found.has(child))) found.add(node);
  return found;
}

async function convert(
  file: GltfFile,
  scene: number | undefined,
  report: Report,
): Promise<Omit<Required<Model>, 'warnings'>> {
  const { json } = file;
  const { nodes: definitions = [], meshes: meshList = [], materials: materialList = [] } = json;
  const views = await readViews(file, report('reading'));
  const { nodes, roots } = buildNodes(json, scene);
  const indices = new Map(nodes.map((node, index) => [node, index]));
  const shown = descendants(roots).map((node) => indices.get(node) as number);
  const drawn = shown.flatMap((index): Drawn[] => {
    const definition = definitions[index];
    return definition.mesh === undefined ? [] : [{ index, mesh: definition.mesh, definition }];
  });
  countPlacements(file, drawn);

  const sources = [...new Set(drawn.map(({ mesh }) => mesh))].flatMap((mesh) => meshList[mesh].primitives);
  const textures = usedTextures([...new Set(sources.flatMap(materialsOf))].map((index) => materialList[index]));
  const images = await decodeTextures(file, views, textures, report('images'));
  const converted = new Map<number | undefined, Material>();
  const material = (index: number | undefined): Material =>
    remember(converted, index, () => convertMaterial(file, index === undefined ? {} : materialList[index], images));

  const accessors = openAccessors(file, views);
  const animations = json.animations?.length
    ? readAnimations(file, accessors, nodes, influentialNodes(json, nodes, shown, drawn))
    : [];
  const variants = (json.extensions?.KHR_materials_variants?.variants ?? []).map(
    ({ name }, index) => name ?? `${index}`,
  );
  const meshes = new Meshes(file, { accessors, unpack: await openDraco(file, views, sources), variants, material });
  const placements = place(file, { accessors, meshes, nodes, animations }, drawn, report('meshes'));
  const primitives = [...new Set(placements.map(({ primitive }) => primitive))];
  return {
    roots,
    placements,
    primitives,
    materials: [...new Set(primitives.map((primitive) => primitive.material))],
    bounds: worldBounds(placements),
    nodes,
    animations,
    lights: shown.flatMap((index) => lightOf(file, definitions[index], nodes[index]) ?? []),
    cameras: shown
      .flatMap((index) => cameraOf(file, definitions[index], nodes[index]) ?? [])
      .sort((a, b) => a.index - b.index),
    variants,
  };
}

/**
 * Reads one scene of a .gltf or .glb file, checks it, and decodes what that scene uses. No GPU is involved.
 * A broken file, or one past the budget, rejects with a `ModelError`.
 */
export async function loadModel(path: string | URL, options: LoadOptions = {}): Promise<Model> {
  const name = path instanceof URL ? fileURLToPath(path) : path;
  const { scene, budget } = options;
  if (typeof name !== 'string') throw new TypeError('loadModel: the path must be a string or a file URL');
  if (scene !== undefined && !Number.isInteger(scene)) throw new TypeError('loadModel: options.scene must be an index');
  if (budget !== undefined && !(typeof budget === 'number' && budget >= 0))
    throw new TypeError('loadModel: options.budget must be a number of bytes');
  const report: Report = (stage) => (done, total) => options.onProgress?.({ stage, done, total });
  const warnings = new Set<string>();
  try {
    const file = await readGltf(name, new Budget(budget), (text) => void warnings.add(text), report('reading'));
    return { ...(await convert(file, scene, report)), warnings: [...warnings] };
  } catch (error) {
    if (!(error instanceof ModelError || error instanceof ImageError)) throw error;
    // Parts of the message come from the file, and must not be able to drive a terminal.
    throw new ModelError(printable(`${name}: ${error.message}`.replace(/\p{Cc}+/gu, ' ')), { cause: error.cause });
  }
}
