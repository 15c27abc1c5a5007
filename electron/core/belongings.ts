import type { Dispose } from '#shared/emitter.ts';
import type { Database } from './database/database.ts';
import type { Supervisor } from './inspection.ts';
import type { SiteSide } from './workspace.ts';

/** The folders that site.db names, as it stores them: relative if inside the workspace. */
export interface NamedFolders {
  /** Sitedeck's own, such as the add-on site. */
  own: string[];
  /** The user's, such as feeds. */
  chosen: string[];
  /** A real site, which is neither backed up nor restored. */
  attached: string | null;
}

/** What the features keep outside the databases, in any format, as a backup needs to know it. */
export interface Belongings {
  /** The hash of each media file, by its path in the workspace. */
  media(site: Database): Map<string, string>;
  folders(workspace: SiteSide): NamedFolders;
  /** Waits until no add-on is half installed, and keeps it so until the answer is called. */
  holdStill(workspace: SiteSide, supervisor: Supervisor): Promise<Dispose>;
}
