import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { StatusBadge } from '#shell/ui/status.tsx';

export function FitMark({ fits }: { fits: boolean }): ReactNode {
  const { t } = useTranslation('addons');
  const Mark = fits ? Check : X;
  return (
    <StatusBadge tone={fits ? 'success' : 'neutral'}>
      <Mark size="1em" aria-hidden />
      {t(fits ? 'store.fits' : 'store.doesNotFit')}
    </StatusBadge>
  );
}
