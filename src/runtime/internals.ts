/**
 * What `vulkan-ts/raw` and `/window` share with the binding. It is handed over on an object, not imported, so that the binding can be
 * built as one module that exports only its public names: V8 treats no exported name as a constant.
 */

import * as kinds from '../generated/kinds.ts';
import { SIGNATURES } from '../generated/signatures.ts';
import { getBackend } from './backends/backend.ts';
import { loaderEntryPoint, loaderName } from './backends/loader.ts';
import { koffi } from './backends/portable/koffi.ts';
import { bytesOf, checkString } from './encoding/put-data.ts';
import * as faults from './faults.ts';
import { GLOBAL_SCOPE, stateOf } from './handle-state.ts';
import { allCommands, commandId } from './handles/dispatch.ts';
import { Handle } from './handles/handle.ts';
import { checkAlive, handleOfKind } from './handles/put-handles.ts';
import { expose } from './handles/watch.ts';
import { abandon, currentCall, finish, invoke, openCall } from './stream/call.ts';
import { CALL_HEADER_SIZE, RETURN_VALUE, stream } from './stream/stream.ts';

const internals = {
  ...faults,
  ...{ commandTable: allCommands, kinds, SIGNATURES, commandId, loaderEntryPoint, loaderName, getBackend, koffi },
  ...{ abandon, currentCall, finish, invoke, openCall, stream, CALL_HEADER_SIZE, RETURN_VALUE, GLOBAL_SCOPE },
  ...{ stateOf, checkAlive, handleOfKind, bytesOf, checkString, expose },
};

export type Internals = typeof internals;

Object.defineProperty(Handle, Symbol.for('vulkan-ts.internals'), { value: internals });
