import { vi } from 'vitest';
import { connect } from '#core/database/database.ts';
import { refuseOversize } from '#core/files/table/write-table.ts';
import { parseXml } from '#core/files/xml.ts';
import { letters, many, nestedJson } from '../support.ts';

/** Holds a database as another process would, and lets go once `write` has waited so long by its clock. */
export async function whileHeld(db, seconds, write) {
  const other = connect(db.name);
  other.exec('BEGIN IMMEDIATE');
  const start = performance.now();
  const clock = vi.spyOn(performance, 'now').mockReturnValue(start);
  const looks = (count) => {
    const wanted = clock.mock.calls.length + count;
    return vi.waitUntil(() => hasEnded || clock.mock.calls.length >= wanted, 60_000);
  };
  let hasEnded = false;
  const outcome = write().finally(() => {
    hasEnded = true;
  });
  outcome.catch(() => {});
  try {
    await looks(3);
    clock.mockReturnValue(start + seconds * 1000 - 1);
    await looks(3);
  } finally {
    other.close();
    clock.mockRestore();
  }
  return outcome;
}

export const generalCases = {
  "Levels of nesting in a call's input": (levels, { call }) => call('content.types', nestedJson(levels - 1)),
  "Values in a call's input, all its lists and objects together": (count, { call }) =>
    // The call itself has three: its channel, its input and this list.
    call('content.nodes', { ids: Array(count - 3).fill('wrong') }),
  'Wait for another process that is writing': (seconds, { core, call }) =>
    whileHeld(core.workspace.site, seconds, () => call('workspace.save', { name: 'Held' })),
  'Levels of nesting in XML': (levels) => parseXml('<a>'.repeat(levels) + '</a>'.repeat(levels), 'deep.xml'),
  'Attributes of an XML element': (count) =>
    parseXml(`<a ${many(count, (at) => `a${at}=""`).join(' ')} />`, 'wide.xml'),
  'Items in a page of a list': (top, { call }) => call('profiles.query', { top }),
  'Characters in a search': (count, { call }) => call('content.search', { text: letters(count) }),
  'Characters in the name of a workspace or a key': (count, { rehearse }) =>
    rehearse('keys.create', { name: letters(count), rights: ['read'] }),
  'Rows in an exported workbook': (rows) => refuseOversize('xlsx', rows, 1),
};
