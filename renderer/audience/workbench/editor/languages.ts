import { type Language, LRLanguage, StreamLanguage } from '@codemirror/language';
import { styleTags, tags } from '@lezer/highlight';
import type { QueryTemplate } from '#shared/audience/definition.ts';
import { VOCABULARY } from '#shared/kql/completion.ts';
import { parser } from '#shared/kql/syntax/parser.generated.ts';
import { COMPARISON_OPERATORS, TEXT_FUNCTIONS } from '#shared/odata/syntax.ts';
import { suggestKql } from './suggest-kql.ts';
import { suggestOData } from './suggest-odata.ts';
import type { Suggest } from './suggestion.ts';

// The grammar names each keyword's node after it, and only those begin in lower case.
const kqlKeywords = parser.nodeSet.types.map(({ name }) => name).filter((name) => /^[a-z]/.test(name));

const kql = LRLanguage.define({
  parser: parser.configure({
    props: [
      styleTags({
        [[...kqlKeywords, ...VOCABULARY.operators, 'Operator', 'OptionName'].join(' ')]: tags.keyword,
        'Number Bool TypedLiteral': tags.number,
        String: tags.string,
        'FunctionName TypeName': tags.typeName,
        Parameter: tags.meta,
        Comment: tags.comment,
      }),
    ],
  }),
  languageData: { commentTokens: { line: '//' }, closeBrackets: { brackets: ['(', '['] } },
});

const ODATA_KEYWORDS: readonly string[] = [...COMPARISON_OPERATORS, 'and', 'or', 'not'];

const odata = StreamLanguage.define({
  token(stream) {
    if (stream.eatSpace()) return null;
    if (stream.match(/^"(?:[^"\\]|\\.)*"?|^'[^']*'?/)) return 'string';
    if (stream.match(/^\{\{\s*\w+\s*\}\}/)) return 'meta';
    if (!stream.match(/^[^\s(),"]+/)) stream.next();
    const word = stream.current().toLowerCase();
    if (ODATA_KEYWORDS.includes(word)) return 'keyword';
    if (TEXT_FUNCTIONS.some((name) => name === word) && stream.peek() === '(') return 'typeName';
    return /^(-?\d[\d.:+tz-]*|null|true|false)$/.test(word) ? 'number' : null;
  },
  languageData: { closeBrackets: { brackets: ['('] } },
});

export const LANGUAGES: Record<QueryTemplate['Type'], { language: Language; suggest: Suggest }> = {
  Events: { language: kql, suggest: suggestKql },
  Profiles: { language: odata, suggest: suggestOData },
};
