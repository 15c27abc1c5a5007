import { z } from 'zod';
import type { DatabaseName } from '../channels/channel.ts';

export const SAMPLE_NAME = 'Fjällvind Outdoor';

export const workspaceNameSchema = z.string().trim().min(1).max(100);

export type WorkspaceCountName =
  'pages' | 'blocks' | 'media' | 'profiles' | 'events' | 'segments' | 'addons' | 'feeds';

export interface WorkspaceInfo {
  id: 'current';
  name: string;
  folder: string;
  createdAt: string;
  isSample: boolean;
  appVersion: string;
}

export interface ListedWorkspace {
  folder: string;
  name: string;
  /** Null for a sample that has not been opened. */
  openedAt: string | null;
  isSample: boolean;
  /** Its folder is gone, or on a disk that is not connected. */
  isMissing: boolean;
}

export interface RecentWorkspace extends ListedWorkspace {
  /** It is the one that this console shows. */
  isOpen: boolean;
}

export interface WorkspaceUsage {
  id: 'current';
  counts: Partial<Record<WorkspaceCountName, number>>;
  databases: { name: DatabaseName; file: string; formatVersion: number; bytes: number }[];
}
