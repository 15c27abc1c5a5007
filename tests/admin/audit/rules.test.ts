import { expect, test } from 'vitest';
import { channels } from '#shared/channels/index.ts';
import { ruleFor } from '../../../electron/admin/audit/auditor.ts';
import en from '../../../resources/locales/en/audit-entries.json';

const all = Object.entries(channels).map(([name, channel]) => ({ name, channel, rule: ruleFor(name)?.rule }));

test('every channel that writes is described in electron/admin/audit/descriptions, or exempt there', () => {
  const writing = all.filter(({ channel }) => channel.writes);
  expect(writing.length).toBeGreaterThan(80);
  expect(writing.filter(({ rule }) => !rule).map(({ name }) => name)).toEqual([]);
});

test('so is every channel that saves the audience to a file', () => {
  const exporting = all.filter(
    ({ channel }) => channel.permission.startsWith('audience.') && channel.input.shape?.target,
  );
  expect(exporting.length).toBeGreaterThan(3);
  expect(exporting.filter(({ rule }) => !rule || rule.exempt).map(({ name }) => name)).toEqual([]);
});

test('an exemption gives its reason in a sentence', () => {
  const exempt = all.filter(({ rule }) => rule && 'exempt' in rule);
  expect(exempt.length).toBeGreaterThan(0);
  for (const { name, rule } of exempt) expect(rule.exempt, name).toMatch(/^\S+( \S+){3,}\.$/);
});

test('a described channel has a sentence, unless its rule always names another', () => {
  const actions = Object.keys(en.actions).map((key) => key.replace(/_(one|other)$/, ''));
  const namesAnother = (name, rule) =>
    /^addons\.data\./.test(name) || /\baction\b/.test(String(rule.before ?? rule));
  const wordless = all.filter(
    ({ name, rule }) => rule && !rule.exempt && !actions.includes(name) && !namesAnother(name, rule),
  );
  expect(wordless.map(({ name }) => name)).toEqual([]);
});
