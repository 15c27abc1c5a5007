import type { Cli } from '../cli.ts';

export function addAudienceCommands(_cli: Cli): void {}
