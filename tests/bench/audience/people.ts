// Fictional people, skewed as real ones are: a few common names, cities and mail hosts, and a long tail.
import { Random } from '#core/sample/random.ts';

const words = (text: string): string[] => text.split(' ');

const GIVEN = words(
  'Anna Erik Maria Lars Emma Johan Sofia Anders Olivia James Åsa Björn Lena Noah Elin Jürgen Ingrid Oscar Chloé Mikko Freja Liam Saga Piotr Astrid Hugo Nora Søren Maja Lucas Alva Mateo Linnéa Henrik Wilma Omar Ebba Yusuf Klara Viktor Ida Thomas Julia Magnus Sara Daniel Hanna Peter Aino Łukasz',
);
const STEMS = words(
  'Lind Berg Ander Johan Holm Sand Ek Ny Sjö Ström Wester Black Hart Mül Rosen Dahl Fors Hed Lund Norr Wall Ash Stein Öster Brook Kowal Virta Falk Gran Hag Alm Björk Ceder Eng Fager Hall Isak Jern Krans Lager',
);
const MIDDLES = ['', ...words('e en er a in el o ing ar is um ov et al an i or us em')];
const ENDINGS = words(
  'son berg gren qvist sen man ström lund er ley ski nen wood holm dal ton feld by rud mark',
);
const HOSTS = words('mail post inbox webmail telia-net fastbox brev courier');
const TRADES = words('Logistics Design Energy Foods Consulting Media Marine Timber Health Systems');
const PLACES = words('vik stad hamn borg ford ville by holm dorf haven');
const TITLES = words('Buyer Engineer Manager Designer Teacher Nurse Analyst Owner Student Consultant');
export const COUNTRIES = words(
  'SE US DE GB NO DK FI NL FR PL ES IT CA AU CH AT BE IE JP BR IN PT CZ EE NZ MX IS LT LV ZA SG KR GR HU RO TR AR CL IL AE',
);
export const TIERS = words('Basic Bronze Silver Gold Platinum');

/** From 0 to below `count`, each about as likely as 1 over its rank. */
export const zipf = (random: Random, count: number): number => Math.floor((count + 1) ** random.next()) - 1;
const common = <Item>(random: Random, items: Item[]): Item => items[zipf(random, items.length)];

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');

/** Three in ten are anonymous. The same seed gives the same people, however many are taken. */
export function* generatePeople(count: number, seed = 1) {
  const random = new Random(seed);
  const surname = () => common(random, STEMS) + common(random, MIDDLES) + common(random, ENDINGS);
  const maybe = <Value>(share: number, make: () => Value) => (random.chance(share) ? make() : undefined);

  for (let number = 1; number <= count; number++) {
    const country = maybe(0.93, () => common(random, COUNTRIES));
    if (random.chance(0.3)) {
      yield { name: null, info: country ? { InferredCountry: country } : {}, payload: null };
      continue;
    }
    const [given, family] = [common(random, GIVEN), surname()];
    const company = maybe(0.4, () => `${surname()} ${common(random, TRADES)}`);
    const host = company ? plain(company) : common(random, HOSTS);
    const info = {
      Email: maybe(0.9, () => `${plain(given)}.${plain(family)}${number}@${host}.example`),
      Phone: maybe(0.35, () => `+46 70 ${random.integer(1_000_000, 9_999_999)}`),
      Company: company,
      JobTitle: company && common(random, TITLES),
      City: maybe(0.8, () => common(random, STEMS) + common(random, MIDDLES) + common(random, PLACES)),
      Country: country,
    };
    yield {
      name: `${given} ${family}`,
      info: Object.fromEntries(Object.entries(info).filter(([, value]) => value !== undefined)),
      payload: { tier: common(random, TIERS), points: zipf(random, 20_000), newsletter: random.chance(0.4) },
    };
  }
}
