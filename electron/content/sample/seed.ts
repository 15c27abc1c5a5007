import type { Seeder } from '#core/sample/seeder.ts';

export const seedContent: Seeder = async () => {};
