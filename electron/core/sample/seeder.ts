import type { CallChannel } from '#shared/channels/index.ts';
import type { Workspace } from '../workspace.ts';
import type { Random } from './random.ts';

export interface SampleTools {
  /** The folder is renamed when the sample is complete, so store no absolute path into it. */
  workspace: Workspace;
  call: CallChannel;
  random: Random;
  now: Date;
  /** For files to import. It is deleted afterwards. */
  scratchFolder: string;
}

/** Adds one feature's part of the fictional sample workspace. */
export type Seeder = (tools: SampleTools) => Promise<void>;
