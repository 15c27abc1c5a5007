import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Fit } from '#shared/addons/package.ts';
import { StatusBadge } from '#shell/ui/status.tsx';

export function FitMark({ fits }: { fits: Fit }): ReactNode {
  const { t } = useTranslation('addons');
  if (fits === null) return null;
  const Mark = fits ? Check : X;
  return (
    <StatusBadge tone={fits ? 'success' : 'neutral'}>
      <Mark size="1em" aria-hidden />
      {t(fits ? 'store.fits' : 'store.doesNotFit')}
    </StatusBadge>
  );
}
