import { checkKind, checkOptions, type OptionKinds, show } from '../checks/index.ts';
import * as vk from '../index.ts';
import {
  dedicated,
  leanest,
  mainOf,
  parseAbilities,
  type QueueAbilities,
  type QueueFamily,
  separate,
} from './queue-families.ts';

/** A queue with the facts about it that Vulkan keeps elsewhere. */
export interface DeviceQueue {
  readonly queue: vk.Queue;
  /** The index of its family. */
  readonly family: number;
  /** Its index within the family. */
  readonly index: number;
  readonly flags: readonly vk.QueueFlagBits[];
  /** 0 if the queue cannot write timestamps. */
  readonly timestampValidBits: number;
}

/** The queues to create in one family. */
export interface QueueRequest {
  /** A family's index, or abilities that pick the family with the fewest others. */
  readonly family: number | QueueAbilities;
  /** Default: as many as there are priorities, or 1. */
  readonly count?: number;
  /** One for each queue, from 0 to 1. Default: all 1. */
  readonly priorities?: readonly number[];
  readonly flags?: vk.DeviceQueueCreateFlags;
  readonly next?: vk.DeviceQueueCreateInfo['next'];
}

const REQUEST_KINDS: OptionKinds<QueueRequest> = {
  family: 'any',
  count: 'count',
  priorities: 'any',
  flags: 'any',
  next: 'object',
};

function planRequest(path: string, request: QueueRequest, families: readonly QueueFamily[]): vk.DeviceQueueCreateInfo {
  checkOptions(path, request, REQUEST_KINDS);
  const { family: wanted, priorities, flags, next } = request;
  const found =
    typeof wanted === 'number' ? families[wanted] : leanest(families, parseAbilities(`${path}.family`, wanted));
  if (!found) {
    const listed = families.map((family) => `${family.family} (${family.flags.join(', ')})`).join(', ');
    throw new RangeError(`${path}.family: the device has no queue family ${show(wanted)}; it has ${listed}`);
  }
  const inRange = (priority: unknown) => typeof priority === 'number' && priority >= 0 && priority <= 1;
  if (priorities !== undefined && !(Array.isArray(priorities) && priorities.length > 0 && priorities.every(inRange))) {
    throw new RangeError(`${path}.priorities: expected an array of numbers from 0 to 1, got ${show(priorities)}`);
  }
  const count = request.count ?? priorities?.length ?? 1;
  if (priorities && priorities.length !== count) {
    throw new RangeError(`${path}: count is ${count}, but there are ${priorities.length} priorities`);
  }
  if (count > found.queueCount) {
    throw new RangeError(`${path}: ${count} queues are asked of family ${found.family}, which has ${found.queueCount}`);
  }
  return { queueFamilyIndex: found.family, queuePriorities: priorities ?? Array(count).fill(1), flags, next };
}

/** One queue from each family unless there are requests. */
export function planQueues(
  path: string,
  requests: readonly QueueRequest[] | undefined,
  families: readonly QueueFamily[],
): vk.DeviceQueueCreateInfo[] {
  const wanted = requests ?? families.filter(({ queueCount }) => queueCount > 0).map(({ family }) => ({ family }));
  if (!Array.isArray(wanted) || wanted.length === 0) {
    throw new TypeError(`${path}: expected an array with at least one request, got ${show(wanted)}`);
  }
  // Abilities that pick two families on one GPU pick the same on another, where the longer request serves both.
  const plans = new Map<number | undefined, vk.DeviceQueueCreateInfo>();
  wanted.forEach((request, index) => {
    const plan = planRequest(`${path}[${index}]`, request, families);
    const earlier = plans.get(plan.queueFamilyIndex);
    if (!earlier || plan.queuePriorities.length > earlier.queuePriorities.length)
      plans.set(plan.queueFamilyIndex, plan);
  });
  return [...plans.values()];
}

/** The queues of a device. Asking for the same queue twice gives the same object. */
export class Queues {
  readonly all: readonly DeviceQueue[];
  /** The queue for everyday work, and the default of `submit`: graphics and compute, if any queue does both. */
  readonly main: DeviceQueue;
  readonly #physicalDevice: vk.PhysicalDevice;
  readonly #familyCount: number;
  readonly #surface: vk.SurfaceKHR | undefined;

  /** @internal */
  constructor(
    physicalDevice: vk.PhysicalDevice,
    device: vk.Device,
    families: readonly QueueFamily[],
    plans: readonly vk.DeviceQueueCreateInfo[],
    surface: vk.SurfaceKHR | undefined,
  ) {
    this.#physicalDevice = physicalDevice;
    this.#familyCount = families.length;
    this.#surface = surface;
    const queues = plans.flatMap(({ queueFamilyIndex: family = 0, queuePriorities, flags: createFlags }) =>
      Array.from(queuePriorities, (_, index) => {
        const queue = createFlags
          ? device.getQueue2({ flags: createFlags, queueFamilyIndex: family, queueIndex: index })
          : device.getQueue(family, index);
        const { flags, timestampValidBits } = families[family];
        return Object.freeze({ queue, family, index, flags, timestampValidBits });
      }),
    );
    this.all = Object.freeze(queues.sort((a, b) => a.family - b.family));
    this.main = mainOf(this.all, ({ family }) => surface !== undefined && this.presents(family));
  }

  /** A queue of the family that has these abilities and the fewest others. Throws if there is none. */
  get(abilities: QueueAbilities, index = 0): DeviceQueue {
    const wanted = parseAbilities('queues.get', abilities);
    checkKind('queues.get: index', index, 'size');
    const first = leanest(this.all, wanted);
    if (!first) throw new Error(`queues.get: no queue of this device supports ${wanted.join(' and ')}`);
    const siblings = this.all.filter(({ family }) => family === first.family);
    if (index >= siblings.length) {
      throw new RangeError(
        `queues.get: index ${index} is beyond the ${siblings.length} created in family ${first.family}; ` +
          'ask for more with the queues option',
      );
    }
    return siblings[index];
  }

  /** A queue that does this and no other kind of work. Transfer, sparse binding and protection do not count. */
  dedicated(abilities: QueueAbilities): DeviceQueue | undefined {
    return dedicated(this.all, parseAbilities('queues.dedicated', abilities));
  }

  /** A queue with these abilities from a family that does no graphics. */
  separate(abilities: QueueAbilities): DeviceQueue | undefined {
    return separate(this.all, parseAbilities('queues.separate', abilities));
  }

  /** The first queue that presents to the surface, which is the context's by default. Throws if none does. */
  present(surface = this.#surface): DeviceQueue {
    const found = this.all.find(({ family }) => this.presents(family, surface));
    if (!found) throw new Error('queues.present: no queue of this device presents to the surface');
    return found;
  }

  /** Whether a family presents to the surface, which is the context's by default. */
  presents(family: number, surface = this.#surface): boolean {
    checkKind('queues.presents: family', family, 'size');
    if (family >= this.#familyCount) {
      throw new RangeError(`queues.presents: there is no family ${family}; the device has ${this.#familyCount}`);
    }
    if (!(surface instanceof vk.SurfaceKHR)) {
      throw new TypeError(`queues.presents: pass a surface, or give the context a window; got ${show(surface)}`);
    }
    return this.#physicalDevice.getSurfaceSupportKHR(family, surface);
  }
}
