import type * as vk from '../index.ts';
import type { CompiledShader, Input, ShaderCode, ShaderTypes } from '../shader/index.ts';
import type {
  AccelerationStructureResource,
  BufferResource,
  ImageResource,
  Resource,
  TexelBufferResource,
  TextureResource,
} from './resources.ts';

export type Constants = { readonly [nameOrId: string]: number | bigint | boolean | undefined };

/** A shader, whose stage comes from reflection. The long form picks an entry point or specialises this stage alone. */
export type ShaderSource =
  ShaderCode | { readonly code: ShaderCode; readonly entryPoint?: string; readonly constants?: Constants };

/** The shaders of a program: a list, or one module that has all their entry points. */
export type ShaderSources = ShaderSource | readonly ShaderSource[];

export type WithModule<Options, Module> = Omit<Options, 'shaders'> & { readonly shaders: Module };

/** The elements of an array of descriptors: from the first on, or some of them by index. */
export type Elements<R> = readonly (R | undefined)[] | { readonly [index: number]: R | undefined };

/** What a pipeline takes by name. This is the form for shaders that the type checker knows nothing about. */
export interface ProgramTypes {
  bindings: { readonly [name: string]: Resource | Elements<Resource> | undefined };
  pushConstants: object;
  constants: Constants;
}

type ModuleTypes<S> = S extends { readonly code: infer Code }
  ? ModuleTypes<Code>
  : S extends CompiledShader<infer Types>
    ? Types
    : ShaderTypes;

type Intersection<U> = (U extends unknown ? (value: U) => void : never) extends (value: infer I) => void ? I : never;

/** Stages may each declare a part of the same thing. Alternatives within one module, for its entry points, stay so. */
type Merged<Types, Key extends keyof ShaderTypes> =
  Intersection<Types extends ShaderTypes ? { part: Types[Key] } : never> extends { part: infer All } ? All : never;

/** The type checker lets any object through as `{}`, so a shader that declares nothing needs saying outright. */
type Closed<T> = [NamesOf<T>] extends [never] ? { readonly [name: string]: never } : T;

interface ResourceTypes {
  'uniform-buffer': BufferResource;
  'storage-buffer': BufferResource;
  'uniform-texel-buffer': TexelBufferResource;
  'storage-texel-buffer': TexelBufferResource;
  'combined-image-sampler': TextureResource | ImageResource;
  'sampled-image': ImageResource;
  'storage-image': ImageResource;
  'input-attachment': ImageResource;
  sampler: vk.Sampler;
  'acceleration-structure-khr': AccelerationStructureResource;
}

type ResourceFor<B> = B extends { descriptorType: infer Type extends keyof ResourceTypes }
  ? ResourceTypes[Type]
  : Resource;

type DeclaredBindings<Types> = Types extends ShaderTypes ? Types['bindings'] : never;
type NamesOf<B> = B extends unknown ? keyof B : never;

/** One stage may declare as a single descriptor what another declares as an array. */
type ValueFor<B, Name> = B extends unknown
  ? Name extends keyof B
    ? B[Name] extends { count: 1 }
      ? ResourceFor<B[Name]> | (B[Name] extends { open: true } ? Elements<ResourceFor<B[Name]>> : never)
      : Elements<ResourceFor<B[Name]>>
    : never
  : never;

type BindingsFor<B> = { readonly [name in NamesOf<B>]?: ValueFor<B, name> };

type ConstantsFor<C> = { readonly [name in keyof C]?: Input<C[name]> & Constants[string] };

/** The names and shapes that shaders take, if all of them are modules written by `vulkan-ts compile`. */
export type TypesOf<S> =
  ShaderTypes extends ModuleTypes<S>
    ? ProgramTypes
    : {
        bindings: Closed<BindingsFor<DeclaredBindings<ModuleTypes<S>>>>;
        pushConstants: Closed<Input<Merged<ModuleTypes<S>, 'pushConstants'>>>;
        constants: Closed<ConstantsFor<Merged<ModuleTypes<S>, 'specializationConstants'>>>;
      };

/** The least that every form of `ProgramTypes` has in common. */
export type AnyTypes = { [key in keyof ProgramTypes]: unknown };
