import type { Handlers } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import { pageOf } from '#shared/channels/channel.ts';
import type { versionChannels } from '#shared/channels/content/versions.ts';
import { compareVersions } from '../publishing/compare.ts';
import { deleteVersion, draftFrom, makeCommonDraft, revert } from '../publishing/drafts.ts';
import { publishDue } from '../publishing/due.ts';
import { expire } from '../publishing/expire.ts';
import { listPending } from '../publishing/pending.ts';
import { markReady, reject, schedule, withdraw } from '../publishing/review.ts';
import { takeValue } from '../publishing/take-value.ts';
import { listUnpublished } from '../publishing/unpublished.ts';

export function versionHandlers({ site }: Workspace): Handlers<typeof versionChannels> {
  return {
    'content.markReady': (input, call) => markReady(site, input, call),
    'content.withdraw': (input, call) => withdraw(site, input, call),
    'content.reject': (input, call) => reject(site, input, call),
    'content.schedule': (input, call) => schedule(site, input, call),
    'content.expire': (input, call) => expire(site, input, call),
    'content.draftFrom': (input, call) => draftFrom(site, input, call),
    'content.makeCommonDraft': (input, call) => makeCommonDraft(site, input, call),
    'content.revert': (input, call) => revert(site, input, call),
    'content.deleteVersion': (input, call) => deleteVersion(site, input, call),
    'content.takeValue': (input, call) => takeValue(site, input, call),
    'content.compare': (input, call) => pageOf(compareVersions(site, input, call)),
    'content.pending': (_, { caller }) => pageOf(listPending(site, caller)),
    'content.unpublished': (input, call) => listUnpublished(site, input, call),
    'content.publishDue': (_, { now }) => publishDue(site, now),
  };
}
