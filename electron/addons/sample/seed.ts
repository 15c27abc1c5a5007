import type { Seeder } from '#core/sample/seeder.ts';

export const seedAddons: Seeder = async () => {};
