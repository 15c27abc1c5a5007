import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { cliFor } from '../support/cli.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { realPath } from '../support/real-data.ts';

const orders = (file, amountColumn) => [
  'events',
  'import',
  realPath('audience', file),
  '--type',
  'order',
  '--map',
  `${amountColumn}=Payload.amount`,
];

/** The survey has no ids, and its answers go by row number. This puts that number in front of each row. */
function numberedSurvey() {
  const rows = readFileSync(realPath('audience/bank-marketing/bank.csv'), 'utf8').trim().split('\n');
  return tempFile('bank.csv', rows.map((row, index) => `${index || 'id'};${row}`).join('\n'));
}

const IMPORTS = {
  chinook: () => [
    ['profiles', 'import', realPath('audience/chinook/customers.csv')],
    orders('chinook/invoices.csv', 'total'),
  ],
  cdnow: () => [orders('cdnow/CDNOW_master.txt', 'dollar_value')],
  'bank-marketing': () => [['profiles', 'import', numberedSurvey()]],
};

/** The folder of a new workspace that holds one of the data sets. */
export async function workspaceWith(name) {
  const folder = tempFolder();
  for (const command of IMPORTS[name]())
    expect(await cliFor(folder)(...command)).toMatchObject({ status: 0 });
  return folder;
}
