export type ImportKind = 'profiles' | 'events';

/** `read` is the sum of the next four. */
export interface ImportCounts {
  read: number;
  created: number;
  updated: number;
  merged: number;
  skipped: number;
  /** Of the skipped rows, the events that were already there. */
  alreadyThere: number;
  /** How many profiles it made, which for events is not the number of rows. */
  newProfiles: number;
  problemCount: number;
}

/** An entry of the import history. */
export interface PastImport extends ImportCounts {
  importId: number;
  kind: ImportKind;
  files: string[];
  scope: string;
  importedBy: string;
  importedAt: string;
  undoneBy: string | null;
  undoneAt: string | null;
}

export interface StoredProblem {
  /** Its place among the import's problems, from 1. */
  number: number;
  file: string;
  line: number;
  message: string;
}

/** A later change that stands in the way of undoing an import. `profiles` counts those that it concerns. */
export type Blocker =
  /** It has rows about the same people, and has to be undone first. */
  | { kind: 'import'; importId: number; files: string[]; profiles: number }
  /** Edits can be discarded along with the import. Tracked events cannot. */
  | { kind: 'edit' | 'tracking'; profiles: number; examples: ChangedProfile[] }
  /** A profile would get back an email that is now another's, or blacklisted. */
  | { kind: 'email'; profiles: number; emails: string[] };

type ChangedProfile = { ProfileId: string; label: string; changedBy: string; changedAt: string };

/** What undoing an import takes away and puts back. */
export interface UndoEffect {
  removedProfiles: number;
  restoredProfiles: number;
  removedEvents: number;
}

export interface UndoPlan extends UndoEffect {
  importId: number;
  blockers: Blocker[];
}
