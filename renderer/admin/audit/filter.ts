import i18next from 'i18next';
import { z } from 'zod';
import { AUDIT_AREAS, type AuditFilter } from '#shared/admin/audit.ts';
import { INTERFACE_LANGUAGES } from '#shared/profile.ts';

export const AUDIT_PATH = '/admin/audit';

export const FILTER_PARAMS = ['user', 'area', 'from', 'to'] as const;

/** The words are not in the address, where the browser's history would keep a name after its erasure. */
export function filterIn(params: URLSearchParams, text: string): AuditFilter {
  return {
    text,
    user: params.get('user') ?? undefined,
    area: AUDIT_AREAS.find((area) => area === params.get('area')),
    from: midnight(params.get('from'), 0),
    until: midnight(params.get('to'), 1),
    language: INTERFACE_LANGUAGES.find((each) => each === i18next.language) ?? 'en',
  };
}

export function isNarrowed({ text, user, area, from, until }: AuditFilter): boolean {
  return Boolean(text || user || area || from || until);
}

/** In the user's own time zone, as the entries are shown. */
function midnight(day: string | null, daysLater: number): string | undefined {
  if (!z.iso.date().safeParse(day).success) return undefined;
  const time = new Date(`${day}T00:00`);
  time.setDate(time.getDate() + daysLater);
  return z.iso.datetime().safeParse(time.toISOString()).data;
}
