/** Something that the site has of its own. It meets prerequisites and is never changed. */
export interface SitePackage {
  id: string;
  version: string;
  kind: 'package' | 'assembly';
  /** The file that it was read from, relative to the site. */
  file: string;
}

export interface SiteInfo {
  id: 'current';
  folder: string;
  /** False for the workspace's own site. */
  attached: boolean;
  hasWebConfig: boolean;
  framework: string;
  allowPrerelease: boolean;
  inventory: SitePackage[];
  /** Files that have to be mended before anything can be installed. */
  problems: string[];
  /** What was left out, such as a damaged assembly. */
  warnings: string[];
}
