import { fold, foldLabel } from '#shared/audience/fold.ts';
import { FIELDS, type Field, findTarget } from './targets.ts';

/** Folded headers in English, Swedish and their neighbours. Of two columns, the earlier name here wins. */
const HEADERS: Record<Field, string> = {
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
};

const KNOWN_HEADERS = new Map(
  FIELDS.flatMap((field) =>
    HEADERS[field].split(/\s+/).map((name, rank) => [name, { field, rank }] as const),
  ),
);

/** Words that only say whose value it is, as in `Customer Email`. */
const OWNER_PREFIX = /^(customer|contact|user|member|client|subscriber|primary|work|home|billing|your)/;
const PREFIXED_RANK = 100;

const CODE_WORDS =
  /(^| )(ids?|zip|postcode|plz|phone|tel|fax|mobile|sku|ean|isbn|iban|ssn|pin)( |$)|(^| )(code|number|no|nr)$|(nummer|kod)$/;

/** The field that a header names. A lower rank is the surer. */
export function fieldForHeader(header: string): { field: Field; rank: number } | undefined {
  const label = foldLabel(header);
  const known = KNOWN_HEADERS.get(label);
  if (known) return known;
  const prefixed = KNOWN_HEADERS.get(label.replace(OWNER_PREFIX, ''));
  return prefixed && { field: prefixed.field, rank: PREFIXED_RANK + prefixed.rank };
}

export function isKnownHeader(header: string): boolean {
  return fieldForHeader(header) !== undefined || findTarget(header) !== null;
}

/** Whether the header says that its digits are an id, a postcode or a phone number, and no amount. */
export function namesACode(header: string): boolean {
  const field = fieldForHeader(header)?.field;
  if (field && ['DeviceId', 'Info.ZipCode', 'Info.Phone', 'Info.Mobile'].includes(field)) return true;
  const words = fold(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).replace(/[^\p{L}]+/gu, ' ');
  return CODE_WORDS.test(words.trim());
}
