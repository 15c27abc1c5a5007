import { t } from 'i18next';
import type { Say } from '#shared/addons/wording.ts';

/** Plans and refusals in the interface language. */
export const say: Say = (key, values) => t(`addons:words.${key}`, { defaultValue: key, replace: values });
