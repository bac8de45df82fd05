/** Dispatch tables. Their calls go through the binding's stream and run at once, so the order of the two is kept. */

import type { Device, Instance } from '../generated/index.ts';
import type { DeviceCommands, GlobalCommands, InstanceCommands } from '../generated/raw/command-types.ts';
import { PARAMETERS } from '../generated/raw/tables.ts';
import { didYouMean } from '../runtime/suggest.ts';
import {
  abandon,
  CALL_HEADER_SIZE,
  checking,
  commandId,
  commandTable,
  currentCall,
  Fault,
  finish,
  GLOBAL_SCOPE,
  type HandleKind,
  invoke,
  type Key,
  kinds,
  loaderEntryPoint,
  openCall,
  outOfRange,
  quote,
  RETURN_VALUE,
  SIGNATURES,
  stream,
  wrongType,
} from './runtime.ts';
import { SCALARS, type Scalar } from './scalars.ts';
import { type PointerWriter, pointerWriter, scalarOf } from './values.ts';

type Command = (...args: unknown[]) => number | bigint | undefined;
type Level = 'global' | 'instance' | 'device';

interface Parameter {
  readonly name: string;
  readonly write: PointerWriter | Scalar['write'];
}

/** By the letters of src/generated/signatures.ts. */
const RESULTS: Readonly<Record<string, Scalar | undefined>> = {
  i: SCALARS.i32,
  I: SCALARS.u32,
  q: SCALARS.i64,
  Q: SCALARS.u64,
  p: SCALARS.address,
};

/** Every other command is dispatched through its first handle, so a null one would crash. */
const TAKE_NULL = ['vkGetInstanceProcAddr', 'vkDestroyInstance', 'vkDestroyDevice'];

let table: ReturnType<typeof commandTable> | undefined;

function commands(): NonNullable<typeof table> {
  table ??= commandTable();
  return table;
}

function parseParameter(declaration: string): Parameter {
  const [type, name, length] = declaration.split(/[ [\]]/);
  if (length) return { name, write: pointerWriter(type, Number(length)) };
  return { name, write: type.endsWith('*') ? pointerWriter(type.slice(0, -1)) : (scalarOf(type) as Scalar).write };
}

function bind(id: number, name: string, address: bigint): Command {
  const [, , signature, receiver] = commands()[id];
  const result = RESULTS[SIGNATURES[signature][0]];
  const needsHandle = receiver !== undefined && !TAKE_NULL.includes(name);
  let parameters: Parameter[] | undefined;
  return (...args) => {
    parameters ??= PARAMETERS[id].split(', ').map(parseParameter);
    if (args.length !== parameters.length) {
      throw new TypeError(`${name}: expected ${parameters.length} arguments (${PARAMETERS[id]}), got ${args.length}`);
    }
    const first = openCall(GLOBAL_SCOPE, address, signature, args.length) + CALL_HEADER_SIZE;
    try {
      for (const [index, { name: key, write }] of parameters.entries()) {
        const target = write(stream.memory.view, first + index * 8, args[index], key);
        if (target) currentCall().views.push(target);
      }
      if (needsHandle && !args[0]) throw outOfRange(parameters[0].name, 'a handle that is not null', args[0]);
      const { view } = invoke(first - CALL_HEADER_SIZE);
      return finish(result?.read(view, RETURN_VALUE));
    } catch (error) {
      throw abandon(error, name);
    }
  };
}

function unloaded(name: string, providers: string): Command {
  return () => {
    const message = `${name} is not loaded; it is provided by ${providers}`;
    throw Object.assign(new Error(message), { code: 'ERR_COMMAND_NOT_LOADED' });
  };
}

function levelOf(receiver: HandleKind | undefined): Level {
  if (!receiver) return 'global';
  return receiver === kinds.Instance || receiver === kinds.PhysicalDevice ? 'instance' : 'device';
}

/** The names that each table has an address for. */
const loadedNames = new WeakMap<object, Set<string>>();

function loadTable(level: Level, lookUp: (name: string) => bigint): unknown {
  const functions: Record<string, Command> = {};
  const loaded = new Set<string>();
  for (const [id, [, names, , receiver, providers]] of commands().entries()) {
    if (levelOf(receiver) !== level) continue;
    const address = names.reduce((found, name) => found || lookUp(name), 0n);
    for (const name of names) {
      functions[name] = address ? bind(id, name, address) : unloaded(name, providers);
      if (address) loaded.add(name);
    }
  }
  loadedNames.set(functions, loaded);
  return Object.freeze(functions);
}

function lookUpWith(getter: string, address: bigint, owner: bigint): (name: string) => bigint {
  const getProcAddr = bind(commandId(getter), getter, address);
  return (name) => getProcAddr(owner, name) as bigint;
}

function instanceLookUp(instance: bigint): (name: string) => bigint {
  return lookUpWith('vkGetInstanceProcAddr', loaderEntryPoint(), instance);
}

function handleValue(type: string, value: unknown, key: Key): bigint {
  const view = new DataView(new ArrayBuffer(8));
  scalarOf(type)?.write(view, 0, value, key);
  if (!value) throw outOfRange(key, 'a handle that is not null', value);
  return view.getBigUint64(0, true);
}

/** The commands that need no instance. This opens the Vulkan loader. */
export function loadGlobal(): GlobalCommands {
  return loadTable('global', instanceLookUp(0n)) as GlobalCommands;
}

/** The commands whose first parameter is this instance or one of its physical devices. */
export function loadInstance(instance: Instance | bigint): InstanceCommands {
  const handle = checking('loadInstance', () => handleValue('VkInstance', instance, 'instance'));
  return loadTable('instance', instanceLookUp(handle)) as InstanceCommands;
}

/** The commands whose first parameter is this device or one of its queues or command buffers. */
export function loadDevice(instance: Instance | bigint, device: Device | bigint): DeviceCommands {
  const [above, handle] = checking('loadDevice', () => [
    handleValue('VkInstance', instance, 'instance'),
    handleValue('VkDevice', device, 'device'),
  ]);
  const getter = instanceLookUp(above)('vkGetDeviceProcAddr');
  if (getter === 0n) throw new Error('loadDevice: the instance has no vkGetDeviceProcAddr');
  return loadTable('device', lookUpWith('vkGetDeviceProcAddr', getter, handle)) as DeviceCommands;
}

/** Whether the driver has a command, under this name or an alias. Calling one that it lacks throws. */
export function isLoaded<Table extends GlobalCommands | InstanceCommands | DeviceCommands>(
  table: Table,
  name: keyof Table & string,
): boolean {
  return checking('isLoaded', () => {
    const loaded = loadedNames.get(table);
    if (!loaded) throw wrongType('table', 'what loadGlobal, loadInstance or loadDevice returned', table);
    if (typeof name !== 'string') throw wrongType('name', 'a string', name);
    if (Object.hasOwn(table, name)) return loaded.has(name);
    const row = commands()[commandId(name)];
    const hint = row ? `; it is in the ${levelOf(row[3])} table` : didYouMean(name, Object.keys(table));
    throw new Fault(RangeError, 'name', `this table has no command ${quote(name)}${hint}`);
  });
}
