import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { inspectFile } from '#core/files/input-file.ts';
import { CodedError } from '#shared/errors.ts';
import { absolutePath, basePathOf, isOutsideData, OUTSIDE_DATA } from './site-path.ts';
import { readWebConfig } from './web-config.ts';

const MAX_CONFIG_BYTES = 5 * 2 ** 20;

/**
 * A site's folder as Windows sees it, where `Bin` and `bin` are one. Paths are relative, with
 * forward slashes. Listings are remembered, so an instance serves a single call.
 */
export class SiteFolder {
  readonly root: string;
  readonly #listings = new Map<string, Map<string, string>>();
  /** The first spelling of each path that does not exist yet, so that later ones agree with it. */
  readonly #planned = new Map<string, string>();
  #basePath: string | undefined;

  constructor(root: string) {
    this.root = root;
  }

  /** Of the data folder. Only the site's own web.config can lead a path out of the site. */
  get basePath(): string {
    this.#basePath ??= basePathOf(readWebConfig(this)?.appData ?? null);
    return this.#basePath;
  }

  absolute(path: string): string {
    return absolutePath(this.root, path, () => this.basePath);
  }

  /** The path as it is spelt on disk, or null if there is nothing there. */
  find(path: string): string | null {
    const { found, missing } = this.#walk(path);
    return missing.length === 0 ? found : null;
  }

  /** The spelling to write a path with. */
  spell(path: string): string {
    const { found, missing } = this.#walk(path);
    return missing.reduce((parent, name) => {
      const wanted = childOf(parent, name);
      const spelt = this.#planned.get(wanted.toLowerCase()) ?? wanted;
      this.#planned.set(wanted.toLowerCase(), spelt);
      return spelt;
    }, found);
  }

  list(path: string): string[] {
    const folder = path && this.find(path);
    return folder === null ? [] : [...this.#listing(folder).values()].map((name) => childOf(folder, name));
  }

  /** A configuration file, with its name on disk; null if there is none. */
  readConfig(path: string): { name: string; bytes: Buffer } | null {
    const name = this.find(path);
    if (name === null) return null;
    const file = inspectFile(this.absolute(name), name);
    if (file.size > MAX_CONFIG_BYTES) throw new CodedError('too-large', `${name}: it is larger than 5 MB.`);
    return { name, bytes: readFileSync(file.path) };
  }

  #walk(path: string): { found: string; missing: string[] } {
    const names = path.split('/');
    let found = '';
    for (const [index, name] of names.entries()) {
      const spelt =
        index === 0 && isOutsideData(name)
          ? this.#outsideData()
          : this.#listing(found).get(name.toLowerCase());
      if (spelt === undefined) return { found, missing: names.slice(index) };
      found = childOf(found, spelt);
    }
    return { found, missing: [] };
  }

  #outsideData(): string | undefined {
    return existsSync(this.absolute(OUTSIDE_DATA)) ? OUTSIDE_DATA : undefined;
  }

  #listing(folder: string): Map<string, string> {
    let listing = this.#listings.get(folder);
    if (!listing) {
      listing = new Map(namesIn(this.absolute(folder)).map((name) => [name.toLowerCase(), name]));
      this.#listings.set(folder, listing);
    }
    return listing;
  }
}

function childOf(parent: string, name: string): string {
  return parent ? `${parent}/${name}` : name;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    if (error instanceof Error && 'code' in error && /^ENO(ENT|TDIR)$/.test(String(error.code))) return [];
    throw error;
  }
}
