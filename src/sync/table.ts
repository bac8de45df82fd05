/** All that one recording does to resources: what its first accesses need, and what its last ones leave behind. */

import { type AccessKind, AccessState, READ, TRANSITION } from './access-state.ts';
import { BarrierClock } from './clock.ts';
import { ImageLayouts, type LayoutsBefore } from './image-layouts.ts';
import type { ImageResource, TrackedResource } from './resource.ts';
import { StageAccesses } from './stage-accesses.ts';

/** Beyond this many, the ranges that draws read from one resource are only logged. */
const MOST_SORTED_DRAWS = 2;

/** An access that no write of its own recording stands in front of, so that earlier submissions can conflict with it. */
class FirstAccess {
  start = 0;
  end = 0;
  stages = 0;
  writing = false;
  time = 0;
}

/** The table's row for one resource. */
export class TableEntry {
  resource!: TrackedResource;
  readonly last = new AccessState();
  /** Only the first `firstCount` are in use. */
  readonly first: FirstAccess[] = [];
  firstCount = 0;
  /** The stages of all of those. */
  firstStages = 0;
  /** Set while the recording has something to say of an image's layouts. */
  layouts: ImageLayouts | undefined = undefined;
  /** The range that a draw read last, which the next draw is likely to repeat, and the stages that have read it. */
  drawTime = -1;
  drawStages = 0;
  drawStart = 0;
  drawEnd = 0;
  /** How many reads draws have noted. */
  drawCount = 0;

  addFirst(start: number, end: number, stages: number, writing: boolean, time: number): void {
    if (this.firstCount === this.first.length) this.first.push(new FirstAccess());
    const access = this.first[this.firstCount++];
    access.start = start;
    access.end = end;
    access.stages = stages;
    access.writing = writing;
    access.time = time;
    this.firstStages |= stages;
  }
}

/** A table is used again for later recordings, with the rows that it has made. */
export class ResourceTable {
  readonly clock = new BarrierClock();
  /** Every access, and those whose resources are not known. */
  readonly all = new StageAccesses();
  readonly unknown = new StageAccesses();
  /** Only the first `count` are in use. */
  readonly entries: TableEntry[] = [];
  count = 0;
  /** The rows that have `layouts`. Only the first `imageCount` are in use. */
  readonly images: TableEntry[] = [];
  imageCount = 0;
  /** The stages that wrote what the host may read. */
  hostWrites = 0;
  /** Whether the recording has commands that may use anything at any stage, and that had no barrier from the table. */
  touchesAll = false;
  /** Whether the recording itself starts with a barrier on everything. */
  startsWithFullBarrier = false;
  layoutsBefore: LayoutsBefore = (image) => image.layouts;
  /** Where each resource's row is, by its id. A place counts only if the row there is of that resource. */
  #places = new Int32Array(64);
  /** The rows of destroyed resources, whose ids may have gone to others. */
  readonly #retired = new Map<TrackedResource, TableEntry>();
  readonly #spareLayouts: ImageLayouts[] = [];
  readonly #before: LayoutsBefore = (image) => this.layoutsBefore(image);

  find(resource: TrackedResource): TableEntry | undefined {
    const { id } = resource;
    const place = id < this.#places.length ? this.#places[id] : this.count;
    if (place < this.count && this.entries[place].resource === resource) return this.entries[place];
    return resource.isRetired ? this.#retired.get(resource) : undefined;
  }

  entryOf(resource: TrackedResource): TableEntry {
    return this.find(resource) ?? this.#add(resource);
  }

  layoutsOf(image: ImageResource): ImageLayouts {
    const entry = this.entryOf(image);
    if (entry.layouts !== undefined) return entry.layouts;
    entry.layouts = this.#spareLayouts.pop() ?? new ImageLayouts(this.#before);
    entry.layouts.image = image;
    this.images[this.imageCount++] = entry;
    return entry.layouts;
  }

  /** Notes an access at the present time. */
  note(entry: TableEntry, kind: AccessKind, stages: number, start: number, end: number): void {
    const { clock } = this;
    const { last } = entry;
    // Once it is noted, a transition would count as the write in front of itself.
    const isCovered =
      kind === TRANSITION
        ? last.isCovered(clock, start, end, stages)
        : last.note(kind, stages, start, end, clock.time) || last.isCovered(clock, start, end, stages);
    if (kind === TRANSITION) last.note(kind, stages, start, end, clock.time);
    if (!isCovered) entry.addFirst(start, end, stages, kind !== READ, clock.time);
    if (kind !== READ && kind !== TRANSITION && entry.resource.isHostVisible) this.hostWrites |= stages;
  }

  /** `note` for a read by a draw. */
  noteDrawRead(entry: TableEntry, stages: number, start: number, end: number): void {
    const { clock } = this;
    const { last } = entry;
    if (entry.drawCount++ < MOST_SORTED_DRAWS) this.note(entry, READ, stages, start, end);
    else {
      last.logRead(stages, start, end, clock.time);
      if (!last.isCovered(clock, start, end, stages)) entry.addFirst(start, end, stages, false, clock.time);
    }
  }

  /** Takes the recording's reads of a pool for reads of a resource that is leaving it. Returns whether it had any. */
  inheritReads(resource: TrackedResource, pool: TrackedResource): boolean {
    const reads = this.find(pool);
    if (reads === undefined) return false;
    const entry = this.entryOf(resource);
    entry.addFirst(0, resource.size, entry.last.inheritReads(reads.last, resource.size), false, 0);
    return true;
  }

  /** Forgets what the recording has said of layouts, and keeps its accesses. */
  clearLayouts(): void {
    for (let i = 0; i < this.imageCount; i++) {
      const layouts = this.images[i].layouts as ImageLayouts;
      layouts.clear();
      this.#spareLayouts.push(layouts);
      this.images[i].layouts = undefined;
    }
    this.imageCount = 0;
  }

  clear(): void {
    this.clearLayouts();
    for (let i = 0; i < this.count; i++) {
      const entry = this.entries[i];
      entry.last.clear();
      entry.firstCount = entry.firstStages = entry.drawCount = 0;
      entry.drawTime = -1;
    }
    this.count = this.hostWrites = 0;
    this.touchesAll = this.startsWithFullBarrier = false;
    if (this.#retired.size > 0) this.#retired.clear();
    this.clock.clear();
    this.all.clear();
    this.unknown.clear();
  }

  #add(resource: TrackedResource): TableEntry {
    const { id } = resource;
    if (id >= this.#places.length) {
      const places = new Int32Array(2 * id);
      places.set(this.#places);
      this.#places = places;
    }
    if (this.count === this.entries.length) this.entries.push(new TableEntry());
    const entry = this.entries[this.count];
    const rival = this.#places[id] < this.count ? this.entries[this.#places[id]] : undefined;
    if (resource.isRetired) this.#retired.set(resource, entry);
    else {
      if (rival?.resource.id === id) this.#retired.set(rival.resource, rival);
      this.#places[id] = this.count;
    }
    entry.resource = resource;
    this.count++;
    return entry;
  }
}
