import type { Command } from 'commander';
import { MAX_PAGE_SIZE } from '#shared/audience/profile.ts';
import type { Page } from '#shared/channels/channel.ts';
import { integerBetween } from '../../cli.ts';
import { count } from '../../output.ts';

export interface Paging {
  top: number;
  skip: number;
}

export function withPaging(command: Command): Command {
  return command
    .option('--top <n>', 'how many to list', integerBetween(0, MAX_PAGE_SIZE), 100)
    .option('--skip <n>', 'how many to pass over first', integerBetween(0, Number.MAX_SAFE_INTEGER), 0);
}

/** "20 of 1,200 imports". */
export function shownOf({ items, total }: Page<unknown>, noun: string): string {
  return `${items.length.toLocaleString('en')} of ${count(total, noun)}`;
}

export function timeCell(iso: string | null): string | undefined {
  return iso?.slice(0, 16).replace('T', ' ');
}
