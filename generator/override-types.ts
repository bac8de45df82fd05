/** What an entry of the table of overrides can say. Paths and names are C's. */

import type { CommandKind } from '../src/runtime/command-kinds.ts';
import type { Scalar } from './model.ts';

export interface TypeOverride {
  /** A type that the registry takes from another header. `opaque` is only ever pointed to. */
  readonly external?: Scalar | 'opaque';
  /** Flags whose values are used as plain numbers. */
  readonly numeric?: true;
  /** An enum value that keeps coming back under this name, though the registry has since made it an alias. */
  readonly comesBack?: true;
  /** A struct that only describes the start of others. */
  readonly abstract?: true;
  /** A function pointer type that takes a JavaScript function, through this function of the addon. */
  readonly trampoline?: 'debugUtils' | 'debugReport' | 'memoryReport';
  /** A struct that is a command's allocator. */
  readonly allocator?: true;
  /** A handle whose class extends this class of the runtime. */
  readonly base?: 'RootHandle' | 'MemoryHandle' | 'RecordingHandle';
  /** A handle whose commands, and those of the handles below it, are the ones that do a frame's work. */
  readonly deviceLevel?: true;
  /** A handle that delivers debug messages. */
  readonly messenger?: true;
  /** A pooled handle that can only be freed if its pool has this flag. */
  readonly freeFlag?: string;
  /** A handle that lists its own extensions, which its commands' addresses do not reflect. */
  readonly hasExtensions?: true;
  /** A handle that stands for deferred work. */
  readonly deferral?: true;
}

export interface FieldOverride {
  /** Replaces the C type. */
  readonly type?: string;
  /** Replaces the registry's `len`. `free` is an array of any length; `Struct.member` is a count in another output. */
  readonly len?: string;
  readonly flow?: 'in' | 'inout';
  /** A count that means something without its arrays. */
  readonly alone?: true;
  /** A count that a chained struct can supply, as its first member. */
  readonly fromChain?: true;
  /** A pointer to treat as memory of at least this many bytes. */
  readonly memory?: number;
  /** Bytes that are code: aligned, and a multiple of this. */
  readonly code?: number;
  /** Bytes that receive `count` results, `stride` apart. */
  readonly results?: { readonly count: string; readonly stride: string };
  /** An array that must be there when a sibling has one of these values. */
  readonly neededFor?: { readonly selector: string; readonly values: readonly string[] };
  /** An array whose element type depends on a sibling's value. */
  readonly variants?: { readonly selector: string; readonly types: Readonly<Record<string, string>> };
  /** An array of arrays, each as long as this member of the matching element of another array. */
  readonly innerLength?: string;
  /** An output array that gets this much room from the start. */
  readonly capacity?: number;
  /** An output that must be null until the driver has filled in this other one, which holds its counts. */
  readonly countedBy?: string;
  /** An output whose type is one of these. */
  readonly choice?: readonly string[];
  /** A returned handle that belongs to this type, not to the registry's parent. */
  readonly owner?: string;
  /** Whether a handle in it, or a returned string, can be null. */
  readonly nullable?: boolean;
  /** The types require it, though the registry lets it be zero. */
  readonly required?: true;
}

export interface CommandOverride {
  /** Replaces the method's name. */
  readonly name?: string;
  /** It can block, and so has an async twin. */
  readonly blocks?: true;
  /** It needs all of its device's queues to itself. */
  readonly allQueues?: true;
  /** The name of a form that makes one pipeline. */
  readonly singular?: string;
  /** A success code that the registry leaves out. */
  readonly alsoReturns?: string;
  /** An error code that is returned, not thrown. */
  readonly routine?: string;
  /** Each call takes what it returns out of a queue, or creates it, so an incomplete answer must not be dropped. */
  readonly consumes?: true;
  /** It destroys its last handle, though its name does not say so. */
  readonly destroys?: true;
  /** A number of the create info that the new handle keeps. */
  readonly remember?: string;
  /** It makes a view; the paths of the resource, and of the numbers or the struct that say which part is shown. */
  readonly views?: readonly [resource: string, ...range: string[]];
  /** All that a command changes, where the registry says only that it sets state. */
  readonly changes?: readonly CommandKind[];
  /** The command buffer keeps the first element of its array, as this state. */
  readonly keeps?: 'viewport' | 'scissor';
  /** It maps memory; the paths of the offset and size. */
  readonly maps?: readonly [offset: string, size: string];
  /** Something else that the runtime must know has happened. */
  readonly effect?: 'unmap' | 'resetPool' | 'record' | 'deferredResult' | 'deferredJoin' | 'newInstance';
  /** A function of the runtime that can say why it failed. */
  readonly explain?: 'explainInstanceFailure' | 'explainDeviceFailure';
}
