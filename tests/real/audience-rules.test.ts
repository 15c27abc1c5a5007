import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { fixedClock } from '#core/clock.ts';
import { fieldRule, not } from '#shared/audience/condition.ts';
import { lastDays } from '#shared/audience/period.ts';
import { MAX_PAGE_SIZE } from '#shared/audience/profile.ts';
import { openDraft, readDraft } from '../../renderer/audience/rules/draft/draft.ts';
import { didOrder } from '../audience/shop.ts';
import { openTestCore } from '../support/core.ts';
import { realJson } from '../support/real-data.ts';
import { workspaceWith } from './audience-data.ts';

const { datasets } = realJson('audience/answers.json');
const DAY = 1440;

/** A rule is true or false for a person by themselves. "The ten who spent most" depends on all the others. */
const RANKINGS = ['cdnow-08', 'bank-marketing-10'];

const all = (...of) => ({ kind: 'all', of });
const any = (...of) => ({ kind: 'any', of });
const is = (field, ...values) => fieldRule(field, { op: 'is', values });
const compared = (field, op, value) => fieldRule(field, { op, value });
const from = (country) => ({ kind: 'country', is: country });
const days = (first, last) => ({ from: { day: first }, to: { day: last } });
const year = (number) => days(`${number}-01-01`, `${number}-12-31`);
const order = { type: 'order' };
const orderOf = (amount) => ({ ...order, where: compared('Payload.amount', 'ge', amount) });
const spent = (measure, op, value, period) => ({
  kind: 'total',
  event: order,
  period,
  measure,
  field: 'Payload.amount',
  test: { op, value },
});

const RULES = {
  'chinook-02': all(from('DE'), { kind: 'contact', is: 'Mailable' }),
  'chinook-03': any(from('GB'), all(from('US'), is('Info.State', 'CA'))),
  'chinook-04': not(is('Info.State', 'CA')),
  'chinook-05': not({ kind: 'contact', is: 'Callable' }),
  'chinook-06': any(
    is('Info.ZipCode', '0171'),
    is('Name', "Hugh O'Reilly"),
    is('Info.Email', 'stanisław.wójcik@wp.pl'),
  ),
  'chinook-07': didOrder({ period: days('2013-12-01', '2013-12-22') }),
  'chinook-08': didOrder({ times: 'exactly', count: 6 }),
  'chinook-09': didOrder({ count: 3, period: year(2012) }),
  'chinook-10': didOrder({ times: 'atMost', period: year(2013) }),
  'chinook-11': spent('sum', 'gt', 45),
  'chinook-12': {
    kind: 'sequence',
    event: orderOf(10),
    next: orderOf(5),
    minMinutes: DAY,
    maxMinutes: 250 * DAY,
  },
  'cdnow-01': didOrder({ count: 2 }),
  'cdnow-02': didOrder({ times: 'exactly' }),
  'cdnow-03': didOrder({ times: 'atMost', count: 2, period: days('1998-01-01', '1998-06-30') }),
  'cdnow-04': didOrder({ period: days('1997-12-01', '1997-12-31') }),
  'cdnow-05': didOrder({ period: lastDays(30) }),
  'cdnow-06': spent('sum', 'ge', 500),
  'cdnow-07': spent('sum', 'ge', 100, days('1998-01-01', '1998-03-31')),
  'cdnow-09': spent('average', 'gt', 150),
  'cdnow-10': {
    kind: 'sequence',
    event: order,
    next: order,
    minMinutes: DAY,
    maxMinutes: 30 * DAY,
    fromFirst: true,
  },
  'cdnow-11': all(didOrder({ count: 3, period: year(1997) }), not(didOrder({ period: year(1998) }))),
  'cdnow-12': fieldRule('LastSeen', { op: 'during', period: { from: { day: '1998-06-01' } } }),
  'bank-marketing-02': is('Payload.y', 'yes'),
  'bank-marketing-03': is('Payload.job', 'admin.', 'blue-collar'),
  'bank-marketing-04': compared('Payload.balance', 'gt', 900),
  'bank-marketing-05': compared('Payload.balance', 'lt', -500),
  'bank-marketing-06': all(
    fieldRule('Payload.age', { op: 'between', min: 30, max: 39 }),
    is('Payload.marital', 'single'),
  ),
  'bank-marketing-07': all(is('Payload.job', 'student', 'retired'), is('Payload.y', 'yes')),
  'bank-marketing-08': not(any(is('Payload.housing', 'yes'), is('Payload.loan', 'yes'))),
  'bank-marketing-09': all(not(is('Payload.pdays', -1)), compared('Payload.pdays', 'le', 90)),
};

test.each(Object.keys(datasets))(
  'every question about %s that rules can ask gives the right people',
  async (name) => {
    const folder = await workspaceWith(name);
    const { questions } = datasets[name];
    const now = questions.find((question) => question.now)?.now;
    const { call } = await openTestCore({ folder, clock: now && fixedClock(now) });

    for (const { id, count, ids_sha256 } of questions.filter(
      ({ id, ids_sha256 }) => ids_sha256 && !RANKINGS.includes(id),
    )) {
      const { condition } = readDraft(openDraft(RULES[id]));
      const ids = [];
      for (let skip = 0; skip <= count; skip += MAX_PAGE_SIZE) {
        const { items } = await call('profiles.query', { condition, skip, top: MAX_PAGE_SIZE });
        ids.push(...items.flatMap(({ DeviceIds }) => DeviceIds));
      }
      expect.soft(hash('sha256', ids.sort((a, b) => a - b).join('\n')), id).toBe(ids_sha256);
      expect.soft((await call('rules.count', { condition })).items[0].nodes[0].alone, id).toBe(count);
    }
  },
);
