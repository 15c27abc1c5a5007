import { t } from 'i18next';
import { ROLE_CHOICES, type Role } from '#shared/admin/users.ts';
import { ADMINISTRATOR } from '#shared/permissions.ts';

const BUILT_IN = ['administrator', 'editor', 'marketer'] as const;

/** Each also claims to be those that come after it. */
const BROWSERS = { Edg: 'Edge', OPR: 'Opera', Firefox: 'Firefox', Chrome: 'Chrome', Safari: 'Safari' };
const SYSTEMS = {
  Android: 'Android',
  iPhone: 'iOS',
  iPad: 'iPadOS',
  Windows: 'Windows',
  Mac: 'macOS',
  Linux: 'Linux',
};

export function roleTitle(name: string): string {
  const builtIn = BUILT_IN.find((each) => each === name);
  return builtIn ? t(`users:roles.names.${builtIn}`) : name;
}

export function describeRole({ name, permissions }: Role): string {
  if (name === ADMINISTRATOR) return t('users:roles.everything');
  const chosen = ROLE_CHOICES.filter((choice) => permissions.includes(choice));
  return chosen.map((choice) => t(`users:permissions.${choice}`)).join(' · ') || t('users:roles.nothing');
}

/** Enough of a `User-Agent` to recognise one's own browser by. */
export function describeBrowser(agent: string): string {
  const known = [BROWSERS, SYSTEMS].flatMap(
    (names) => Object.entries(names).find(([mark]) => agent.includes(mark))?.[1] ?? [],
  );
  return known.join(', ') || agent.split(' ', 1)[0]?.slice(0, 40) || t('users:signIns.unknownBrowser');
}
