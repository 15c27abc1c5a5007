import { t } from 'i18next';
import { secondsToWait } from '#shared/admin/sign-ins.ts';
import { isCoded, messageOf } from '#shared/errors.ts';

/** Why a password was not taken, in the interface language. */
export function describeRefusal(error: unknown): string {
  if (isCoded(error, 'too-many')) return t('signIn.tooMany', { count: Math.ceil(secondsToWait(error) / 60) });
  return isCoded(error, 'unauthenticated') ? t('signIn.wrong') : messageOf(error);
}
