/** What generated code stands on. None of it is public unless src/index.ts says so. */

export * from './allocator.ts';
export * from './async.ts';
export * from './call.ts';
export * from './chains.ts';
export * from './deferred.ts';
export * from './destroy-commands.ts';
export * from './diagnose.ts';
export * from './dispatch.ts';
export * from './enums.ts';
export * from './errors.ts';
export * from './faults.ts';
export * from './handle.ts';
export * from './handle-state.ts';
export * from './interop.ts';
export * from './listener.ts';
export * from './mapping.ts';
export * from './memory.ts';
export * from './output.ts';
export * from './put-data.ts';
export * from './put-handles.ts';
export * from './put-scalars.ts';
export * from './put-structs.ts';
export * from './query.ts';
export * from './singular.ts';
export * from './stream.ts';
export * from './wrap-handles.ts';
