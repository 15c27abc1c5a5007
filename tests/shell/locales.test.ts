import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { channels } from '#shared/channels/index.ts';

const files = readdirSync('resources/locales/en');

function textsOf(language, file) {
  const flatten = (value, path) =>
    typeof value === 'string'
      ? [[path.join('.'), value]]
      : Object.entries(value).flatMap(([key, inner]) => flatten(inner, [...path, key]));
  return flatten(JSON.parse(readFileSync(`resources/locales/${language}/${file}`, 'utf8')), []);
}

test.each(files)('%s has the same keys and placeholders in Swedish', (file) => {
  const placeholders = (text) =>
    [...new Set(text.match(/\{\{\w+/g))].filter((name) => name !== '{{count').sort();
  const shape = (language) =>
    Object.fromEntries(textsOf(language, file).map(([key, text]) => [key, placeholders(text)]));
  expect(shape('sv')).toEqual(shape('en'));
});

test('every job has a title for the top bar', () => {
  const keys = files.flatMap((file) => textsOf('en', file).map(([key]) => key));
  const jobs = Object.keys(channels).filter((name) => channels[name].runs === 'job');
  expect(keys).toEqual(expect.arrayContaining(jobs.map((name) => `jobs.${name}`)));
});
