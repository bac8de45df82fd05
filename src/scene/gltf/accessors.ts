import { ModelError } from '../model.ts';
import { remember } from '../remember.ts';
import type { Budget } from './budget.ts';
import type { GltfFile } from './file.ts';
import { COMPONENT_BYTES, COMPONENT_COUNTS, type Item } from './schema.ts';
import type { Views } from './views.ts';

type Values = Float32Array | Uint32Array;
/** Writes each stored component to `out`, whose elements lie `size` apart. */
type Fill = (out: Values, size: number) => void;

/** The stored value that means 1, for each normalised component type. */
const UNITS: Record<number, number | undefined> = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535 };

const READERS: Record<number, (view: DataView, at: number) => number> = {
  5120: (view, at) => view.getInt8(at),
  5121: (view, at) => view.getUint8(at),
  5122: (view, at) => view.getInt16(at, true),
  5123: (view, at) => view.getUint16(at, true),
  5125: (view, at) => view.getUint32(at, true),
  5126: (view, at) => view.getFloat32(at, true),
};

/** Elements as a file or a decoder stores them. */
export interface Stored {
  readonly bytes: Uint8Array;
  readonly componentType: number;
  readonly components: number;
  readonly normalized?: boolean | undefined;
  readonly stride?: number | undefined;
}

/** `places` says which element each stored one becomes. */
export function copyElements(stored: Stored, count: number, out: Values, size: number, places?: Uint32Array): void {
  const { bytes, componentType, components, normalized } = stored;
  const step = COMPONENT_BYTES[componentType];
  const stride = stored.stride ?? step * components;
  const isSame =
    componentType === (out instanceof Float32Array ? 5126 : 5125) && stride === 4 * size && components === size;
  if (isSame && !places) {
    new Uint8Array(out.buffer).set(bytes.subarray(0, count * stride));
    return;
  }
  const [view, read] = [new DataView(bytes.buffer, bytes.byteOffset, bytes.length), READERS[componentType]];
  const unit = normalized && out instanceof Float32Array ? UNITS[componentType] : undefined;
  for (let element = 0; element < count; element++) {
    const first = (places ? places[element] : element) * size;
    for (let component = 0; component < components; component++) {
      const value = read(view, element * stride + component * step);
      out[first + component] = unit ? Math.max(value / unit, -1) : value;
    }
  }
}

/** Gives the first three floats of each element a length of 1. False if one has no direction. */
export function normalise(values: Float32Array, size: number): boolean {
  for (let i = 0; i < values.length; i += size) {
    const length = Math.sqrt(values[i] ** 2 + values[i + 1] ** 2 + values[i + 2] ** 2);
    if (!(length > 0 && length < Infinity)) return false;
    for (let axis = 0; axis < 3; axis++) values[i + axis] /= length;
  }
  return true;
}

/** Numbers that are decoded when they are first asked for. All who ask get the same array, and none may change it. */
export class Accessor {
  /** Tells it from every other in the file. */
  readonly place: string;
  readonly count: number;
  readonly components: number;
  readonly #budget: Budget;
  readonly #fill: Fill;
  readonly #floats = new Map<string, Float32Array | undefined>();
  #indices: Uint32Array | undefined;

  constructor(place: string, count: number, components: number, budget: Budget, fill: Fill) {
    this.place = place;
    this.count = count;
    this.components = components;
    this.#budget = budget;
    this.#fill = fill;
  }

  /** With `size` floats for each element; those that it lacks are `rest`. */
  floats(size = this.components, rest = 0): Float32Array {
    const key = size === this.components ? 'plain' : `${size} ${rest}`;
    return remember(this.#floats, key, () => this.#read(Float32Array, size, rest)) as Float32Array;
  }

  /** As unit vectors, or `undefined` if one has no direction. */
  directions(): Float32Array | undefined {
    return remember(this.#floats, 'directions', () => {
      const values = this.#read(Float32Array, this.components, 0);
      return normalise(values, this.components) ? values : undefined;
    });
  }

  indices(): Uint32Array {
    this.#indices ??= this.#read(Uint32Array, 1, 0);
    return this.#indices;
  }

  #read<T extends Values>(Type: new (length: number) => T, size: number, rest: number): T {
    this.#budget.spend(4 * size * this.count, this.place);
    const out = new Type(size * this.count);
    for (let component = this.components; rest !== 0 && component < size; component++) {
      for (let i = component; i < out.length; i += size) out[i] = rest;
    }
    this.#fill(out, size);
    return out;
  }
}

export type Accessors = (index: number) => Accessor;

export function openAccessors({ json, budget }: GltfFile, views: Views): Accessors {
  const open = (place: string, accessor: Item<'accessors'>): Accessor => {
    const { bufferView, count, type, componentType, normalized, sparse } = accessor;
    const components = COMPONENT_COUNTS[type];
    const at = (view: number, offset: number | undefined) => ({
      bytes: views(view).subarray(offset),
      stride: json.bufferViews?.[view].byteStride,
    });
    const kind = { componentType, components, normalized };
    return new Accessor(place, count, components, budget, (out, size) => {
      if (bufferView !== undefined) copyElements({ ...kind, ...at(bufferView, accessor.byteOffset) }, count, out, size);
      if (!sparse) return;
      const { indices, values } = sparse;
      budget.spend(4 * sparse.count, `${place}.sparse`);
      const places = new Uint32Array(sparse.count);
      const stored = {
        componentType: indices.componentType,
        components: 1,
        ...at(indices.bufferView, indices.byteOffset),
      };
      copyElements(stored, sparse.count, places, 1);
      const outside = places.find((element) => element >= count);
      if (outside !== undefined)
        throw new ModelError(`${place}.sparse replaces element ${outside}, but there are only ${count}`);
      copyElements({ ...kind, ...at(values.bufferView, values.byteOffset) }, sparse.count, out, size, places);
    });
  };
  const opened = new Map<number, Accessor>();
  return (index) => remember(opened, index, () => open(`accessors[${index}]`, (json.accessors ?? [])[index]));
}
