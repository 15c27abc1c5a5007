import type { ChildOrder } from '#shared/content/model.ts';

/** The words of the fictional site. */

export type Copy = [name: string, introduction: string];

export interface PageCopy {
  type: 'start' | 'section' | 'product' | 'article' | 'standard';
  en?: Copy;
  sv?: Copy;
  price?: number;
  category?: string;
  childOrder?: ChildOrder;
  /** The languages that have never been published. */
  drafts?: string[];
  hasExpired?: boolean;
  children?: PageCopy[];
}

export const CATEGORIES = ['Hiking', 'Winter', 'Care', 'Company'];

function pageOf(type: PageCopy['type']) {
  return (en: Copy | null, sv: Copy | null, more: Partial<PageCopy> = {}): PageCopy => ({
    type,
    ...(en && { en }),
    ...(sv && { sv }),
    ...more,
  });
}

const section = pageOf('section');
const product = pageOf('product');
const article = pageOf('article');
const standard = pageOf('standard');

// biome-ignore format: a page to a line
const PRODUCTS = [
  section(['Tents', 'Shelter that stays up when the wind turns.'], ['Tält', 'Skydd som står kvar när vinden vänder.'], { childOrder: 'Alphabetical', children: [
    product(['Sarek 2 tent', 'A four-season tunnel tent for two, at 2.9 kg.'], ['Sarek 2 tält', 'Ett tunneltält för två och alla årstider, på 2,9 kg.'], { price: 549, category: 'Winter' }),
    product(['Padjelanta 3 tent', 'Room for three, with a porch to cook in.'], ['Padjelanta 3 tält', 'Plats för tre, med en absid att laga mat i.'], { price: 629, category: 'Hiking' }),
    product(['Solo tarp', 'Four hundred grams between you and the rain.'], null, { price: 119, category: 'Hiking' }),
  ] }),
  section(['Clothing', 'Layers for every kind of mountain weather.'], ['Kläder', 'Lager på lager för allt slags fjällväder.'], { childOrder: 'Alphabetical', children: [
    product(['Abisko shell jacket', 'Three layers, taped seams and a hood that turns with you.'], ['Abisko skaljacka', 'Tre lager, tejpade sömmar och en huva som följer med.'], { price: 289, category: 'Hiking' }),
    product(['Merino socks', 'Warm when wet, and slow to smell.'], ['Merinostrumpor', 'Värmer även blöta och håller sig fräscha länge.'], { price: 25, category: 'Hiking' }),
    product(['Kaitum down parka', 'For standing still at thirty below.'], ['Kaitum dunparkas', 'För att stå stilla i trettio minusgrader.'], { price: 459, category: 'Winter', drafts: ['sv'] }),
  ] }),
  section(['Packs and sleeping', 'Carry less, sleep better.'], ['Packning och sömn', 'Bär mindre och sov bättre.'], { childOrder: 'Alphabetical', children: [
    product(['Kebne 45 backpack', 'A week from hut to hut, on an adjustable frame.'], ['Kebne 45 ryggsäck', 'En vecka mellan stugorna, med justerbar ram.'], { price: 179, category: 'Hiking' }),
    product(['Vidde sleeping bag', 'Traceable down, comfortable to minus nine.'], ['Vidde sovsäck', 'Spårbart dun, skön ner till nio minusgrader.'], { price: 239, category: 'Winter' }),
    product(['Myr sleeping mat', 'Seven centimetres of quiet insulation.'], null, { price: 99, category: 'Hiking', drafts: ['en'] }),
  ] }),
];

// biome-ignore format: a page to a line
const GUIDES = [
  article(['Your first mountain hike', 'What to plan, what to pack and when to turn back.'], ['Din första fjällvandring', 'Vad du planerar, vad du packar och när du vänder.'], { category: 'Hiking' }),
  article(['Camping in winter', 'How to pitch on snow and wake up warm.'], ['Tälta på vintern', 'Så slår du läger på snö och vaknar varm.'], { category: 'Winter' }),
  article(['Crossing rivers safely', 'Read the water before you wade into it.'], null, { category: 'Hiking' }),
  article(['Washing a shell jacket', 'A clean membrane breathes better and lasts longer.'], ['Tvätta skaljackan', 'Ett rent membran andas bättre och håller längre.'], { category: 'Care' }),
  article(['Size guide', 'Three measurements give you the right fit.'], ['Storleksguide', 'Tre mått ger dig rätt passform.']),
  article(null, ['Allemansrätten på fjället', 'Inte störa, inte förstöra: det här gäller ovan trädgränsen.'], { category: 'Hiking' }),
];

// biome-ignore format: a page to a line
const NEWS = [
  article(['Last season’s sale', 'The last of the summer range, while it lasts.'], ['Förra säsongens rea', 'Det sista ur sommarsortimentet, så långt lagret räcker.'], { hasExpired: true }),
  article(['A new shop in Åre', 'We have opened by the square, with a workshop at the back.'], ['Ny butik i Åre', 'Vi har öppnat vid torget, med verkstad längst in.'], { category: 'Company' }),
  article(['Ten thousand repairs', 'Our workshop has mended its ten thousandth zip, seam and pole.'], ['Tiotusen lagningar', 'Verkstaden har lagat sin tiotusende dragkedja, söm och båge.'], { category: 'Care' }),
  article(['Field testers wanted', 'Take next year’s gear out and tell us what broke.'], null, { category: 'Company' }),
  article(['The spring collection', 'Lighter shells and a new daypack are on their way.'], ['Vårens kollektion', 'Lättare skalplagg och en ny dagsryggsäck är på väg.'], { drafts: ['en', 'sv'] }),
];

// biome-ignore format: a page to a line
const ABOUT = [
  standard(['Our story', 'It began with one sewing machine in Östersund.'], ['Vår historia', 'Det började med en symaskin i Östersund.']),
  standard(['Sustainability', 'The kindest jacket is the one that you already own.'], ['Hållbarhet', 'Den snällaste jackan är den du redan har.']),
  standard(['Careers', 'Work with people who would rather be outside.'], null),
];

// biome-ignore format: a page to a line
const SERVICE = [
  standard(['Delivery and returns', 'Free returns for sixty days.'], ['Leverans och retur', 'Fri retur i sextio dagar.']),
  standard(['Repairs', 'We mend everything that we have ever made.'], ['Reparationer', 'Vi lagar allt vi någonsin har tillverkat.'], { category: 'Care' }),
  standard(['Contact', 'Write to hello@fjallvind.example, and we answer within a day.'], ['Kontakt', 'Skriv till hello@fjallvind.example så svarar vi inom ett dygn.']),
];

// biome-ignore format: a page to a line
export const START_PAGE: PageCopy = {
  type: 'start',
  en: ['Fjällvind Outdoor', 'Gear for the northern mountains, from a fictional company.'],
  sv: ['Fjällvind Outdoor', 'Utrustning för fjällen, från ett påhittat företag.'],
  children: [
    section(['Products', 'Made to be used, mended and used again.'], ['Produkter', 'Gjorda för att användas, lagas och användas igen.'], { children: PRODUCTS }),
    section(['Guides', 'Advice from many seasons above the tree line.'], ['Guider', 'Råd från många säsonger ovan trädgränsen.'], { children: GUIDES }),
    section(['News', 'From the shops and the workshop.'], ['Nyheter', 'Från butikerna och verkstaden.'], { childOrder: 'CreatedDescending', children: NEWS }),
    section(['About us', 'Forty people and one long winter.'], ['Om oss', 'Fyrtio personer och en lång vinter.'], { children: ABOUT }),
    section(['Customer service', 'Help before and after you buy.'], ['Kundservice', 'Hjälp före och efter köpet.'], { children: SERVICE }),
  ],
};

// biome-ignore format: a block to a line
export const TEASERS: { en: Copy; sv?: Copy }[] = [
  { en: ['Free repairs', 'Bring it in, and we mend it.'], sv: ['Fria lagningar', 'Lämna in det, så lagar vi det.'] },
  { en: ['Ready for winter', 'Tents and bags for the cold half of the year.'], sv: ['Redo för vintern', 'Tält och sovsäckar för årets kalla halva.'] },
  { en: ['Join the newsletter', 'One letter a month, mostly about weather.'] },
];

/** Closes the body text of every page. `{link}` stands for the address of the contact page. */
export const CLOSING_WORDS = {
  en: 'Questions? <a href="{link}">Contact us</a>. We test <strong>everything</strong> in the mountains first.',
  sv: 'Frågor? <a href="{link}">Kontakta oss</a>. Vi testar <strong>allt</strong> på fjället först.',
};
