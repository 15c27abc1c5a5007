import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { fromProfileFilter, toProfileFilter } from '../../electron/audience/segments/profile-filter.ts';
import { anyCondition } from '../audience/generated.ts';
import { matching } from '../audience/support.ts';
import { openHere } from './here.ts';
import { AS_FILE, AS_VALUE, orRefusal, survives } from './survive.ts';

const CSV = `Email;Name;Country;Last seen;Visits;Spend;Tags\r
ana@example.com;"Ruiz; Ana";Spain;31/01/2025 14:05;3;1.234,50;"[""a"",""b""]"\r
bo@example.com;Bo Öst;SE;03/02/2025 09:00;12;0;\r\n`;
const ALIGNED = ` customer_id  date      dollar_value\n 00001        19970101  11.77\n 00002        19970112  77.00\n`;
const PEOPLE = ['ana', 'bo'].map((name, at) => ({
  DeviceIds: [name],
  Name: name,
  LastSeen: '2025-01-31T10:00:00Z',
  Info: { Email: `${name}@example.com` },
  Payload: { spend: at + 0.5, tags: ['a'], address: { city: 'Åre' } },
}));
const EVENTS = ['ana', 'bo'].map((user) => ({
  user_id: user,
  event_name: 'order',
  event_timestamp: 1738317600000000,
  event_params: [{ key: 'amount', value: { int_value: 5 } }],
}));
const link = (kind, target) => `<Relationship Id="${kind}" Type="relationships/${kind}" Target="${target}"/>`;
const WORKBOOK = new Map(
  Object.entries({
    'xl/workbook.xml':
      '<workbook><workbookPr date1904="false"/><sheets><sheet name="People" r:id="worksheet"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('styles', 'styles.xml')}${link('sharedStrings', 'texts.xml')}${link('worksheet', 'sheet.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d\\-mmm;0000;@"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    'xl/texts.xml': '<sst><si><t>Email</t></si><si><r><t>Last_x0020_</t></r><r><t>seen</t></r></si></sst>',
    'xl/sheet.xml': `<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c>
      <c r="C1" t="str"><v>Renewal</v></c><c r="D1" t="str"><v>Member</v></c></row><row r="2">
      <c r="A2" t="inlineStr"><is><t>ana@example.com</t></is></c><c r="B2" s="1"><v>45688.5</v></c>
      <c r="C2" s="2"><f>B2+1</f><v>45689</v></c><c r="D2" t="b"><v>1</v></c></row></sheetData></worksheet>`,
  }),
);
const asLines = (records) => records.map((each) => JSON.stringify(each)).join('\n');

const SOURCES = {
  CSV: ['profiles', CSV, `sep=,\nList\n\nid,Date,Amount\n1,45688,$5\n2,45689,$7\n`],
  'aligned columns': ['events', ALIGNED],
  JSON: ['profiles', PEOPLE, { items: PEOPLE, total: 2 }, asLines(PEOPLE)],
  'JSON events': ['events', EVENTS, asLines(EVENTS)],
  XLSX: ['profiles', WORKBOOK],
  'gzip and zip': ['profiles', gzipSync(CSV), new Map(Object.entries({ 'a.csv': CSV, 'b.xlsx': WORKBOOK }))],
};

for (const [name, [kind, ...seeds]] of Object.entries(SOURCES)) {
  survives(name, AS_FILE, 100, async () => {
    const { call, file } = await openHere();
    async function read(bytes) {
      const source = file('source', bytes);
      await orRefusal(call('imports.preview', { file: source }));
      const { importId } = await call(`${kind}.import`, { files: [source], type: 'order', remember: false });
      try {
        await call('profiles.facets');
        await call('profiles.activity');
        await orRefusal(
          call('profiles.export', {
            condition: { kind: 'all', of: [] },
            format: 'csv',
            target: file('out.csv'),
          }),
        );
      } finally {
        if (importId) await call('imports.undo', { importId });
      }
    }
    return { seeds, read };
  });
}

async function openWithPeople() {
  const here = await openHere();
  await here.call('profiles.import', { files: [here.file('people.json', JSON.stringify(PEOPLE))] });
  await here.call('events.import', { files: [here.file('events.json', JSON.stringify(EVENTS))] });
  return here;
}

survives('conditions', AS_VALUE, 400, async () => {
  const { call } = await openWithPeople();
  const [{ ProfileId }] = (await call('profiles.query')).items;
  return {
    seeds: fc.sample(anyCondition, 40),
    async read(condition) {
      await call('rules.count', { condition });
      return call('rules.explain', { ProfileId, condition });
    },
  };
});

survives('ProfileFilter', AS_VALUE, 300, () => ({
  seeds: [
    toProfileFilter(matching({ contact: ['Known'], countries: ['DE', 'SE'], lastSeen: 'week', search: 'a' })),
  ],
  read: fromProfileFilter,
}));
