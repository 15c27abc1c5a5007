import { sql } from '#core/database/database.ts';
import type { SampleTools } from '#core/sample/seeder.ts';
import { ImportRun } from '../import/write/import-run.ts';
import { addToBlacklist } from '../profiles/blacklist.ts';
import { noFields } from '../profiles/fields.ts';

const SIGN_UPS = 40;
const OPTED_OUT = 'no.thanks@mail.example';

/** Gives the history an import to look at and undo: customers who signed up at a fair, one of them blacklisted. */
export function importFairSignUps({ workspace: { audience: db }, now }: SampleTools): void {
  const author = { caller: { name: 'Sample' }, now };
  addToBlacklist(db, OPTED_OUT, null, author);
  const customers = sql<string>(
    db,
    'SELECT email_key FROM profiles WHERE email_key IS NOT NULL ORDER BY id LIMIT ?',
  );

  const run = new ImportRun(db, author, { kind: 'profiles' });
  run.beginFile('Mountain fair sign-ups.csv');
  for (const [index, Email] of [...customers.pluck().all(SIGN_UPS), OPTED_OUT].entries()) {
    const fields = { ...noFields(), info: { Email }, payload: { metAt: 'Mountain fair' } };
    run.addProfile(index + 2, { fields, devices: [], partialName: null });
  }
  run.finish();
}
