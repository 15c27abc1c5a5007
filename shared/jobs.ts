export interface Progress {
  step: 'reading' | 'checking' | 'planning' | 'writing';
  /** What is being worked on: a file's or a package's name. */
  subject?: string;
  /** Any unit, as long as both use the same. Leave them out while the total is unknown. */
  done?: number;
  total?: number;
}

/** A running call of a job channel. It has no progress while it waits for another write. */
export interface Job {
  id: string;
  channel: string;
  user: string;
  startedAt: string;
  progress: Progress | null;
  cancelling: boolean;
}

export function fractionDone(progress: Progress | null): number | null {
  return progress?.total ? Math.min(1, (progress.done ?? 0) / progress.total) : null;
}
