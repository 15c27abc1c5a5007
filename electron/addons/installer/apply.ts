import { createReadStream } from 'node:fs';
import type { Database } from '#core/database/database.ts';
import type { Call } from '#core/feature.ts';
import type { Plan } from '#shared/addons/plan.ts';
import { CodedError } from '#shared/errors.ts';
import { LedgerWriter } from '../ledger/ledger-writer.ts';
import { withArchive } from '../packages/archive.ts';
import { subjectOf } from './change.ts';
import { type ChangeSet, type Decision, describePlan, workOut } from './change-set.ts';
import { changedMeanwhile } from './open-incoming.ts';
import { SiteTransaction, type StagedFile } from './site-transaction.ts';

type WriteCall = Omit<Call, 'announce' | 'openFile'>;

/** Carries out a decision: all of it or, after any failure or a cancel, none. A dry run stops at the plan. */
export async function carryOut(
  db: Database,
  decision: Decision,
  call: WriteCall,
  expected?: string,
): Promise<Plan> {
  const changeSet = await workOut(decision, call.throwIfCancelled);
  const plan = describePlan(changeSet);
  if (expected !== undefined && expected !== plan.fingerprint) {
    throw new CodedError(
      'conflict',
      'The site or a feed has changed since the plan was made. Make it again.',
    );
  }
  if (call.dryRun) return plan;

  const ledger = new LedgerWriter(db, changeSet.location);
  if (changeSet.changes.length > 0) {
    const transaction = new SiteTransaction(changeSet.location.path);
    call.onRollback(() => transaction.rollBack());
    call.onCommit(() => transaction.finish());
    commit(changeSet, await stage(changeSet, transaction, call), transaction, ledger, call);
  }
  record(changeSet, ledger, call);
  return plan;
}

/** Answers with the staged files by their path in the site, the lists last. */
async function stage(
  { changes, lists }: ChangeSet,
  transaction: SiteTransaction,
  call: WriteCall,
): Promise<Map<string, StagedFile>> {
  const staged = new Map<string, StagedFile>();
  const total = changes.flatMap(({ files }) => files).filter(({ source }) => source).length;
  for (const { after, files } of changes) {
    if (!after) continue;
    await withArchive(after.file, async (archive) => {
      for (const { path, source } of files) {
        if (!source) continue;
        call.progress({ step: 'writing', subject: after.release.id, done: staged.size, total });
        const { entry } = source;
        const chunks =
          entry === null ? createReadStream(after.file.path) : archive.files.get(entry)?.stream();
        const file = chunks && (await transaction.stage(chunks));
        if (file?.sha256 !== source.sha256) throw changedMeanwhile(after.file.name);
        staged.set(path, file);
      }
    });
  }
  for (const { path, bytes } of lists) if (bytes) staged.set(path, await transaction.stage([bytes]));
  return staged;
}

function commit(
  { changes, lists, ledger: earlier }: ChangeSet,
  staged: Map<string, StagedFile>,
  transaction: SiteTransaction,
  ledger: LedgerWriter,
  call: WriteCall,
): void {
  for (const { path, action } of [...changes.flatMap(({ files }) => files), ...lists]) {
    call.throwIfCancelled();
    if (action === 'remove') transaction.remove(path);
  }
  for (const [path, file] of staged) {
    call.throwIfCancelled();
    for (const folder of transaction.place(file, path)) ledger.addScaffolding(folder, 'folder');
  }
  for (const { path, action } of lists) {
    if (action === 'add') ledger.addScaffolding(path, 'list');
    if (action === 'remove') ledger.removeScaffolding(path);
  }

  const deepestFirst = [...earlier.scaffolding].sort(([a], [b]) => b.length - a.length);
  for (const [path, kind] of deepestFirst) {
    if (kind === 'folder' && transaction.removeFolderIfEmpty(path)) ledger.removeScaffolding(path);
  }
}

function record({ changes, promoted }: ChangeSet, ledger: LedgerWriter, { caller, now }: WriteCall): void {
  for (const change of changes) {
    const files = change.files.flatMap(({ path, owned }) => (owned ? [{ path, sha256: owned }] : []));
    if (change.after) ledger.put({ ...change.after, files }, caller.name, now);
    else ledger.remove(subjectOf(change).key);
  }
  for (const key of promoted) ledger.markRequested(key);
  ledger.forgetUnownedFiles();
}
