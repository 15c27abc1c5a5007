import { readFileSync } from 'node:fs';
import { buildParserFile } from '@lezer/generator';

const GRAMMAR_FILE = 'shared/kql/syntax/kql.grammar';
export const PARSER_FILE = 'shared/kql/syntax/parser.generated.ts';

/** The parser is kept in the repository, so that the source runs without a build. */
export function generateParser(): string {
  return buildParserFile(readFileSync(GRAMMAR_FILE, 'utf8'), {
    fileName: GRAMMAR_FILE,
    typeScript: true,
    warn(message) {
      throw new Error(message);
    },
  }).parser;
}
