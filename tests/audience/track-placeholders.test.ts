import { expect, test } from 'vitest';
import { track } from '../../electron/audience/api/track.ts';
import { NOW } from '../support/core.ts';
import { openAudience } from './support.ts';

test.each(['undefined', 'null', 'N/A'])(
  'visitors who are tracked with the email %s stay apart',
  async (email) => {
    const { db, profiles } = await openAudience();
    const events = ['d1', 'd2'].map((deviceId) =>
      JSON.stringify({ deviceId, eventType: 'view', value: 'Home', user: { email } }),
    );
    db.transaction(track)(db, events, { caller: { name: 'tester' }, now: new Date(NOW) });

    expect(profiles().map(({ Info }) => Info)).toEqual([{}, {}]);
  },
);
