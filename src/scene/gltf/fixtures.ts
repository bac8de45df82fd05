// The lights and cameras that hang on nodes.
import type { Light, ModelCamera, ModelNode } from '../model.ts';
import { quote } from '../quote.ts';
import type { GltfFile } from './file.ts';
import type { Item } from './schema.ts';

export function lightOf({ json, warn }: GltfFile, definition: Item<'nodes'>, node: ModelNode): Light | undefined {
  const index = definition.extensions?.KHR_lights_punctual?.light;
  const light = index === undefined ? undefined : json.extensions?.KHR_lights_punctual?.lights?.[index];
  if (!light) return undefined;
  const { name = '', type, color = [1, 1, 1], intensity = 1, range, spot } = light;
  if (type === 'directional' || type === 'point' || type === 'spot') {
    const { innerConeAngle, outerConeAngle } = spot ?? {};
    return {
      name,
      node,
      type,
      color,
      intensity,
      range: range && range > 0 ? range : undefined,
      innerConeAngle,
      outerConeAngle,
    };
  }
  warn(`extensions.KHR_lights_punctual.lights[${index}] is left out: its type is ${quote(type)}`);
  return undefined;
}

type Lens = Omit<ModelCamera, 'name' | 'index' | 'node'>;

function lensOf({ type, perspective, orthographic }: Item<'cameras'>): Lens | undefined {
  if (type === 'perspective' && perspective) {
    const { yfov = 0, aspectRatio = 0, znear: near = 0, zfar: far = Infinity } = perspective;
    const aspect = aspectRatio > 0 ? aspectRatio : undefined;
    return yfov > 0 && yfov < Math.PI && near > 0 && far > near
      ? { type, halfHeight: Math.tan(yfov / 2), aspect, near, far }
      : undefined;
  }
  const { xmag = 0, ymag = 0, znear: near = 0, zfar: far = 0 } = orthographic ?? {};
  if (type !== 'orthographic' || xmag * ymag === 0 || far <= near) return undefined;
  return { type, halfHeight: Math.abs(ymag), aspect: Math.abs(xmag / ymag), near, far };
}

export function cameraOf(
  { json, warn }: GltfFile,
  { camera: index }: Item<'nodes'>,
  node: ModelNode,
): ModelCamera | undefined {
  if (index === undefined) return undefined;
  const camera = (json.cameras ?? [])[index];
  const lens = lensOf(camera);
  if (!lens) warn(`cameras[${index}] is left out: its numbers describe no view`);
  return lens && { name: camera.name ?? '', index, node, ...lens };
}
