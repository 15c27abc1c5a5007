import { parseInstant } from '#core/clock.ts';
import { normalizeRange, parseRange } from '#shared/addons/range.ts';
import { normalizeVersion, parseVersion } from '#shared/addons/version.ts';
import { readOrigin } from '#shared/admin/api.ts';
import { parseRange as parseFacetRange } from '#shared/audience/range.ts';
import { readArea } from '#shared/content/area.ts';
import { parseKey } from '#shared/content/keys.ts';
import { readLinks } from '#shared/content/link-list.ts';
import { parseSimpleAddress } from '#shared/content/page-settings.ts';
import { parseHostName } from '#shared/content/sites.ts';
import { parseTypedDate, spellNumber } from '#shared/content/spelling.ts';
import * as values from '#shared/content/values.ts';
import { parseContextUri } from '#shared/context.ts';
import { PARAMETER_TYPES, readParameter } from '#shared/kql/parameters.ts';
import { parseDatetime } from '#shared/kql/values/datetime.ts';
import { parseTimespan } from '#shared/kql/values/timespan.ts';
import { parseOrder } from '#shared/odata/parse.ts';
import { entryPathOf } from '../../electron/addons/packages/entry-path.ts';
import { parseFramework } from '../../electron/addons/packages/framework.ts';
import { parseRequest } from '../../electron/addons/resolver/request.ts';
import { parseTarget } from '../../electron/audience/import/mapping/targets.ts';
import { parseDate, parseTimeOfDay } from '../../electron/audience/import/values/dates.ts';
import { parseNumber, splitCurrency } from '../../electron/audience/import/values/numbers.ts';
import { spelledValue } from '../../electron/audience/import/values/spelled-value.ts';
import { parseEmail } from '../../electron/audience/import/values/text.ts';
import { matchRoutes } from '../../electron/content/routing/routes/templates.ts';
import { readQueryString } from '../../electron/hosts/http/profile-store/query-string.ts';
import { readValue } from '../../renderer/audience/workbench/parameters/typed-value.ts';
import { BODY, FIRST_LINK, SHARED_ENTRY } from '../content/support/every-kind.ts';
import { openRichText } from '../content/support/rich-text.ts';
import { AS_TEXT, survives } from './survive.ts';

const GUID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const RICH_TEXT = `${BODY}<ul><li>a<ol start="3"><li><a href="~/link/x.aspx">b</a></li></ol></li></ul>
  <table><tbody><tr><th colspan="2">c</th></tr><tr><td><img src="a.png" width="10"></td></tr></tbody></table>
  <div class="epi_pc" data-groups="${GUID}"><section class="epi_pc_content"><h2>d</h2></section></div>`;

/** What is written back must be readable again. */
const andBack = (parse, write) => (text) => {
  const parsed = parse(text);
  if (parsed && !parse(write(parsed))) throw new Error(`"${write(parsed)}" cannot be read again.`);
  return parsed;
};

/** A number or a time that is none would be stored as null, or fail much later. */
const finite = (parse) => (text) => {
  const parsed = parse(text);
  const number = parsed?.time ?? parsed;
  if (number !== null && !Number.isFinite(Number(number))) throw new Error(`It is read as ${number}.`);
  return parsed;
};

const PARSERS = {
  'NuGet versions': [andBack(parseVersion, normalizeVersion), '1.2.3.4', '10.0-beta.2+build5'],
  'NuGet ranges': [
    andBack(parseRange, normalizeRange),
    '[1.0, 2.0-rc)',
    '(,3.1]',
    '[7.5]',
    '1.2.*',
    '1.0.0-b*',
  ],
  'target frameworks': [parseFramework, 'net461', '.NETFramework4.5', 'netstandard2.0', 'net40-client'],
  'package requests': [parseRequest, 'Some.Package@1.2.3', 'Other'],
  'paths in a package': [entryPathOf, 'content/modules/a%20b/module.config', 'lib\\net45\\A.dll'],
  'dates in a cell': [
    finite((text) => parseDate(text, 'dmy')),
    '2025-03-01T12:30:00.123+01:00',
    '31/01/2025 2:05 PM',
    'Mon, 09 Feb 2015 19:53:45 GMT',
    '1 mars 2025',
  ],
  'times of day': [finite(parseTimeOfDay), '14:05:59', '2:05 PM'],
  'numbers in a cell': [finite((text) => parseNumber(text, 'comma')), '1.234,50', '-12', '1 000'],
  'amounts of money': [splitCurrency, '$12.50', '1 200 kr'],
  'JSON in a cell': [spelledValue, '["a", 1]', '{"a": {"b": 2}}'],
  emails: [parseEmail, 'alva@fjallvind.example'],
  'mapped fields': [(text) => parseTarget(text, 'events'), 'Payload.order.amount', 'EventTime'],
  'facet ranges': [parseFacetRange, '10..20', '2025-01-01..2025-02-01'],
  'OData sort orders': [parseOrder, 'Name desc, Info.City'],
  'query strings': [readQueryString, '?$filter=Name%20eq+a&$top=5'],
  'KQL times': [parseDatetime, '2025-03-01 12:30:00.1234567', '2025-03-01T12:30Z'],
  'KQL timespans': [parseTimespan, '1.02:03:04.5', '90m'],
  'the time of --now': [finite(parseInstant), '2025-03-01T12:30:00Z', '2025-03-01'],
  'KQL parameters': [
    (text) => PARAMETER_TYPES.map((type) => readParameter(type, text)),
    '-12',
    '2025-03-01',
    '1.5h',
    GUID,
  ],
  'typed parameters': [
    (text) => PARAMETER_TYPES.map((type) => readValue(type, text, 'sv')),
    '1 200,5',
    '2025-03-01',
  ],
  origins: [readOrigin, 'https://www.example.com:8443'],
  'host names': [parseHostName, 'www.example.com:8080', 'fjällvind.example'],
  'simple addresses': [parseSimpleAddress, '~/offers/winter'],
  'route templates': [
    (template) => matchRoutes([{ kind: 'partial', template }], ['a', '1', 'b']),
    'a/{id:int}/{*rest}',
    '{a}/{b}/{c?}',
  ],
  'context URIs': [parseContextUri, 'epi.cms.contentdata:///12_34'],
  'content keys': [parseKey, '12_34', '12'],
  GUIDs: [values.parseGuid, GUID],
  "a package's dates": [values.parseDate, 'Mon, 09 Feb 2015 19:53:45 GMT', '2015-02-09T19:53:45Z'],
  'typed dates': [parseTypedDate, '2025-03-01T14:30Z'],
  'typed numbers': [spellNumber, '1500', '-2.5'],
  'category paths': [values.parseCategoryPaths, '/News/Local /Press'],
  'lists of text': [values.parseStringList, '["tents", "maps"]'],
  'content areas': [(value) => readArea({ value, items: [null, null] }), SHARED_ENTRY + SHARED_ENTRY],
  'link lists': [readLinks, `<ul>${FIRST_LINK}${FIRST_LINK}</ul>`],
  'rich text in the editor': [(html) => openRichText(html).after(), RICH_TEXT],
};

for (const [name, [read, ...seeds]] of Object.entries(PARSERS))
  survives(name, AS_TEXT, 300, () => ({ seeds, read }));
