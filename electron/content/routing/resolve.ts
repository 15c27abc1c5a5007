import type { Database } from '#core/database/database.ts';
import type { Resolution } from '#shared/content/model.ts';
import { isTrashed, lineageOf } from '../repository/items.ts';
import { primaryVersion, publishedVersion, visibilityOf } from '../repository/versions.ts';
import { labelOf, locate, type Match } from './locate.ts';
import { urlOfItem } from './urls.ts';

/** What a visitor who asks for an address gets, and why. */
export function resolveUrl(db: Database, address: string, now: Date): Resolution {
  const { matches, redirect, suffix, why } = locate(db, address);
  const [served, ...shadowed] = matches.filter((match) => {
    const obstacle = obstacleToServing(db, match, now);
    if (obstacle) why.push(`${labelOf(db, match.item, match.language)} ${obstacle}.`);
    return !obstacle;
  });
  if (!served) return { status: 404, guid: null, language: null, location: null, why };

  const { item, language } = served;
  why.push(`${labelOf(db, item, language)} is published${language && ` in ${language}`}.`);
  for (const other of shadowed) {
    why.push(`${labelOf(db, other.item, other.language)} has this address too, but comes later.`);
  }
  return {
    status: redirect ?? 200,
    guid: item.guid,
    language: language || null,
    location: redirect && `${urlOfItem(db, item, language)}${suffix}`,
    why,
  };
}

function obstacleToServing(db: Database, { item, language }: Match, now: Date): string | null {
  if (isTrashed(lineageOf(db, item))) return 'is in the trash';
  if (!urlOfItem(db, item, language)) return 'has no address of its own';
  if (!primaryVersion(db, item.id, language)) return `does not exist in ${language}`;
  const published = publishedVersion(db, item.id, language);
  return {
    live: null,
    unpublished: `is not published${language && ` in ${language}`}`,
    upcoming: `is not shown before ${published?.startPublish}`,
    expired: `expired at ${published?.stopPublish}`,
  }[visibilityOf(published, now)];
}
