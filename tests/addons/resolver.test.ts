import fc from 'fast-check';
import { expect, test } from 'vitest';
import { satisfies } from '#shared/addons/range.ts';
import { compareVersions, isPrerelease } from '#shared/addons/version.ts';
import { describeCauses } from '#shared/addons/wording.ts';
import { english } from '../../electron/addons/english.ts';
import { resolve } from '../../electron/addons/resolver/resolve.ts';
import { nameOf, refusalIn, situationOf } from './situations.ts';

/** The chosen versions, or the sentences of the refusal. */
function outcomeOf(...situation) {
  const answer = resolve(situationOf(...situation), () => {});
  return 'releases' in answer
    ? [...answer.releases.values()].map(nameOf).sort()
    : describeCauses({ kind: 'unsolvable', ...answer, missing: [], unreadable: [] }, english);
}

const LADDER = { 'App 1': { Lib: '2' }, 'App 2': { Lib: '2' }, 'Lib 1': {}, 'Lib 2': {}, 'Lib 3': {} };

test('takes the newest of what is asked for, and the lowest or highest dependencies', () => {
  expect(outcomeOf(LADDER, ['app'])).toEqual(['App 2', 'Lib 2']);
  expect(outcomeOf(LADDER, ['App@1'], { strategy: 'highest' })).toEqual(['App 1', 'Lib 3']);
});

test('keeps an installed version that fits, and raises one that does not', () => {
  expect(outcomeOf(LADDER, ['App'], { installed: ['Lib 3'] })).toEqual(['App 2', 'Lib 3']);
  expect(outcomeOf(LADDER, ['App'], { installed: ['Lib 1'] })).toEqual(['App 2', 'Lib 2']);
});

test('goes back to the newest version that fits the site, and names the site when none does', () => {
  const feed = { 'App 1': { Cms: '[9,10)' }, 'App 2': { Cms: '[10,11)' } };
  const site = { cms: '9.4' };
  expect(outcomeOf(feed, ['App'], { site })).toEqual(['App 1']);
  expect(outcomeOf(feed, ['App@2'], { site })).toEqual([
    'You asked for App 2.0.0.',
    'App 2 needs Cms 10.0.0 or later, below 11.0.0. The site has Cms 9.4, which an add-on cannot change.',
  ]);
});

test('a refusal names both sides, and neither bystanders nor versions that nobody asked for', () => {
  const feed = {
    'Left 1': { Calm: '1', Lib: '[1]' },
    'Left 2': { Calm: '1', Lib: '[1]' },
    'Right 1': { Lib: '[2]' },
    'Calm 1': {},
    'Lib 1': {},
    'Lib 2': {},
  };
  expect(outcomeOf(feed, ['Left@2', 'Right@1'])).toEqual([
    'You asked for Left 2.0.0.',
    'Left 2 needs Lib 1.0.0.',
    'You asked for Right 1.0.0.',
    'Right 1 needs Lib 2.0.0.',
    'No version of Lib meets all of this, and a site can have only one.',
  ]);
});

test.each([
  [{}, 'Neither the site nor any feed has Lib.'],
  [{ 'Lib 1': {} }, 'The feeds have only 1.'],
  [{ 'Lib 3-rc': {} }, 'Only the prerelease 3-rc fits'],
])('says why a dependency cannot be had from %j', (others, reason) => {
  expect(outcomeOf({ 'App 1': { Lib: '2' }, ...others }, ['App']).join()).toContain(reason);
});

test('does not try every mix of unrelated packages before it finds a dead end', () => {
  const feed = { 'End 1': { Gone: '1' } };
  const ids = Array.from({ length: 100 }, (_, index) => `P${index}`);
  for (const [index, id] of ids.entries()) {
    for (let version = 1; version <= 20; version++)
      feed[`${id} ${version}`] = { [ids[index + 1] ?? 'End']: '1' };
  }
  expect(resolve(situationOf(feed, ids), () => {}, 20_000).demands.at(-1).id).toBe('Gone');
});

test('giving up is not worded as there being no solution, and a cancel stops the search', () => {
  expect(() => resolve(situationOf(LADDER, ['App']), () => {}, 1)).toThrow('There may still be some');
  const cancel = () => {
    throw new Error('cancelled');
  };
  expect(() => resolve(situationOf(LADDER, ['App']), cancel)).toThrow('cancelled');
});

const IDS = ['a', 'b', 'c', 'd', 'e'];

function isValid(chosen, { requests, site, installed }) {
  const isMet = ({ key, range }) => {
    const version = (site.get(key) ?? chosen.get(key))?.version;
    return version !== undefined && satisfies(version, range);
  };
  const stays = ({ key, version }) =>
    requests.some((request) => request.key === key) ||
    (chosen.has(key) && compareVersions(chosen.get(key).version, version) >= 0);
  return (
    requests.every(isMet) &&
    [...installed.values()].every(stays) &&
    [...chosen.values()].every(({ dependencies }) => dependencies.every(isMet))
  );
}

function existsByBruteForce(situation, [key, ...rest] = IDS, chosen = new Map()) {
  if (!key) return isValid(chosen, situation);
  const choices = situation
    .offered(key)
    .filter(({ version }) => situation.prerelease || !isPrerelease(version))
    .map((release) => new Map([...chosen, [key, release]]));
  return [chosen, ...choices].some((each) => existsByBruteForce(situation, rest, each));
}

const range = fc.constantFrom('1', '2', '3', '[1]', '[2]', '[3]', '[1,3)', '(1,3]');
const needs = fc.dictionary(fc.constantFrom(...IDS, 'site'), range, { maxKeys: 3 });
const names = IDS.flatMap((id) => [1, 2, 3].map((version) => `${id} ${version}`));
const feeds = fc.record(Object.fromEntries(names.map((name) => [name, needs])), { requiredKeys: [] });
const requests = fc.subarray(['a', 'b', 'c@[2,3]', 'd@1'], { minLength: 1 });
const installed = fc.subarray(['b 2', 'e 2']);

test('finds a solution exactly when brute force does, and each meets every range', () => {
  const verdicts = [];
  fc.assert(
    fc.property(feeds, requests, installed, fc.boolean(), (feed, requests, installed, isHighest) => {
      const strategy = isHighest ? 'highest' : 'lowest';
      const situation = situationOf(feed, requests, { site: { site: '2' }, installed, strategy });
      const { releases, demands } = resolve(situation, () => {});
      expect(releases !== undefined).toBe(existsByBruteForce(situation));
      expect(releases ? isValid(releases, situation) : demands.length > 0).toBe(true);
      verdicts.push(releases !== undefined);
    }),
    { numRuns: 1500 },
  );
  // A generator that made only one kind of case would prove little.
  expect(verdicts.filter((found) => found).length).toBeGreaterThan(200);
  expect(verdicts.filter((found) => !found).length).toBeGreaterThan(200);
});

/** The situation that a user is in after following a way out. */
function after(way, feed, options) {
  const changed = { ...options, prerelease: way.prerelease };
  if (way.kind === 'upgrade') changed.site = { site: way.version };
  if (way.kind === 'remove') changed.installed = options.installed.filter((name) => !name.startsWith(way.id));
  return situationOf(feed, way.packages, changed);
}

test('each way out does solve, and one is offered whenever another version of the one request would', () => {
  const offered = [];
  const extras = fc.record({ 'a 4-rc': needs, 'c 3-rc': needs }, { requiredKeys: [] });
  fc.assert(
    fc.property(feeds, extras, requests, installed, (releases, extras, requests, installed) => {
      const feed = { ...releases, ...extras, 'site 3': {} };
      const options = { site: { site: '2' }, installed };
      const refusal = refusalIn(situationOf(feed, requests, options));
      if (refusal?.kind !== 'unsolvable') return;
      for (const way of refusal.waysOut) {
        const changed = after(way, feed, options);
        expect(existsByBruteForce(changed)).toBe(true);
        expect(refusalIn(changed)).toBeNull();
        offered.push(way.kind);
      }
      if (requests.length === 1 && !refusalIn(situationOf(feed, [requests[0][0]], options)))
        expect(refusal.waysOut[0].kind).toBe('versions');
    }),
    { numRuns: 1000 },
  );
  expect(new Set(offered)).toEqual(
    new Set(['versions', 'prerelease', 'downgrade', 'omit', 'remove', 'upgrade']),
  );
});
