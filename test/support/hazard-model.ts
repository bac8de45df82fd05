// Vulkan's rules of synchronisation by brute force, for barriers on all memory. It shares no code with the toolkit.
//
// A trace is a list of events, in the order in which a queue runs them:
//   { accesses: [{ resource, start, end, stages, writing, layout? }] }     a command; a resource of ANYTHING is not known
//   { from, to, transitions: [{ resource, start, end, from, to }] }       a barrier
//   { finished: n }                                                       the host has seen the first n events end

export const ANYTHING = Symbol('any resource');
const [ALL_GRAPHICS, ALL_COMMANDS] = [0x8000, 0x10000];

const expand = (mask) => (mask & ALL_COMMANDS ? -1 : mask & ALL_GRAPHICS ? mask | 0x7fe : mask);
const bitsOf = (mask) => Array.from({ length: 31 }, (_, index) => mask & (1 << index)).filter(Boolean);
export const isBarrier = (event) => event.transitions !== undefined;

/** A transition is a write that its barrier makes. */
const accessesOf = (event) => event.accesses ?? event.transitions?.map((each) => ({ ...each, writing: true })) ?? [];

function conflict(a, b) {
  if (!a.writing && !b.writing) return false;
  if (a.resource === ANYTHING || b.resource === ANYTHING) return true;
  return a.resource === b.resource && a.start < b.end && b.start < a.end;
}

/**
 * Calls back for each pair of conflicting accesses of which the first may still be running, with whether the barriers
 * between them order it. Without `chains`, a barrier counts only if it names the first access's own stage.
 */
function forEachPair(trace, chains, visit) {
  trace.forEach((event, first) => {
    for (const access of accessesOf(event)) {
      for (const stage of isBarrier(event) ? [0] : bitsOf(access.stages)) {
        const own = isBarrier(event) ? expand(chains ? event.to : (access.stages ?? event.to)) : stage;
        let waiting = isBarrier(event) ? own : 0;
        for (let second = first + 1; second < trace.length && !(trace[second].finished > first); second++) {
          const later = trace[second];
          const isReached = isBarrier(later) && (expand(later.from) & (chains ? own | waiting : own)) !== 0;
          for (const other of accessesOf(later)) {
            if (conflict(access, other))
              visit(first, second, isBarrier(later) ? isReached : !(other.stages & ~waiting));
          }
          if (isReached) waiting |= expand(later.to);
        }
      }
    }
  });
}

/** The pairs of events, by their places, that conflict and are not ordered. */
export function hazardsIn(trace, { chains = true } = {}) {
  const hazards = [];
  forEachPair(trace, chains, (first, second, isOrdered) => isOrdered || hazards.push([first, second]));
  return hazards;
}

/** The same trace with one barrier left out. */
export function without(trace, place) {
  return trace.with(place, {});
}

/** Whether a barrier is the only one between two accesses that conflict, so that nothing else could order them. */
export function standsAlone(trace, place) {
  const isAt = (event) => isBarrier(event);
  const [before, next] = [trace.slice(0, place).findLastIndex(isAt), trace.slice(place + 1).findIndex(isAt)];
  const after = next < 0 ? trace.length : place + 1 + next;
  let found = false;
  forEachPair(trace, true, (first, second) => {
    found ||= before < first && first < place && place < second && second < after;
  });
  return found;
}
