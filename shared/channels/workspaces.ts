import { z } from 'zod';
import { type RecentWorkspace, workspaceNameSchema } from '../admin/workspace.ts';
import { channel, type Page, returns } from './channel.ts';

const folder = z
  .string()
  .trim()
  .min(1)
  .max(4096)
  .refine((path) => !path.includes('\0'), 'A path cannot hold a null character');
const cancelJobs = z.boolean().optional();
const ownersChoice = { output: returns<{ folder: string }>(), permission: 'workspaces.switch' } as const;

/** Which workspace the console has open, and the others on this machine. */
export const workspacesChannels = {
  'workspaces.opening': channel({
    input: z.object({}),
    output: returns<{ opening: string }>(),
    permission: 'console.use',
  }),
  'workspaces.recent': channel({
    input: z.object({}),
    output: returns<Page<RecentWorkspace>>(),
    permission: 'workspaces.switch',
  }),
  'workspaces.forget': channel({ ...ownersChoice, input: z.object({ folder }) }),
  'workspaces.open': channel({ ...ownersChoice, input: z.object({ folder, cancelJobs }), reopens: true }),
  /** Opens it too. Without a folder, it gets one in the per-user folder. */
  'workspaces.create': channel({
    ...ownersChoice,
    input: z.object({ name: workspaceNameSchema, folder: folder.optional(), cancelJobs }),
    reopens: true,
  }),
};
