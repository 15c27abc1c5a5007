export type CheckArea = 'database' | 'media' | 'content' | 'audience' | 'addons';

/** Each has its words under `problems` in the backup locale. */
export type DamageKind =
  | 'lostDatabase'
  | 'unusableDatabase'
  | 'damagedDatabase'
  | 'lostTables'
  | 'brokenKeys'
  | 'missingBlob'
  | 'alteredBlob'
  | 'unreadableBlob'
  | 'outsideTree'
  | 'wrongChildCount'
  | 'noMasterLanguage'
  | 'wrongBranch'
  | 'wrongAddress'
  | 'wrongSearchIndex'
  | 'wrongLinkIndex'
  | 'wrongTrash'
  | 'unreadableValues'
  | 'unreadableProfile'
  | 'wrongProfileIndex'
  | 'wrongActivity'
  | 'wrongDeviceScope'
  | 'unreadableEvent'
  | 'addon'
  | 'lostLedger'
  | 'lostRollback';

/** Each has its words under `remedies`. */
export type Remedy = 'restore' | 'putBack' | 'update' | 'allow' | 'repair' | 'verify' | 'noRollback';

export interface Damage {
  area: CheckArea;
  kind: DamageKind;
  remedy: Remedy;
  /** The file, or the first few of the rows, that it is about. */
  subject: string;
  /** How many rows, where it is about rows. */
  count?: number;
  /** What the system said, or what else helps to find the place. */
  detail?: string;
}

export interface CheckProblem extends Damage {
  /** What is wrong and what to do about it, in English. */
  message: string;
}

export interface CheckReport {
  problems: CheckProblem[];
}
