import type { Cli } from '../cli.ts';

export function addContentCommands(_cli: Cli): void {}
