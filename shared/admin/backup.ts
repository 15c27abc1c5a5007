export interface BackupStatus {
  id: 'current';
  /** Null if there has been none. Those that Sitedeck makes itself do not count: they are on the same disk. */
  lastBackupAt: string | null;
}
