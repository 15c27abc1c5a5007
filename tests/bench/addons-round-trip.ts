// Installs and removes each package of a feed on a site that has only a web.config, and counts
// those that leave the folder as it was. Usage: node tests/bench/addons-round-trip.ts FEED WEB.CONFIG [PATTERN]
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fixedClock } from '#core/clock.ts';
import { execute } from '#core/execute.ts';
import { inspectFile } from '#core/files/input-file.ts';
import { openCore } from '#core/root/open-core.ts';
import { refusalOf } from '#shared/addons/plan.ts';
import { addonsChannels } from '#shared/channels/addons.ts';
import { createAddonsFeature } from '../../electron/addons/feature.ts';
import { readManifest } from '../../electron/addons/packages/archive.ts';

const [feed, config] = process.argv.slice(2, 4).map((path) => resolve(path));
const pattern = new RegExp(process.argv[4] ?? '', 'i');
const original = readFileSync(config);
const scratch = mkdtempSync(join(tmpdir(), 'sitedeck-round-trip-'));
const core = await openCore(join(scratch, 'workspace'), fixedClock('2025-01-01T00:00:00.000Z'));
const tally = { packages: 0, refused: 0, resolved: 0, changedConfig: 0, leftByHand: 0, restored: 0 };

const executor = {
  workspace: core.workspace,
  handlers: createAddonsFeature(core.workspace).handlers,
  log: console.error,
};

/** On this thread, since starting a worker takes longer than most installs. */
async function call(channel, input) {
  const task = {
    channel,
    input: addonsChannels[channel].input.parse(input),
    caller: core.owner,
    now: new Date(),
  };
  return (await execute(executor, task, { isCancelled: () => false, report() {} })).value;
}

async function roundTrip(file, site) {
  const { id, version } = await readManifest(inspectFile(join(feed, file), file));
  const request = { site, feeds: [feed], packages: [`${id}@${version}`], prerelease: true };
  const plan = await call('addons.install', request);
  tally.resolved++;
  if (plan.configs.length > 0) tally.changedConfig++;
  const skipped = plan.manualSteps.filter(({ kind }) => kind === 'transform');
  if (skipped.length > 0) tally.leftByHand++;
  for (const step of skipped)
    console.log(`by hand: ${step.id} ${step.file}:${step.line} needs ${step.missing}`);

  await call('addons.remove', { site, id, system: true });
  const left = readdirSync(site, { recursive: true });
  if (left.length === 1 && readFileSync(join(site, 'web.config')).equals(original)) tally.restored++;
  else console.log(`differs: ${file}: ${left.slice(0, 5).join(', ')}`);
}

for (const file of readdirSync(feed).filter((name) => name.endsWith('.nupkg') && pattern.test(name))) {
  const site = join(scratch, `site-${++tally.packages}`);
  mkdirSync(site);
  writeFileSync(join(site, 'web.config'), original);
  await roundTrip(file, site).catch((error) => {
    if (refusalOf(error)?.kind === 'unsolvable') tally.refused++;
    else console.log(`failed: ${file}: ${error.message}`);
  });
  rmSync(site, { recursive: true });
}
await core.close();
rmSync(scratch, { recursive: true });
console.log(tally);
