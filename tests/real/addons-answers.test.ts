import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isCoded } from '#shared/errors.ts';
import { writePackage } from '../../electron/addons/sample/write-package.ts';
import { writeFeed, writeFiles } from '../addons/support.ts';
import { openTestCore } from '../support/core.ts';
import { tempFolder } from '../support/folders.ts';
import { realJson, realPath } from '../support/real-data.ts';

const { scenarios, probes, feedLayouts } = realJson('addons', 'answers.json');

const needsOf = (lines) => Object.fromEntries(lines.map((line) => /^(\S+) ?(.*)$/.exec(line).slice(1)));
const inOneSpelling = (names) => names.map((name) => name.toLowerCase().replace(/(\.0)+$/, '')).sort();
const expected = ({ ok, installed }) => (ok ? inOneSpelling(installed) : 'refused');

async function answer(core, feeds, { id, version, prerelease }) {
  const packages = [version ? `${id}@${version}` : id];
  try {
    const { steps } = await core.call('addons.plan', { feeds, packages, prerelease, framework: 'net461' });
    return inOneSpelling(steps.map((step) => `${step.id} ${step.version}`));
  } catch (error) {
    if (isCoded(error, 'conflict')) return 'refused';
    throw error;
  }
}

test("gives NuGet's answer to every scenario on the real feed", { timeout: 300_000 }, async () => {
  const core = await openTestCore();
  expect(await core.call('addons.addFeed', { folder: realPath('addons', 'feed') })).toMatchObject({
    read: 590,
    skipped: [],
  });
  for (const scenario of scenarios) {
    const { id, version, inventedRootDependsOn: needs } = scenario.request;
    const feeds = needs ? [await writeFeed(tempFolder(), [{ id, version, needs: needsOf(needs) }])] : [];
    expect.soft(await answer(core, feeds, scenario.request), `${id} ${version}`).toEqual(expected(scenario));
  }
});

describe('probes', () => {
  test.each(probes)('$name', async ({ name, packages, request, nuget5 }) => {
    const sources = Object.entries(packages).map(([label, lines]) => {
      const [id, version] = label.split(' ');
      if (!Array.isArray(lines[0])) return { id, version, needs: needsOf(lines) };
      const groups = lines.map(([framework, members]) => [framework ?? '', needsOf(members)]);
      return { id, version, groups: Object.fromEntries(groups) };
    });
    const feed = await writeFeed(tempFolder(), sources);
    const core = await openTestCore();
    if (name === 'malformed dependency range') {
      // NuGet takes it for "any version", which may install something that does not fit.
      const plan = core.call('addons.plan', { feeds: [feed], packages: [request.id] });
      await expect(plan).rejects.toThrow('has the malformed range "');
    } else {
      expect(await answer(core, [feed], request)).toEqual(expected(nuget5));
    }
  });
});

describe('the package is found in every feed layout, also where NuGet misses it', () => {
  test.each(feedLayouts)('$name', async ({ name, files: [first, ...others], request }) => {
    const feed = writeFiles(tempFolder(), Object.fromEntries(others.map((file) => [file, 'not a package'])));
    await writePackage(join(feed, first), request);
    if (name.includes('stray')) await writeFeed(feed, [{ id: 'Other', version: '1.0.0' }]);
    expect(await answer(await openTestCore(), [feed], request)).toEqual(['a 1']);
  });
});
