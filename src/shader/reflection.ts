import type * as vk from '../index.ts';
import type { DataType, Member, ScalarName, StructType } from './data-type.ts';
import type { ShaderStage } from './stages.ts';

/** What a SPIR-V module declares. */
export interface Reflection {
  /** The SPIR-V version, such as `'1.3'`. */
  readonly version: string;
  readonly entryPoints: readonly EntryPoint[];
  /** Every declared resource, used or not, in order of set and binding. */
  readonly bindings: readonly Binding[];
  /** A module has more than one block only if it has more than one entry point. */
  readonly pushConstants: readonly PushConstantBlock[];
  readonly specializationConstants: readonly SpecializationConstant[];
  /** What the buffer references in its blocks point to. */
  readonly references: Readonly<Record<string, StructType>>;
  /** SPIR-V capabilities by name. One that Vulkan does not list is its number, as text. */
  readonly capabilities: readonly string[];
  readonly extensions: readonly string[];
}

/** A function of a module that a pipeline stage can start in. */
export interface EntryPoint {
  readonly name: string;
  readonly stage: ShaderStage;
  /** For compute, task and mesh stages. */
  readonly workgroupSize: readonly [number, number, number] | undefined;
  /** For each dimension, the id of the specialisation constant that sets it, if one does. */
  readonly workgroupSizeIds: readonly (number | undefined)[] | undefined;
  /** In order of location, without built-ins. Each member of a block or struct is listed by itself. */
  readonly inputs: readonly InterfaceVariable[];
  readonly outputs: readonly InterfaceVariable[];
  /** The bindings that this entry point, or a function that it calls, uses. */
  readonly bindings: readonly Binding[];
  /** The push constants, if it uses any. */
  readonly pushConstants: PushConstantBlock | undefined;
}

/** An input or output of a stage. */
export interface InterfaceVariable {
  readonly name: string;
  readonly location: number;
  readonly component: number;
  /** How many locations it takes. */
  readonly locations: number;
  /** Its type for one vertex: the outer array of tessellation, geometry and mesh stages is left off. */
  readonly type: DataType;
  /** The vertex format of the same type; for a matrix or an array, of one column or element. */
  readonly format: Extract<vk.Format, string> | undefined;
  readonly patch: boolean;
}

/** A resource that a shader reaches through a descriptor. */
export interface Binding {
  readonly set: number;
  readonly binding: number;
  /** The block's name for a GLSL buffer, otherwise the variable's. With names stripped, `set0_binding1`. */
  readonly name: string;
  /** The variable's name; empty for a block that has no instance name. */
  readonly variableName: string;
  readonly descriptorType: Extract<vk.DescriptorType, string>;
  /** The number of descriptors; 0 for a runtime array. */
  readonly count: number;
  /** The contents of a uniform or storage buffer. */
  readonly block: StructType | undefined;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly image?: ImageBinding;
  readonly inputAttachmentIndex?: number;
}

/** The kind of image that a binding takes. */
export interface ImageBinding {
  readonly dimension: '1d' | '2d' | '3d' | 'cube' | 'rect' | 'buffer' | 'subpass';
  readonly arrayed: boolean;
  readonly multisampled: boolean;
  /** Whether it is declared for depth comparison. */
  readonly depth: boolean;
  /** The format that a storage image declares. */
  readonly format?: Extract<vk.Format, string>;
}

/** A shader's block of push constants. */
export interface PushConstantBlock {
  readonly name: string;
  /** Where the range starts: the offset of the first member. */
  readonly offset: number;
  /** The length of the range, counted from `offset`. Both are multiples of 4. */
  readonly size: number;
  /** Their offsets count from byte 0 of the push constants, as in the shader. */
  readonly members: readonly Member[];
}

/** A constant whose value can be set when a pipeline is made. */
export interface SpecializationConstant {
  readonly id: number;
  /** One without a name, such as `local_size_x_id = 3`, is called `constant3`. */
  readonly name: string;
  readonly type: ScalarName;
  readonly size: number;
  readonly default: number | bigint | boolean;
}

/** The options of `reflect`. */
export interface ReflectOptions {
  /** Values of specialisation constants, by name or id. Array lengths and workgroup sizes follow them. */
  readonly specialization?: Readonly<Record<string, number | bigint | boolean | undefined>>;
}
