import { z } from 'zod';
import type { LicenceNotice } from '../admin/licences.ts';
import { channel, type Page, returns } from './channel.ts';

export const licenceChannels = {
  'licences.list': channel({
    input: z.object({}),
    output: returns<Page<LicenceNotice>>(),
    permission: 'console.use',
  }),
};
