import type { Database } from '#core/database/database.ts';
import type { ImportKind } from '#shared/audience/history.ts';
import type { ImportPreview, PreviewTable, ReadingOptions } from '#shared/audience/import.ts';
import { ownField } from './mapping/map-columns.ts';
import { targetName } from './mapping/targets.ts';
import { likeliestTables, openTables } from './open-tables.ts';
import { describeTable, type MappedTable, mapTable } from './plan.ts';
import { sampleValues } from './source/table.ts';
import type { Source } from './source/unpack.ts';

const SHOWN_VALUES = 3;
const SHOWN_LENGTH = 120;

/** What a file seems to hold, and where its columns would go. */
export function previewFile(
  db: Database,
  source: Source,
  options: ReadingOptions & { kind?: ImportKind; remembered: boolean },
  checkpoint: () => void,
): ImportPreview {
  const { tables, leftOut } = openTables(db, source, options, checkpoint);
  const chosen = likeliestTables(tables, options.kind);
  const kind = options.kind ?? chosen[0]?.kind ?? 'profiles';
  return {
    kind,
    type: chosen[0]?.remembered?.type ?? null,
    tables: tables.map((open) => previewTable(mapTable(open, kind, []), chosen.includes(open))),
    warnings: [...leftOut, ...chosen.flatMap(({ warnings }) => warnings)],
  };
}

function previewTable(mapped: MappedTable, isChosen: boolean): PreviewTable {
  const { table, layout } = mapped;
  const described = describeTable(mapped);
  const columns = described.columns.map((column, index) => ({
    ...column,
    ownField: targetName(ownField(table, index, layout)),
    values: sampleValues(table, index)
      .slice(0, SHOWN_VALUES)
      .map((text) => text.slice(0, SHOWN_LENGTH).toWellFormed()),
  }));
  return { ...described, isChosen, columns };
}
