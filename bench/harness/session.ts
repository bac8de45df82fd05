import type { Rounds } from './statistics.ts';
import type { Driver, PeerName, Workspace } from './workspace.ts';

/** What one run of the benchmark is to do, and what it has found. */
export interface Session {
  readonly workspace: Workspace;
  readonly peers: readonly PeerName[];
  readonly drivers: readonly Driver[];
  readonly workloads: readonly string[];
  readonly rounds: Rounds;
  /** Small counts, which only show that everything runs. */
  readonly quick: boolean;
  /** The rows of the table of targets. */
  readonly verdicts: string[][];
}
