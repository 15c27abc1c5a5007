import { randomUUID } from 'node:crypto';

/** Version 7 GUIDs: the time, a counter, then 48 random bits. In order, they only append to their index. */
export function ascendingGuids(now: Date): () => string {
  const time = Math.max(0, now.getTime()).toString(16).padStart(12, '0');
  const start = `${time.slice(0, 8)}-${time.slice(8)}-7`;
  let counter = 0;
  return () => {
    const count = (counter++ % 2 ** 24).toString(16).padStart(6, '0');
    return `${start}${count.slice(0, 3)}-8${count.slice(3)}-${randomUUID().slice(24)}`;
  };
}
