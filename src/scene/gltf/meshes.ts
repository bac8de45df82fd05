import { vertexBounds } from '../bounds.ts';
import { type Mapping, type Material, PLAIN_MAPPING, texturesOf, uvNameOf } from '../material.ts';
import type { Bounds, Primitive } from '../model.ts';
import { remember } from '../remember.ts';
import type { Accessors } from './accessors.ts';
import { OBJECT_BYTES } from './budget.ts';
import type { Unpack } from './draco.ts';
import type { GltfFile } from './file.ts';
import { buildGeometry, type Geometry, withTangents } from './geometry.ts';
import { applyPose, type Pose } from './rest-pose.ts';
import type { PrimitiveJson } from './schema.ts';
import { Tangents } from './tangents.ts';
import { readVertices, type Semantics } from './vertices.ts';

/** What one node asks of a mesh. */
interface MeshUse extends Pose {
  /** Whether an animation changes the weights, and whether one can deform the mesh at all. */
  readonly morphing: boolean;
  readonly animated: boolean;
}

interface MeshSources {
  readonly accessors: Accessors;
  readonly unpack: Unpack;
  readonly variants: readonly string[];
  material(index: number | undefined): Material;
}

/** All that a primitive has whichever node shows it. */
interface Part extends Pick<Primitive, 'material' | 'variants'> {
  readonly path: string;
  readonly geometry: Geometry;
}

function tangentSpaceOf({ textures, clearcoat, anisotropy }: Material): Mapping | undefined {
  return (
    textures.normal ?? clearcoat?.textures?.normal ?? (anisotropy && (anisotropy.textures?.direction ?? PLAIN_MAPPING))
  );
}

function keyOf(accessors: Semantics): string {
  return Object.entries(accessors)
    .map(([semantic, accessor]) => `${semantic} ${accessor?.place}`)
    .sort()
    .join();
}

/** Turns meshes into primitives, making once whatever they share. */
export class Meshes {
  readonly #file: GltfFile;
  readonly #sources: MeshSources;
  readonly #tangents: Tangents;
  readonly #parts = new Map<string, Part[]>();
  readonly #vertices = new Map<string, Geometry['vertices']>();
  readonly #geometries = new Map<string, Geometry | undefined>();
  readonly #bounds = new Map<Geometry, Bounds>();

  constructor(file: GltfFile, sources: MeshSources) {
    this.#file = file;
    this.#sources = sources;
    this.#tangents = new Tangents(file.budget);
  }

  primitives(mesh: number, use: MeshUse): Primitive[] {
    const [morphed, skinned] = [use.weights.some(Boolean), use.joints !== undefined];
    const morphs = morphed || use.morphing;
    const parts = remember(this.#parts, `${mesh} ${morphs} ${skinned}`, () =>
      (this.#file.json.meshes ?? [])[mesh].primitives.flatMap(
        (json, index) => this.#part(`meshes[${mesh}].primitives[${index}]`, json, morphs, skinned) ?? [],
      ),
    );
    const posed = new Map<Geometry['vertices'], Primitive['attributes']>();
    return parts.map(({ path, geometry, ...materials }) => {
      const { topology, vertices, indices } = geometry;
      const isPosed = skinned || (morphed && vertices.targets.length > 0);
      this.#file.budget.spend(2 * OBJECT_BYTES + (isPosed ? (indices?.byteLength ?? 0) : 0), path);
      const attributes = isPosed
        ? remember(posed, vertices, () => applyPose(this.#file, path, vertices, use))
        : vertices.attributes;
      const measure = (): Bounds => vertexBounds(attributes.position, indices);
      const bounds = isPosed ? measure() : remember(this.#bounds, geometry, measure);
      const primitive = {
        topology,
        vertexCount: attributes.position.length / 3,
        attributes,
        indices,
        bounds,
        ...materials,
      };
      return use.animated && (skinned || vertices.targets.length > 0)
        ? { ...primitive, deformation: vertices }
        : primitive;
    });
  }

  #part(path: string, json: PrimitiveJson, morphs: boolean, skinned: boolean): Part | undefined {
    const { warn } = this.#file;
    const material = this.#sources.material(json.material);
    const variants = new Map<string, Material>();
    for (const mapping of json.extensions?.KHR_materials_variants?.mappings ?? []) {
      for (const index of mapping.variants)
        variants.set(this.#sources.variants[index], this.#sources.material(mapping.material));
    }
    const space = [material, ...variants.values()].map(tangentSpaceOf).find(Boolean);
    const geometry =
      json.attributes.POSITION === undefined ? undefined : this.#geometry(path, json, morphs, skinned, space);
    if (!geometry) {
      warn('primitives with too few vertices to draw are left out');
      return undefined;
    }
    if (texturesOf(material).some((texture) => !geometry.vertices.attributes[uvNameOf(texture)])) {
      warn('some primitives lack the texture coordinates that their materials use');
    }
    return variants.size > 0 ? { path, geometry, material, variants } : { path, geometry, material };
  }

  #geometry(
    path: string,
    json: PrimitiveJson,
    morphs: boolean,
    skinned: boolean,
    space: Mapping | undefined,
  ): Geometry | undefined {
    const { accessors, unpack } = this.#sources;
    const open = (set: Record<string, number>): Semantics =>
      Object.fromEntries(Object.entries(set).map(([semantic, index]) => [semantic, accessors(index)]));
    const unpacked = unpack(path, json);
    const own = { ...open(json.attributes), ...unpacked?.attributes };
    const targets = morphs ? (json.targets ?? []).map(open) : [];
    const order = unpacked?.indices ?? (json.indices === undefined ? undefined : accessors(json.indices));
    // Draco always gives a list of triangles.
    const mode = unpacked ? 4 : (json.mode ?? 4);
    const key = [skinned, ...[own, ...targets].map(keyOf)].join(';');
    return remember(this.#geometries, [key, order?.place, mode, space?.uvSet, space?.transform].join(';'), () => {
      const vertices = remember(this.#vertices, key, () => readVertices(this.#file, path, own, targets, skinned));
      const geometry = buildGeometry(this.#file.budget, path, mode, { vertices, indices: order?.indices() });
      return geometry && space ? withTangents(this.#tangents, path, geometry, space) : geometry;
    });
  }
}
