import type { DatabaseName } from '../channels/channel.ts';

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

export interface WorkspaceUsage {
  id: 'current';
  counts: Partial<Record<WorkspaceCountName, number>>;
  databases: { name: DatabaseName; file: string; formatVersion: number; bytes: number }[];
}
