import type { ShellModule } from '#shell/shell.ts';

export const audienceModule: ShellModule = () => [];
