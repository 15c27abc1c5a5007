import { Option } from 'commander';
import { asOf } from '#shared/channels/audience/common.ts';
import { checked } from '../../cli.ts';

export function asOfOption(): Option {
  return new Option(
    '--as-of <day>',
    'evaluate at the end of that day in UTC, without later events',
  ).argParser(checked((day) => asOf.safeParse(day).success, 'Give a day such as 2025-03-01.'));
}
