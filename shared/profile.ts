import { z } from 'zod';
import type { Caller } from './permissions.ts';

export const INTERFACE_LANGUAGES = ['en', 'sv'] as const;
export type InterfaceLanguage = (typeof INTERFACE_LANGUAGES)[number];

export const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  textSize: z.enum(['small', 'medium', 'large', 'huge']),
  language: z.enum(['system', ...INTERFACE_LANGUAGES]),
  singleKeyShortcuts: z.boolean(),
});

export type Preferences = z.infer<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'system',
  textSize: 'medium',
  language: 'system',
  singleKeyShortcuts: true,
};

/** The signed-in user of the console; not a visitor's profile. */
export type UserProfile = Caller & Preferences;
