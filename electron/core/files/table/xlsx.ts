import { type Cell, dateText, EXCEL_LIMITS, excelDays, isWholeDay, type Table } from './table.ts';

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** In the order of their indexes. `quotePrefix` keeps a cell text also after it has been edited. */
const STYLES = {
  plain: 'numFmtId="0" fontId="0"',
  text: 'numFmtId="0" fontId="0" quotePrefix="1"',
  header: 'numFmtId="0" fontId="1" applyFont="1" quotePrefix="1"',
  day: 'numFmtId="164" fontId="0" applyNumberFormat="1"',
  time: 'numFmtId="165" fontId="0" applyNumberFormat="1"',
};
type Style = keyof typeof STYLES;
const STYLE_NAMES = Object.keys(STYLES);

const COLUMN_WIDTH = 20;
/** Excel keeps 15 digits of a number. */
const LARGEST_EXACT = 1e15;

export const SHEET_PATH = 'xl/worksheets/sheet1.xml';

function relations(targets: Record<string, string>): string {
  const entries = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `${HEAD}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** Everything in a workbook but its one sheet. */
export const WORKBOOK_PARTS = Object.entries({
  '[Content_Types].xml': `${HEAD}<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${CONTENT_TYPE}.sheet.main+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${CONTENT_TYPE}.styles+xml"/>
    <Override PartName="/${SHEET_PATH}" ContentType="${CONTENT_TYPE}.worksheet+xml"/></Types>`,
  '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `${HEAD}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>
    <sheets><sheet name="Sitedeck" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/styles.xml': `${HEAD}<styleSheet xmlns="${MAIN}">
    <numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/>
      <numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
      <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="${STYLE_NAMES.length}">${Object.values(STYLES)
      .map((style) => `<xf ${style} fillId="0" borderId="0" xfId="0"/>`)
      .join('')}</cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
});

/** Text is written in its cell, since a table of shared strings would have to be held in memory. */
export function* sheetLines({ headers, rows }: Table): Generator<string> {
  const letters = headers.map((_, index) => columnLetters(index));
  let number = 0;
  function row(cells: Cell[], textStyle: Style): string {
    number++;
    const xml = letters.map((letter, index) => cellXml(`${letter}${number}`, cells[index], textStyle));
    return `<row r="${number}">${xml.join('')}</row>`;
  }

  yield `${HEAD}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">
    <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
    <cols><col min="1" max="${headers.length}" width="${COLUMN_WIDTH}" customWidth="1"/></cols><sheetData>`;
  yield row(headers, 'header');
  for (const cells of rows) yield row(cells, 'text');
  yield '</sheetData></worksheet>';
}

function cellXml(place: string, cell: Cell, textStyle: Style): string {
  const start = (style: Style): string => `<c r="${place}" s="${STYLE_NAMES.indexOf(style)}"`;
  if (cell === null || cell === undefined || cell === '') return '';
  if (typeof cell === 'boolean') return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === 'number' && Math.abs(cell) < LARGEST_EXACT) return `<c r="${place}"><v>${cell}</v></c>`;
  if (cell instanceof Date && excelDays(cell) !== null)
    return `${start(isWholeDay(cell) ? 'day' : 'time')}><v>${excelDays(cell)}</v></c>`;
  const text = (cell instanceof Date ? dateText(cell) : String(cell)).slice(0, EXCEL_LIMITS.cellLength);
  return `${start(textStyle)} t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

/** What XML cannot hold is written `_x001B_`, and so is the underscore of text that looks like that already. */
function escaped(text: string): string {
  const code = (found: string): string => found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text
    .replace(/_(?=x[\dA-Fa-f]{4}_)|[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, (found) => `_x${code(found)}_`)
    .replace(/[&<>\r]/g, (found) => `&#x${code(found)};`);
}

function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
