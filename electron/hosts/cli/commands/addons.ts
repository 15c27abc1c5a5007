import type { Cli } from '../cli.ts';

export function addAddonsCommands(_cli: Cli): void {}
