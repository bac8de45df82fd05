/** What all the recordings of one context share. */

import type { Features } from '../checks/index.ts';
import type * as vk from '../index.ts';
import {
  ALL_COMMANDS,
  type BarrierTracker,
  type DrawStages,
  drawStages,
  type ResourceTable,
  TrackedResource,
} from '../sync/index.ts';
import { RenderPasses } from './passes/render-passes.ts';

export interface QueueFacts {
  readonly queue: vk.Queue;
  readonly family: number;
  readonly flags: readonly vk.QueueFlagBits[];
  readonly timestampValidBits: number;
}

export type BarrierMode = 'auto' | 'manual';

export interface DeviceFacts {
  readonly physicalDevice: vk.PhysicalDevice;
  readonly device: vk.Device;
  readonly apiVersion: number;
  readonly extensions: ReadonlySet<string>;
  readonly features: Features;
  readonly limits: vk.PhysicalDeviceLimits;
}

export class CommandContext implements DeviceFacts {
  readonly physicalDevice: vk.PhysicalDevice;
  readonly device: vk.Device;
  readonly apiVersion: number;
  readonly extensions: ReadonlySet<string>;
  readonly features: Features;
  readonly limits: vk.PhysicalDeviceLimits;
  readonly families: readonly vk.QueueFamilyProperties[];
  readonly barriers: BarrierMode;
  readonly draws: DrawStages;
  readonly renderPasses: RenderPasses;
  /** All the buffers and images that the toolkit did not make count as one resource, since they may share memory. */
  readonly foreign = new TrackedResource({ size: 1, isHostVisible: true });
  /** So do acceleration structures, since a top-level one names its bottom-level ones only by their addresses. */
  readonly structures = new TrackedResource({ size: 1 });
  /** Stands for the resources in sets that nothing has written since their first contents. See pool.ts. */
  readonly pool = new TrackedResource({ size: 1 });
  /** Moves on whenever the program is seen to have recorded or submitted something that can change a layout. */
  userTransitions = 0;
  /** The table of the gathered transfers, which will run before every open recording, and what submits them now. */
  gathered: { readonly table: ResourceTable; send(): void } | undefined = undefined;
  /** Whether the context has been destroyed or its device lost. */
  hasEnded = false;

  constructor(facts: DeviceFacts, barriers: BarrierMode) {
    this.physicalDevice = facts.physicalDevice;
    this.device = facts.device;
    this.apiVersion = facts.apiVersion;
    this.extensions = facts.extensions;
    this.features = facts.features;
    this.limits = facts.limits;
    this.families = facts.physicalDevice.getQueueFamilyProperties();
    this.barriers = barriers;
    this.draws = drawStages(facts.features);
    this.renderPasses = new RenderPasses(facts.device);
  }

  get isUsable(): boolean {
    return !this.hasEnded && !this.device.destroyed;
  }

  /** Whether the device has what one version of Vulkan made core, by that version or by one of these extensions. */
  has(version: number, ...extensions: string[]): boolean {
    return this.apiVersion >= version || extensions.some((name) => this.extensions.has(name));
  }

  noteUserTransitions(): void {
    this.userTransitions = (this.userTransitions + 1) & 0x3fffffff;
  }

  destroy(): void {
    this.renderPasses.destroy();
    for (const resource of [this.foreign, this.structures, this.pool]) resource.retire();
  }
}

/** A recording of `submit` or of a frame that has not been submitted yet. */
export interface OpenRecording {
  readonly context: CommandContext;
  readonly tracker: BarrierTracker;
}

/** Innermost last. There are several only while one is made from inside another, and the inner one then runs first. */
export const openRecordings: OpenRecording[] = [];

/** A set that open recordings may have bound has got a resource that they know nothing of. */
export function noteUnseenUse(context: CommandContext): void {
  for (const open of openRecordings) {
    if (open.context.device !== context.device) continue;
    open.tracker.table.touchesAll = true;
    open.tracker.noteAnything(ALL_COMMANDS, 0);
  }
}
