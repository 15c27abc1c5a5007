import { Checkbox, SegmentedControl, Text } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import { type Preferences, preferencesSchema } from '#shared/profile.ts';
import { useShell, useUser } from '#shell/shell-context.ts';
import { notifyError } from '#shell/ui/notices.tsx';
import { Section, ViewBody, ViewHeader } from '#shell/ui/view-frame.tsx';
import classes from './admin.module.css';

/** Each language in its own words, so that it can be found from any other. */
const LANGUAGE_NAMES = { en: 'English', sv: 'Svenska' };

export function SettingsView(): ReactNode {
  const { t } = useTranslation(['admin', 'shell']);
  const { user } = useShell();
  const { name, theme, textSize, language, singleKeyShortcuts } = useUser();
  const save = (changes: Partial<Preferences>): void => void user.setPreferences(changes).catch(notifyError);
  const { shape } = preferencesSchema;

  return (
    <>
      <ViewHeader title={t('settings.title')} description={t('settings.hint', { name })} />
      <ViewBody>
        <Section title={t('settings.appearance')}>
          <Choice
            label={t('shell:theme.title')}
            options={shape.theme.options}
            nameOf={(each) => t(`shell:theme.${each}`)}
            value={theme}
            onChange={(theme) => save({ theme })}
          />
          <Choice
            label={t('settings.textSize')}
            options={shape.textSize.options}
            nameOf={(each) => t(`settings.sizes.${each}`)}
            value={textSize}
            onChange={(textSize) => save({ textSize })}
          />
          <Choice
            label={t('settings.language')}
            options={shape.language.options}
            nameOf={(each) => (each === 'system' ? t('shell:theme.system') : LANGUAGE_NAMES[each])}
            value={language}
            onChange={(language) => save({ language })}
          />
        </Section>
        <Section title={t('settings.keyboard')}>
          <Checkbox
            label={t('settings.singleKeys')}
            description={t('settings.singleKeysHint')}
            checked={singleKeyShortcuts}
            onChange={(event) => save({ singleKeyShortcuts: event.currentTarget.checked })}
          />
        </Section>
      </ViewBody>
    </>
  );
}

interface ChoiceProps<Option> {
  label: string;
  options: Option[];
  nameOf(option: Option): string;
  value: Option;
  onChange(option: Option): void;
}

function Choice<Option extends string>({
  label,
  options,
  nameOf,
  value,
  onChange,
}: ChoiceProps<Option>): ReactNode {
  const id = useId();
  return (
    <div className={classes.choice}>
      <Text id={id}>{label}</Text>
      <SegmentedControl
        aria-labelledby={id}
        data={options.map((option) => ({ value: option, label: nameOf(option) }))}
        value={value}
        onChange={onChange}
      />
    </div>
  );
}
