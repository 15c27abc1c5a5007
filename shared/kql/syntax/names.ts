import { quoted } from '../problem.ts';

/** Words that Kusto takes for a name only in brackets, also after a dot. */
export const RESERVED_NAMES: ReadonlySet<string> = new Set(
  `accumulate and anomalychart areachart as asc bagexpansion barchart between bin_legacy boolean by byte
  cachingpolicy callout cancel card char columnchart contains contains_cs containscs cycles dataexport datascope
  datatable date datetime decimal decodeblocks desc double dynamic earliest encodingpolicy endswith endswith_cs
  expandoutput extent_tags_retention external_data externaldata find first flags float force_remote harddelete
  hardretention has has_all has_any has_cs hasprefix hasprefix_cs hassuffix hassuffix_cs hotcache in int int8 int16
  int32 int64 invoke isfuzzy journal kind ladderchart last latest like likecs linechart long materialize mdm missing
  nooptimization notcontains notcontainscs notlike notlikecs of or others pathformat piechart pivotchart print project
  queries query_results real relaxed restricted_view_access row_level_security rowstore rowstore_references
  rowstore_sealinfo rowstorepolicy rowstores sample scatterchart seal seals search set shards simple softdelete
  softretention sql stackedareachart startswith startswith_cs statistics storedqueryresultcontainers string
  tablepurge time timechart timeline timepivot timespan title to toscalar totable treemap uint uint8 uint16 uint32
  uint64 ulong union uniqueid unrestrictedviewers verbose viewers views where with_itemindex with_match_id
  with_source with_step_name withsource writeaheadlog`.split(/\s+/),
);

export function isPlainName(name: string): boolean {
  return (
    /^(?!__)[a-z_]\w*$/i.test(name) && !RESERVED_NAMES.has(name) && !/^(let|typeof|true|false)$/i.test(name)
  );
}

export function needsQuoting(name: string): string {
  return `${quoted(name)} is a reserved word. As a name, write ['${name}'].`;
}
