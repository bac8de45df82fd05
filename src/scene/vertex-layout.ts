import type * as vk from '../index.ts';
import { didYouMean } from '../runtime/suggest.ts';
import { type InterfaceVariable, reflect, type ShaderCode, typeName } from '../shader/index.ts';
import { ATTRIBUTE_SIZES, ATTRIBUTES, type AttributeName, type Primitive } from './model.ts';

/** Chooses what a vertex holds. Give either or both. */
export interface VertexOptions {
  /** In order. Alone they take locations from 0; with `shader` they say what each input is, in order of location. */
  attributes?: readonly AttributeName[];
  /** A vertex shader, whose inputs give the locations and sizes and, by their names, the attributes. */
  shader?: ShaderCode;
}

interface Slot {
  attribute: AttributeName;
  location: number;
  size: number;
}

const FORMATS = ['r32-sfloat', 'r32g32-sfloat', 'r32g32b32-sfloat', 'r32g32b32a32-sfloat'] as const;
const INPUT_NAMES: Record<AttributeName, RegExp> = {
  position: /pos(ition)?$/,
  normal: /norm(al)?$/,
  tangent: /tangent$/,
  uv: /(uv|texcoord)s?0?$/,
  uv1: /(uv|texcoord)s?1$/,
  color: /colou?r0?$/,
};

/** What a shader gets for the components that a primitive does not have. */
const DEFAULTS: Partial<Record<AttributeName, number[]>> = { position: [0, 0, 0, 1], color: [1, 1, 1, 1] };

function slotOfInput({ name, location, type }: InterfaceVariable, given: AttributeName | undefined): Slot {
  if ((type.kind !== 'scalar' && type.kind !== 'vector') || type.scalar !== 'float32') {
    throw new TypeError(
      `the shader's input '${name}' is ${typeName(type)}, but a model has only floats and their vectors`,
    );
  }
  const simple = name.toLowerCase().replace(/[^a-z0-9]/g, '');
  const attribute = given ?? ATTRIBUTES.find((candidate) => INPUT_NAMES[candidate].test(simple));
  if (!attribute) {
    throw new TypeError(
      `the shader's input '${name}' at location ${location} is not named like one of ${ATTRIBUTES.join(', ')}; list the inputs' meanings in \`attributes\``,
    );
  }
  return { attribute, location, size: type.kind === 'vector' ? type.length : 1 };
}

function findSlots({ attributes, shader }: VertexOptions): Slot[] {
  if (attributes !== undefined && !Array.isArray(attributes)) throw new TypeError('`attributes` must be an array');
  for (const name of attributes ?? []) {
    if (!ATTRIBUTES.includes(name))
      throw new TypeError(
        `unknown attribute '${name}'${didYouMean(String(name), ATTRIBUTES) || `; expected one of ${ATTRIBUTES.join(', ')}`}`,
      );
  }
  if (!shader) {
    if (!attributes?.length) throw new TypeError('give `attributes`, a vertex `shader`, or both');
    return attributes.map((attribute: AttributeName, location) => ({
      attribute,
      location,
      size: ATTRIBUTE_SIZES[attribute],
    }));
  }
  const inputs = reflect(shader).entryPoints.find(({ stage }) => stage === 'vertex')?.inputs;
  if (!inputs?.length) throw new TypeError('`shader` must be a vertex shader with inputs');
  if (attributes && attributes.length !== inputs.length) {
    const names = inputs.map(({ name }) => name).join(', ');
    throw new TypeError(
      `\`attributes\` lists ${attributes.length}, but the shader has ${inputs.length} inputs: ${names}`,
    );
  }
  return inputs.map((input, index) => slotOfInput(input, attributes?.[index]));
}

/** Tightly packed floats in one binding. */
export class VertexLayout {
  readonly floats: number;
  readonly #slots: Slot[];

  constructor(caller: string, options: VertexOptions) {
    try {
      this.#slots = findSlots(options ?? {});
    } catch (error) {
      (error as Error).message = `${caller}: ${(error as Error).message}`;
      throw error;
    }
    this.floats = this.#slots.reduce((sum, { size }) => sum + size, 0);
  }

  describe(): vk.PipelineVertexInputStateCreateInfo {
    let end = 0;
    return {
      vertexBindingDescriptions: [{ binding: 0, stride: 4 * this.floats, inputRate: 'vertex' }],
      vertexAttributeDescriptions: this.#slots.map(({ location, size }) => {
        end += size;
        return { location, binding: 0, format: FORMATS[size - 1], offset: 4 * (end - size) };
      }),
    };
  }

  write({ attributes, vertexCount }: Primitive, target: Float32Array, firstVertex: number): void {
    const stride = this.floats;
    let column = firstVertex * stride;
    for (const { attribute, size } of this.#slots) {
      const [source, sourceSize] = [attributes[attribute], ATTRIBUTE_SIZES[attribute]];
      for (let component = 0; component < size; component++, column++) {
        const values = component < sourceSize ? source : undefined;
        const fallback = DEFAULTS[attribute]?.[component] ?? 0;
        for (let vertex = 0; vertex < vertexCount; vertex++) {
          target[column + vertex * stride] = values ? values[vertex * sourceSize + component] : fallback;
        }
      }
    }
  }
}

/** A primitive's vertices, packed with the chosen attributes. A missing colour is white; anything else missing is 0. */
export function interleave(primitive: Primitive, options: VertexOptions): Float32Array {
  const layout = new VertexLayout('interleave', options);
  const vertices = new Float32Array(primitive.vertexCount * layout.floats);
  layout.write(primitive, vertices, 0);
  return vertices;
}
