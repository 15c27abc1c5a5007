import type { Seeder } from '#core/sample/seeder.ts';

export const seedAudience: Seeder = async () => {};
