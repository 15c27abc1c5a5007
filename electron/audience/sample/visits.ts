import type { Random } from '#core/sample/random.ts';
import { DAY_MS, MINUTE_MS } from '#shared/audience/time.ts';
import type { NewEvent } from '../events/event-table.ts';
import type { Visitor } from './people.ts';

const SITE = 'https://www.fjallvind.example';
const HISTORY_DAYS = 540;
const LONGEST_VISIT_MS = 40 * MINUTE_MS;

const PAGES = [
  { en: ['Fjällvind Outdoor', ''], sv: ['Fjällvind Outdoor', ''] },
  { en: ['Products', 'products/'], sv: ['Produkter', 'produkter/'] },
  { en: ['Guides', 'guides/'], sv: ['Guider', 'guider/'] },
  { en: ['News', 'news/'], sv: ['Nyheter', 'nyheter/'] },
  { en: ['About us', 'about-us/'], sv: ['Om oss', 'om-oss/'] },
];
const SEARCHES = {
  en: ['winter tent', 'rain jacket', 'repair', 'sleeping bag', 'size guide'],
  sv: ['vintertält', 'regnjacka', 'reparation', 'sovsäck', 'storleksguide'],
};
const PRODUCTS = [
  { name: 'Sarek 2 tent', price: 549 },
  { name: 'Abisko shell jacket', price: 289 },
  { name: 'Kebne 45 backpack', price: 179 },
  { name: 'Vidde sleeping bag', price: 239 },
  { name: 'Merino socks', price: 24.5 },
];

/** A fictional visitor's events, none later than now. Most come a few times, and recent visits are the commonest. */
export function eventsOf(visitor: Visitor, devices: string[], random: Random, now: Date): NewEvent[] {
  const visits = 1 + Math.floor(random.next() ** 3 * (visitor.fields.name ? 8 : 3));
  let start = now.getTime() - LONGEST_VISIT_MS - random.next() ** 1.7 * HISTORY_DAYS * DAY_MS;
  const events: NewEvent[] = [];
  for (let visit = 0; visit < visits; visit++) {
    events.push(...visitAt(Math.floor(start), visitor, random.pick(devices), random));
    start -= (1 + random.next() * 40) * DAY_MS;
  }
  return events;
}

function visitAt(start: number, { language, fields }: Visitor, device: string, random: Random): NewEvent[] {
  const events: NewEvent[] = [];
  let time = start;
  function add(event: Omit<NewEvent, 'time' | 'device'>): void {
    events.push({ ...event, time, device });
    time += random.integer(20_000, 4 * MINUTE_MS);
  }

  const first = random.integer(0, PAGES.length - 1);
  for (const page of PAGES.slice(first, first + random.integer(1, 3))) {
    const [pageTitle, path] = page[language];
    add({
      type: 'epiPageView',
      pageTitle,
      pageUri: `${SITE}/${language}/${path}`,
      payload: { epi: { language } },
    });
  }
  if (random.chance(0.2)) add({ type: 'epiSearch', value: random.pick(SEARCHES[language]) });
  if (random.chance(0.25)) {
    const { name, price } = random.pick(PRODUCTS);
    add({ type: 'basket', value: name });
    if (fields.name && random.chance(0.6))
      add({ type: 'order', value: name, payload: { amount: price, currency: 'EUR' } });
  }
  return events;
}
