import type { ShellModule } from '#shell/shell.ts';

export const contentModule: ShellModule = () => [];
