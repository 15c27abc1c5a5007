import { hash } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../electron/hosts/http/server.ts';
import { clientFor, KEY } from '../hosts/http/support.ts';
import { NOW, openTestCore } from '../support/core.ts';
import { realJson } from '../support/real-data.ts';
import { workspaceWith } from './audience-data.ts';

const { datasets } = realJson('audience/answers.json');
const PAGE = 1000;

const sourceIds = (profiles) => profiles.map(({ DeviceIds: [id] }) => id);
const digest = (ids) => hash('sha256', ids.toSorted((a, b) => a - b).join('\n'));

async function serve(name) {
  let now = NOW;
  const core = await openTestCore({ folder: await workspaceWith(name), clock: () => new Date(now) });
  const server = await startServer(core, { host: '127.0.0.1', port: 0, apiKey: KEY });
  onTestFinished(() => server.close());
  async function ok(method, path, body) {
    const answer = await clientFor(server.url).ask(method, `/api/v2.0/${path}`, { body });
    expect(answer.body.error).toBeUndefined();
    return answer.body;
  }
  async function everyoneIn(rule) {
    const profiles = [];
    for (let total = 1; profiles.length < total; ) {
      const page = await ok('POST', 'segments/preview', { ...rule, Take: PAGE, Skip: profiles.length });
      profiles.push(...page.items);
      total = page.total;
    }
    return profiles;
  }
  return { ok, everyoneIn, setClock: (time = NOW) => (now = time) };
}

test.each(Object.keys(datasets))(
  'every question about %s gives the right people over HTTP',
  { timeout: 300_000 },
  async (name) => {
    const { ok, everyoneIn, setClock } = await serve(name);
    const someone = (await ok('GET', `profiles?$top=${PAGE}`)).items;

    for (const {
      id,
      kql,
      odata,
      odata_query,
      segment,
      now,
      counts,
      count,
      ids_sha256,
      ids_in_rank_order,
    } of datasets[name].questions) {
      setClock(now);
      if (counts) {
        const field = { chinook: 'Info.Country', 'bank-marketing': 'Payload.job' }[name];
        await ok('POST', 'filterdefinitions', {
          Name: id,
          Type: 'Profiles',
          Query: `${field} eq {{value}}`,
          Parameters: { value: 'string' },
        });
        for (const [value, expected] of Object.entries(counts)) {
          const Filters = { Items: [{ Query: id, Parameters: { value } }] };
          expect(
            (await ok('POST', 'segments/preview', { Scope: 'default', Filters, Take: 0 })).total,
            value,
          ).toBe(expected);
        }
        continue;
      }
      if (odata_query) {
        expect(sourceIds((await ok('GET', `profiles?${encodeURI(odata_query)}`)).items), id).toEqual(
          ids_in_rank_order,
        );
        continue;
      }

      const Type = kql ? 'Events' : 'Profiles';
      await ok('POST', 'filterdefinitions', { Name: id, Type, Query: kql ?? odata });
      const rule = { Scope: 'default', Filters: { Items: [{ Type, Query: id, ...segment }] } };
      const { SegmentId, MatchingProfiles } = await ok('POST', 'segments', { Name: id, ...rule });
      const members = sourceIds(await everyoneIn(rule));
      expect({ id, count: MatchingProfiles, digest: digest(members) }).toEqual({
        id,
        count,
        digest: ids_sha256,
      });

      const matched = await ok(
        'POST',
        `segments/${SegmentId}/matchbyprofileid`,
        someone.map(({ ProfileId }) => ProfileId),
      );
      expect(sourceIds(matched.items), id).toEqual(
        sourceIds(someone).filter((each) => members.includes(each)),
      );
      if (odata)
        expect(digest(sourceIds(await everyoneIn({ Scope: 'default', ProfileQuery: odata }))), id).toBe(
          ids_sha256,
        );
    }
  },
);
