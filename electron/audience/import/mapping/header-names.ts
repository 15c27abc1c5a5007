import { fold, foldLabel } from '#shared/audience/fold.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportField } from '#shared/audience/import-fields.ts';
import { findTarget } from './targets.ts';

type Names = Partial<Record<ImportField, string>>;

export interface HeaderGuess {
  field: ImportField;
  /** A lower rank is the surer. */
  rank: number;
}

/** Folded headers in English, Swedish and their neighbours. Of two columns, the earlier name here wins. */
const PROFILE_HEADERS = {
  DeviceId: `deviceid deviceids customerid contactid userid visitorid clientid memberid personid subscriberid
    recordid profileid externalid anonymousid userpseudoid customernumber customerno custid kundid kundnummer
    kundnr kundennummer medlemsnummer euid leid id uuid guid`,
  Name: 'name fullname displayname namn fullstandigtnamn navn naam nimi customer kund kunde',
  FirstName: 'firstname givenname forename fname first fornamn vorname fornavn voornaam prenom etunimi',
  MiddleName: 'middlename mellannamn',
  LastName: `lastname surname familyname lname last efternamn nachname familienname etternavn efternavn
    achternaam nom sukunimi apellido apellidos`,
  ProfileManager: 'profilemanager contactowner accountmanager kundansvarig',
  FirstSeen: `firstseen timefirstseen firstvisit optintime confirmtime createdate created createdat createdon
    datecreated signupdate signedup registered registrationdate joined forstsedd skapad registrerad erstellt`,
  LastSeen: `lastseen timelastseen lastseenat lastvisit lastactive lastactivity lastactivitydate lastlogin
    senastsedd senastebesok letzterbesuch`,
  Visits: 'visits visitcount numberofvisits sessions numberofsessions besok antalbesok besuche',
  'Info.Email': `email emailaddress mail mailaddress epost epostadress epostadresse mejl mejladress emailadresse
    emailadres courriel adresseemail correo correoelectronico sahkoposti`,
  'Info.Phone':
    'phone phonenumber telephone telephonenumber tel telefon telefonnummer telefono telefoon puhelin',
  'Info.Mobile': `mobile mobilephone mobilenumber mobilephonenumber cell cellphone mobil mobilnummer mobiltelefon
    handy`,
  'Info.Company': `company companyname associatedcompany organization organisation employer foretag firma
    unternehmen bedrijf entreprise societe empresa`,
  'Info.JobTitle': 'jobtitle befattning',
  'Info.StreetAddress': `streetaddress address street address1 addressline1 gatuadress adress adresse strasse adres
    direccion`,
  'Info.ZipCode':
    'zipcode zip postalcode postcode postnummer postnr plz postleitzahl codepostal codigopostal',
  'Info.City': 'city town ort postort stad stadt plaats ville ciudad',
  'Info.State': 'state stateregion stateprovince province region lan bundesland',
  'Info.Country': 'country countryregion countryname countrycode land landskod pays pais maa',
  'Info.InferredCountry': 'inferredcountry ipcountrycode ipcountry cc',
  'Info.Website': 'website websiteurl homepage webbplats hemsida webseite',
  'Info.Picture': 'picture avatar photo',
} satisfies Names;

/** An order's address or name need not be the customer's, so few columns are taken to be about the person. */
const EVENT_HEADERS: Names = {
  DeviceId: `${PROFILE_HEADERS.DeviceId.replace(/ (recordid|id|uuid|guid)\b/g, '')} distinctid customer kund kunde
    user visitor device member id uuid guid`,
  EventTime: `eventtime eventtimestamp timestamp eventdate occurredat orderdate invoicedate purchasedate
    transactiondate ordertime purchasetime orderdatum kopdatum fakturadatum bestelldatum tidpunkt zeitpunkt datetime
    date datum time tid`,
  EventType: 'eventtype eventname event action activity handelse handelsetyp ereignis type typ',
  TrackId: 'trackid eventid messageid',
  PageUri: 'pageuri pageurl pagelocation url',
  PageTitle: 'pagetitle',
  CountryCode: 'countrycode',
  RemoteAddress: 'remoteaddress ipaddress ip',
  Name: 'customername fullname kundnamn',
  FirstName: PROFILE_HEADERS.FirstName.replace(' first ', ' '),
  LastName: PROFILE_HEADERS.LastName.replace(/ (last|nom) /g, ' '),
  'Info.Email': PROFILE_HEADERS['Info.Email'],
  'Info.Country': 'country land',
};

const KNOWN_HEADERS = { profiles: byName(PROFILE_HEADERS), events: byName(EVENT_HEADERS) };

function byName(names: Names): Map<string, HeaderGuess> {
  return new Map(
    Object.entries(names).flatMap(([field, list]) =>
      list.split(/\s+/).map((name, rank) => [name, { field: field as ImportField, rank }] as const),
    ),
  );
}

/** Words that only say whose value it is, as in `Customer Email`. */
const OWNER_PREFIX = /^(customer|contact|user|member|client|subscriber|primary|work|home|billing|your)/;
const PREFIXED_RANK = 100;

const CODE_WORDS =
  /(^| )(ids?|zip|postcode|plz|phone|tel|fax|mobile|sku|ean|isbn|iban|ssn|pin|version)( |$)|(^| )(code|number|no|nr)$|(nummer|kod)$/;

const DATE_WORDS = /(^| )(date|time|timestamp|datetime|birthday|born|dob|fodd)( |$)|(datum|date| at| on)$/;

export function fieldForHeader(header: string, kind: ImportKind): HeaderGuess | undefined {
  const label = foldLabel(header);
  const known = KNOWN_HEADERS[kind].get(label);
  if (known) return known;
  const prefixed = KNOWN_HEADERS[kind].get(label.replace(OWNER_PREFIX, ''));
  const isPersonal = kind === 'profiles' || /^(Info\.Email|FirstName|LastName)$/.test(prefixed?.field ?? '');
  return prefixed && isPersonal ? { field: prefixed.field, rank: PREFIXED_RANK + prefixed.rank } : undefined;
}

export function isKnownHeader(header: string): boolean {
  return Boolean(
    fieldForHeader(header, 'profiles') ?? fieldForHeader(header, 'events') ?? findTarget(header, 'profiles'),
  );
}

/** Whether the header says that the column holds dates, also if they are written as numbers. */
export function namesADate(header: string): boolean {
  return DATE_WORDS.test(wordsOf(header));
}

function wordsOf(header: string): string {
  return fold(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^\p{L}]+/gu, ' ')
    .trim();
}

/** Whether the header says that its digits are an id, a postcode or a phone number, and no amount. */
export function namesACode(header: string): boolean {
  const field = fieldForHeader(header, 'profiles')?.field;
  if (field && ['DeviceId', 'Info.ZipCode', 'Info.Phone', 'Info.Mobile'].includes(field)) return true;
  return CODE_WORDS.test(wordsOf(header));
}
