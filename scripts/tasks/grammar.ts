import { writeFileSync } from 'node:fs';
import { generateParser, PARSER_FILE } from '../lib/grammar.ts';

writeFileSync(PARSER_FILE, generateParser());
