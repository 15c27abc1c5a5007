import type { Release } from '../packages/release.ts';

/** Orders releases so that each comes after what it needs, or finds the circle that prevents it. */
export function installOrder<Item extends Release>(
  releases: ReadonlyMap<string, Item>,
): { order: Item[] } | { cycle: Item[] } {
  const done = new Set<Item>();
  for (const start of releases.values()) {
    const path = [{ release: start, next: 0 }];
    const onPath = new Set([start]);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const dependency = top.release.dependencies[top.next++];
      if (!dependency) {
        done.add(top.release);
        onPath.delete(top.release);
        path.pop();
        continue;
      }
      const release = releases.get(dependency.key);
      if (!release || done.has(release)) continue;
      if (onPath.has(release)) {
        const chain = [...onPath];
        return { cycle: [...chain.slice(chain.indexOf(release)), release] };
      }
      path.push({ release, next: 0 });
      onPath.add(release);
    }
  }
  return { order: [...done] };
}
