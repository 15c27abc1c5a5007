import type { Blocker } from '#shared/audience/history.ts';
import { CodedError } from '#shared/errors.ts';

export function undoRefusal(importId: number, blockers: Blocker[]): CodedError {
  const reasons = blockers.map((blocker) => `- ${describe(blocker)}`);
  const message = [`Import ${importId} cannot be undone, because of later changes:`, ...reasons].join('\n');
  return new CodedError('conflict', message, { blockers });
}

function describe(blocker: Blocker): string {
  const profiles = `${blocker.profiles.toLocaleString('en')} of its profiles`;
  const some = (names: string[]): string =>
    [...names, ...(blocker.profiles > names.length ? ['…'] : [])].join(', ');
  switch (blocker.kind) {
    case 'import':
      return `Import ${blocker.importId} (${blocker.files.join(', ')}) has rows about ${profiles}. Undo that first.`;
    case 'edit': {
      const edits = blocker.examples.map(({ label, changedBy }) => `${label} by ${changedBy}`);
      return `Edits were made to ${profiles} (${some(edits)}). To lose them too, add --discard-edits.`;
    }
    case 'tracking':
      return `Events were tracked for ${profiles} (${some(blocker.examples.map(({ label }) => label))}).`;
    case 'email':
      return `It would give ${profiles} back an email that is now another's, or blacklisted (${some(blocker.emails)}).`;
  }
}
