export interface BackupStatus {
  id: 'current';
  /** Null if there has been none. Those that Sitedeck makes itself do not count: they are on the same disk. */
  lastBackupAt: string | null;
}

/** What a backup says about itself. */
export interface BackupSummary {
  /** The name of the workspace that it was made of. */
  workspace: string;
  madeAt: string;
  appVersion: string;
  files: number;
  /** Unpacked. */
  bytes: number;
  leftOut: LeftOut[];
}

/** Something that the workspace uses and the backup does not hold. Each kind has its words under `leftOut`. */
export interface LeftOut {
  kind: 'attachedSite' | 'folder' | 'missing' | 'altered' | 'unfit';
  path: string;
}

/** A backup that has passed its checks, and lies ready beside the workspace. */
export interface UnpackedBackup extends BackupSummary {
  id: string;
}

export interface Restored {
  /** The folder with what was there before. Null if there was nothing. */
  keptIn: string | null;
}

/** What Sitedeck has put aside on its own: a backup file before an upgrade, or the folder that a restore replaced. */
export interface KeptCopy {
  name: string;
  reason: 'upgrade' | 'restore';
  madeAt: string;
  path: string;
  bytes: number;
}
