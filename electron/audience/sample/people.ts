import type { Random } from '#core/sample/random.ts';
import { fold } from '#shared/audience/fold.ts';
import type { Info } from '#shared/audience/profile.ts';
import { noFields, type ProfileFields } from '../profiles/fields.ts';
import { MARKETS } from './markets.ts';

const EMPLOYERS = [
  'Norrsken Guides',
  'Tundra Rentals',
  'Birch & Fell',
  'Glacier Line Travel',
  'Kestrel Climbing Club',
  'Lingon Lodge',
  'Skerry Paddlers',
  'Three Peaks School',
];
const JOBS = ['Guide', 'Buyer', 'Instructor', 'Shop manager', 'Owner', 'Trip planner'];
const MAIL_HOSTS = ['mail.example', 'post.example', 'inbox.example'];
const INTERESTS = ['hiking', 'skiing', 'paddling', 'climbing', 'camping'];

export interface Visitor {
  fields: ProfileFields;
  language: 'en' | 'sv';
}

/** Makes fictional visitors, no two with the same email. Many are anonymous, as on a real site. */
export function visitorMaker(random: Random): () => Visitor {
  const timesUsed = new Map<string, number>();

  function emailFor(name: string, host: string): string {
    const mailbox = fold(name).replace(' ', '.');
    const times = (timesUsed.get(mailbox) ?? 0) + 1;
    timesUsed.set(mailbox, times);
    return `${mailbox}${times > 1 ? times : ''}@${host}`;
  }

  return () => {
    const market = random.weighted(MARKETS, ({ share }) => share);
    const language = market.code === 'SE' ? 'sv' : 'en';
    const info: Info = random.chance(0.96) ? { InferredCountry: market.code } : {};
    if (random.chance(0.3)) return { language, fields: { ...noFields(), info } };

    const name = `${random.pick(market.firstNames)} ${random.pick(market.lastNames)}`;
    const isNewsletterOnly = random.chance(0.1);
    const company = !isNewsletterOnly && random.chance(0.25) ? random.pick(EMPLOYERS) : null;
    const host = company ? `${fold(company).replace(/\W+/g, '-')}.example` : random.pick(MAIL_HOSTS);
    if (isNewsletterOnly || random.chance(0.9)) info.Email = emailFor(name, host);
    if (isNewsletterOnly) return { language, fields: { ...noFields(), info, payload: { newsletter: true } } };

    info.Country = random.pick(market.spellings);
    info.City = random.pick(market.cities);
    // A range that is set aside for fiction, and so reaches nobody.
    if (random.chance(0.35)) info.Mobile = `+44 7700 900${random.integer(100, 999)}`;
    if (company) Object.assign(info, { Company: company, JobTitle: random.pick(JOBS) });
    const payload = { newsletter: random.chance(0.55), interest: random.pick(INTERESTS) };
    return { language, fields: { ...noFields(), name, info, payload } };
  };
}
