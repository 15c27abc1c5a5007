import { type Database, sql } from '#core/database/database.ts';

/** From sixteen events spread over the table, whether the next in the index by device lies within a few pages. */
const SHARE_OF_NEIGHBOURS = `
  WITH RECURSIVE steps (step) AS (VALUES (0) UNION ALL SELECT step + 1 FROM steps WHERE step < 15)
  SELECT avg(abs(e.id - coalesce(
    (SELECT min(id) FROM events WHERE device = e.device AND id > e.id),
    (SELECT id FROM events WHERE device > e.device ORDER BY device, id LIMIT 1))) < 100)
  FROM steps CROSS JOIN events AS e
    ON e.id = (SELECT min(id) FROM events WHERE id >= step * (SELECT max(id) FROM events) / 16)`;

/**
 * Whether the events lie by device, as those of an export sorted by customer do. Then grouping by the index
 * takes half the time of a sort. Among tracked events, which lie by time, it takes three times as long.
 */
export function liesByDevice(db: Database): boolean {
  return (sql<number | null>(db, SHARE_OF_NEIGHBOURS).pluck().get() ?? 0) > 0.8;
}
