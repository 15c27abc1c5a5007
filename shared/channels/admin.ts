import { z } from 'zod';
import { type WorkspaceInfo, type WorkspaceUsage, workspaceNameSchema } from '../admin/workspace.ts';
import { preferencesSchema, type UserProfile } from '../profile.ts';
import { channel, type Page, returns } from './channel.ts';

export const adminChannels = {
  'profile.get': channel({
    input: z.object({}),
    output: returns<Page<UserProfile>>(),
    permission: 'console.use',
  }),
  /** Changes the caller's own preferences. */
  'profile.save': channel({
    input: preferencesSchema.partial(),
    output: returns<UserProfile>(),
    permission: 'console.use',
    writes: 'site',
    changes: ['epi.shell.profile'],
  }),
  'workspace.get': channel({
    input: z.object({}),
    output: returns<Page<WorkspaceInfo>>(),
    permission: 'console.use',
  }),
  'workspace.save': channel({
    input: z.object({ name: workspaceNameSchema }),
    output: returns<WorkspaceInfo>(),
    permission: 'workspace.manage',
    writes: 'site',
    changes: ['sitedeck.workspace'],
  }),
  'workspace.usage': channel({
    input: z.object({}),
    output: returns<Page<WorkspaceUsage>>(),
    permission: 'workspace.manage',
    runs: 'query',
  }),
};
