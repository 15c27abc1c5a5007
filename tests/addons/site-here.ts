import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { execute } from '#core/execute.ts';
import { writeZip } from '#core/files/write-zip.ts';
import { addonsChannels } from '#shared/channels/addons.ts';
import { createAddonsFeature } from '../../electron/addons/feature.ts';
import { openTestCore } from '../support/core.ts';
import { tempFolder } from '../support/folders.ts';
import { webConfig, writeFeed, writeFiles } from './support.ts';

/** Calls channels on this thread: quicker than a worker, and within reach of a mocked disk. */
export function callerOn({ workspace, owner }, scope, log = expect.unreachable) {
  const executor = { workspace, handlers: createAddonsFeature(workspace).handlers, log };
  return async (name, more = {}, { isCancelled = () => false, report = () => {}, dryRun = false } = {}) => {
    const channel = `addons.${name}`;
    const input = addonsChannels[channel].input.parse({ ...scope, ...more });
    const task = { channel, input, caller: owner, now: new Date(0), dryRun };
    return (await execute(executor, task, { isCancelled, report })).value;
  };
}

/** A workspace, a feed of the packages, and a site with the files in a folder that holds nothing else. */
export async function siteHere(packages, siteFiles = { 'web.config': webConfig() }) {
  const core = await openTestCore();
  const parent = tempFolder();
  const site = writeFiles(join(parent, 'site'), siteFiles);
  const feed = await writeFeed(tempFolder(), packages);
  const scope = { site, feeds: [feed] };
  const call = callerOn(core, scope);
  return {
    core,
    parent,
    site,
    feed,
    scope,
    call,
    install: (...names) => call('install', { packages: names }),
    update: (...names) => call('update', { packages: names }),
    installed: async () => (await call('installed')).items.map(({ id, version }) => `${id} ${version}`),
    problems: async () => (await call('verify')).items.map(({ kind, id, file }) => `${kind} ${id} ${file}`),
    read: (path) => readFileSync(join(site, path), 'utf8'),
  };
}

export async function zipOf(files) {
  const path = join(tempFolder(), 'module.zip');
  await writeZip(path, Object.entries(files));
  return readFileSync(path);
}
