import type { ShellModule } from '#shell/shell.ts';

export const addonsModule: ShellModule = () => [];
