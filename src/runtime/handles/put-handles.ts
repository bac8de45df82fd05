import * as kinds from '../../generated/kinds.ts';
import { putU64 } from '../encoding/put-scalars.ts';
import { invalid, type Key, withArticle, wrongType } from '../faults.ts';
import { type HandleKind, type HandleState, stateOf } from '../handle-state.ts';
import { enumTables } from '../parts.ts';
import { currentCall } from '../stream/call.ts';
import { stream } from '../stream/stream.ts';
import { Dispatch, putState } from './dispatch.ts';

/** The member of an object, such as a buffer or image of the toolkit, that holds a handle of this kind. */
function memberHolding(value: unknown, kind: HandleKind): string | undefined {
  if (typeof value !== 'object' || value === null || stateOf(value)) return undefined;
  const words = kind.name.replace(/[A-Z]{2,}$/, '').split(/(?=[A-Z])/);
  // An ImageView goes by `imageView` or by `view`.
  const names = [words.join(''), words[words.length - 1]].map((name) => name[0].toLowerCase() + name.slice(1));
  return names.find((name) => {
    try {
      return stateOf(Reflect.get(value, name))?.kind === kind;
    } catch {
      return false;
    }
  });
}

export function handleOfKind(value: unknown, key: Key, kind: HandleKind): HandleState {
  const state = stateOf(value);
  if (state?.kind === kind) return state;
  const member = memberHolding(value, kind);
  if (member === undefined) throw wrongType(key, withArticle(kind.name), value);
  throw invalid(key, `expected ${withArticle(kind.name)}, got an object that holds one; pass its .${member}`);
}

export function checkAlive(state: HandleState, key: Key): void {
  if (!state.isAlive) throw invalid(key, `this ${state.label} was destroyed`);
}

/** Checks that a handle can be given to a command of `owner`, which is an instance, a device, or nothing. */
export function checkFamily(state: HandleState, key: Key, owner: HandleState | undefined): void {
  for (const kind of [kinds.Device, kinds.Instance]) {
    const mine = state.closest(kind);
    const theirs = owner?.closest(kind);
    if (mine && theirs && mine !== theirs) throw invalid(key, `this ${state.label} belongs to another ${kind.name}`);
  }
}

function putChecked(at: number, state: HandleState, key: Key): void {
  checkAlive(state, key);
  checkFamily(state, key, Dispatch.ofScope(stream.scope).owner);
  if (stream.scope < 0) currentCall().handles.push(state);
  if (!stream.call?.isAsync) state.extras?.waitForTurn?.();
  putState(at, state);
}

/** Writes a handle whose key is not the one that generated code expects, or says what is wrong with it. */
export function putHandle(at: number, value: unknown, key: Key, kind: HandleKind): void {
  putChecked(at, handleOfKind(value, key, kind), key);
}

/** A 64-bit integer that stands for a handle of any type. */
export function putAnyHandle(at: number, value: unknown, key: Key): void {
  const state = stateOf(value);
  if (state) putChecked(at, state, key);
  else if (typeof value === 'bigint' || typeof value === 'number') putU64(at, value, key);
  else throw wrongType(key, 'a handle or a bigint', value);
}

/** Refuses a handle that is not of the `ObjectType` written at `typeAt`, by which the driver would misread it. */
export function checkObjectType(value: unknown, key: Key, typeAt: number): void {
  const state = stateOf(value);
  const type = enumTables().ObjectType.nameOf(stream.memory.i32(typeAt));
  if (state && type !== state.kind.objectType) {
    throw invalid(key, `this is ${withArticle(state.kind.name)}, so objectType must be '${state.kind.objectType}'`);
  }
}
