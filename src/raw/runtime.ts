/** The binding's own runtime, so that raw calls share its stream and its handles. See src/runtime/internals.ts. */

import { Handle } from '../index.ts';
import type { Internals } from '../runtime/internals.ts';

export type { Key } from '../runtime/faults.ts';
export type { HandleKind } from '../runtime/handle-state.ts';

const internals: Internals = Reflect.get(Handle, Symbol.for('vulkan-ts.internals'));

export const { commandTable, kinds, SIGNATURES, commandId, loaderEntryPoint, getBackend } = internals;
export const { koffi, loaderName } = internals;
export const { abandon, currentCall, finish, invoke, openCall, stream } = internals;
export const { CALL_HEADER_SIZE, RETURN_VALUE, GLOBAL_SCOPE, stateOf, checkAlive, handleOfKind, bytesOf, expose } =
  internals;
export const { checking, describe, Fault, invalid, outOfRange, quote } = internals;
export const { withArticle, within, wrongSize, wrongType } = internals;
export type Fault = InstanceType<typeof Fault>;
export const checkString: Internals['checkString'] = internals.checkString;
