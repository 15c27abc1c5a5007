import { expect, test } from 'vitest';
import { Attempts } from '../../../electron/admin/users/attempts.ts';

const ADA = { passwordHash: 'first', lastAddress: '192.0.2.1' };

/** `waitFor` makes an attempt that fails, and answers with the seconds that it was told to wait. */
function limiter() {
  const attempts = new Attempts();
  function waitFor(name, address, { account, minute = 0 } = {}) {
    try {
      attempts.begin(name, account, address, new Date(minute * 60_000));
      return 0;
    } catch (error) {
      return error.details.retryAfter;
    }
  }
  return { attempts, waitFor };
}

const repeat = (count, run) => Array.from({ length: count }, (_, index) => run(index));

test('a name gets five attempts in a quarter of an hour, from wherever they come', () => {
  const { waitFor } = limiter();
  expect(
    repeat(6, (minute) => waitFor(minute % 2 ? 'Ada' : 'ada', `198.51.100.${minute}`, { minute })),
  ).toEqual([0, 0, 0, 0, 0, 600]);
  expect(repeat(2, () => waitFor('ada', '198.51.100.9', { minute: 15 }))).toEqual([0, 60]);
});

test('strangers lock a user out neither where they last signed in, nor past a reset', () => {
  const { waitFor } = limiter();
  expect(repeat(6, () => waitFor('ada', '198.51.100.1', { account: ADA })).at(-1)).toBe(900);
  expect(waitFor('ada', ADA.lastAddress, { account: ADA })).toBe(0);
  expect(waitFor('ada', '198.51.100.1', { account: { ...ADA, passwordHash: 'second' } })).toBe(0);
});

test.each([
  [() => '198.51.100.1', '198.51.100.2'],
  [(index) => `2001:db8::${index}:0:0:1`, '2001:db8:0:1::1'],
])('an address gets twenty, and a success neither counts nor clears them', (addressOf, another) => {
  const { attempts, waitFor } = limiter();
  for (let index = 1; index <= 20; index++) {
    attempts.begin('ada', ADA, addressOf(index), new Date(0))();
    expect(waitFor(`guess ${index}`, addressOf(index))).toBe(0);
  }
  expect([waitFor('bo', addressOf(21)), waitFor('bo', another)]).toEqual([900, 0]);
});

test('it remembers ten thousand names, and then forgets the oldest', () => {
  const { waitFor } = limiter();
  repeat(5, () => waitFor('first', 'here'));
  repeat(9999, (index) => waitFor(`name ${index}`, `place ${index}`));
  expect(waitFor('first', 'here')).toBe(900);
  waitFor('one more', 'there');
  expect(waitFor('first', 'here')).toBe(0);
});
