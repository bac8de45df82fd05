import { ModelError } from '../model.ts';
import { COMPONENT_BYTES, COMPONENT_COUNTS, type Gltf, type Item, type PrimitiveJson } from './schema.ts';

function checkRanges({ buffers = [], bufferViews = [], accessors = [] }: Gltf): void {
  for (const [index, { buffer, byteOffset = 0, byteLength }] of bufferViews.entries()) {
    const [end, size] = [byteOffset + byteLength, buffers[buffer].byteLength];
    if (end > size)
      throw new ModelError(`bufferViews[${index}] ends at byte ${end}, but buffers[${buffer}] has ${size}`);
  }
  const checkFit = (
    path: string,
    place: { bufferView: number; byteOffset?: number },
    count: number,
    size: number,
  ): void => {
    const { byteLength, byteStride = size } = bufferViews[place.bufferView];
    const view = `bufferViews[${place.bufferView}]`;
    if (byteStride < size)
      throw new ModelError(`${path} has elements of ${size} bytes, but ${view} has a stride of ${byteStride}`);
    const end = (place.byteOffset ?? 0) + (count && (count - 1) * byteStride + size);
    if (end > byteLength) throw new ModelError(`${path} ends at byte ${end}, but ${view} has ${byteLength}`);
  };
  for (const [index, { bufferView, byteOffset, count, type, componentType, sparse }] of accessors.entries()) {
    const path = `accessors[${index}]`;
    const size = COMPONENT_COUNTS[type] * COMPONENT_BYTES[componentType];
    if (bufferView !== undefined) checkFit(path, { bufferView, byteOffset }, count, size);
    if (!sparse) continue;
    checkFit(`${path}.sparse.indices`, sparse.indices, sparse.count, COMPONENT_BYTES[sparse.indices.componentType]);
    checkFit(`${path}.sparse.values`, sparse.values, sparse.count, size);
  }
}

function checkHierarchy({ nodes = [], scenes = [] }: Gltf): void {
  const parents = new Map<number, number>();
  for (const [parent, { children = [] }] of nodes.entries()) {
    for (const child of children) {
      if (parents.has(child))
        throw new ModelError(`nodes[${child}] is a child of both nodes[${parents.get(child)}] and nodes[${parent}]`);
      parents.set(child, parent);
    }
  }
  const reachedFrom = new Map<number, number>();
  for (const start of nodes.keys()) {
    let node: number | undefined = start;
    for (; node !== undefined && !reachedFrom.has(node); node = parents.get(node)) reachedFrom.set(node, start);
    if (node !== undefined && reachedFrom.get(node) === start)
      throw new ModelError(`the nodes form a cycle: nodes[${node}] is its own ancestor`);
  }
  for (const [index, scene] of scenes.entries()) {
    const child = scene.nodes?.find((node) => parents.has(node));
    if (child !== undefined)
      throw new ModelError(
        `scenes[${index}] has nodes[${child}] as a root, but it is a child of nodes[${parents.get(child)}]`,
      );
  }
}

const SEMANTIC_TYPES: [RegExp, string[]][] = [
  [/^(POSITION|NORMAL)$/, ['VEC3']],
  [/^(TANGENT|JOINTS_\d+|WEIGHTS_\d+)$/, ['VEC4']],
  [/^TEXCOORD_\d+$/, ['VEC2']],
  [/^COLOR_\d+$/, ['VEC3', 'VEC4']],
];

function checkPrimitive(
  path: string,
  { attributes, indices, targets = [] }: PrimitiveJson,
  accessors: Item<'accessors'>[],
): void {
  if (attributes.POSITION === undefined) return;
  const vertices = accessors[attributes.POSITION].count;
  for (const [index, set] of [attributes, ...targets].entries()) {
    for (const [semantic, accessor] of Object.entries(set)) {
      const types =
        index > 0 && semantic === 'TANGENT'
          ? ['VEC3']
          : SEMANTIC_TYPES.find(([pattern]) => pattern.test(semantic))?.[1];
      if (!types) continue;
      const { type, count } = accessors[accessor];
      const member = `${path}.${index > 0 ? `targets[${index - 1}]` : 'attributes'}.${semantic}`;
      if (!types.includes(type)) throw new ModelError(`${member} must be ${types.join(' or ')}, not ${type}`);
      if (count !== vertices) throw new ModelError(`${member} has ${count} elements, but POSITION has ${vertices}`);
    }
  }
  if (
    indices !== undefined &&
    (accessors[indices].type !== 'SCALAR' || ![5121, 5123, 5125].includes(accessors[indices].componentType))
  ) {
    throw new ModelError(`${path}.indices must be unsigned whole numbers, which accessors[${indices}] is not`);
  }
}

/** Checks that the parts of well-typed JSON agree with each other. */
export function checkConsistency(json: Gltf): void {
  const { accessors = [], meshes = [], skins = [], images = [] } = json;
  checkRanges(json);
  checkHierarchy(json);
  for (const [mesh, { primitives }] of meshes.entries()) {
    for (const [index, primitive] of primitives.entries())
      checkPrimitive(`meshes[${mesh}].primitives[${index}]`, primitive, accessors);
  }
  for (const [index, { joints, inverseBindMatrices }] of skins.entries()) {
    const matrices = inverseBindMatrices === undefined ? undefined : accessors[inverseBindMatrices];
    if (matrices && (matrices.type !== 'MAT4' || matrices.count < joints.length)) {
      throw new ModelError(
        `skins[${index}].inverseBindMatrices must have a MAT4 for each of the ${joints.length} joints`,
      );
    }
  }
  const empty = images.findIndex(({ uri, bufferView }) => !uri && bufferView === undefined);
  if (empty >= 0) throw new ModelError(`images[${empty}] has neither a uri nor a bufferView`);
}
