export const DEFAULT_FRAMEWORK = 'net48';

type Family = 'framework' | 'core' | 'standard' | 'portable';

export interface Framework {
  family: Family;
  /** 4.6.1 is 40601. For a portable library, the .NET Framework that it needs. */
  version: number;
  isClientProfile: boolean;
}

/** The highest .NET Standard that a runtime supports from each version on, newest first. */
const STANDARDS: Partial<Record<Family, [runtime: number, standard: number][]>> = {
  framework: [
    [40601, 20000],
    [40600, 10300],
    [40501, 10200],
    [40500, 10100],
  ],
  core: [
    [30000, 20100],
    [20000, 20000],
    [10000, 10600],
  ],
};

const FAMILIES: Record<string, Family> = { standard: 'standard', coreapp: 'core' };

/** Reads `net461`, `.NETFramework4.6.1` and their kin. Null is a platform that no site runs on. */
export function parseFramework(input: string): Framework | null {
  const text = input.trim().toLowerCase();
  if (/^(portable|\.netportable[\d.]*)-/.test(text)) {
    const digits = /[-+]net(\d{1,3})(\+|$)/.exec(text)?.[1];
    return digits ? { family: 'portable', version: versionOf(digits), isClientProfile: false } : null;
  }

  const [, name = '', digits, profile] =
    /^(?:\.?net(framework|standard|coreapp)?(?:,version=)?)?v?(\d{1,3}|\d{1,2}(?:\.\d{1,2}){1,3})(?:-(client|full))?$/.exec(
      text,
    ) ?? [];
  if (!digits) return null;
  const version = versionOf(digits);
  const family = FAMILIES[name] ?? (version >= 50000 ? 'core' : 'framework');
  return { family, version, isClientProfile: profile === 'client' };
}

/** Without dots, each digit is a part: 461 is 4.6.1. */
function versionOf(digits: string): number {
  const [major = 0, minor = 0, patch = 0] = digits.split(digits.includes('.') ? '.' : '').map(Number);
  return major * 10000 + minor * 100 + patch;
}

/**
 * The one option that applies to a site: the highest of the site's own family that is not above
 * it, else .NET Standard, else a portable library, else the option that names no framework.
 */
export function nearest<Option extends { framework: string | null }>(
  options: readonly Option[],
  siteFramework: string,
): Option | undefined {
  const site = parseFramework(siteFramework);
  if (!site) throw new Error(`"${siteFramework}" was taken for a framework.`);
  const standard = STANDARDS[site.family]?.find(([runtime]) => site.version >= runtime)?.[1] ?? 0;
  const limits: [Family, number][] = [
    [site.family, site.version],
    ['standard', standard],
    ['portable', site.family === 'framework' ? site.version : 0],
  ];

  const known = options.flatMap((option) => {
    const framework = option.framework === null ? null : parseFramework(option.framework);
    return framework ? [{ option, ...framework }] : [];
  });
  known.sort((a, b) => b.version - a.version || Number(a.isClientProfile) - Number(b.isClientProfile));
  for (const [family, limit] of limits) {
    const match = known.find((each) => each.family === family && each.version <= limit);
    if (match) return match.option;
  }
  return options.find(({ framework }) => framework === null);
}
