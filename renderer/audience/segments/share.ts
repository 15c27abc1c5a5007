import { formatNumber } from '#shell/i18n/format.ts';

/** A few among many are not shown as none, nor all but a few as all. */
export function formatShare(share: number): string {
  const percent = (value: number): string =>
    formatNumber(value, { style: 'percent', maximumFractionDigits: 1 });
  if (share > 0 && share < 0.001) return `<${percent(0.001)}`;
  return share > 0.999 && share < 1 ? `>${percent(0.999)}` : percent(share);
}
