import { Button, Menu } from '@mantine/core';
import { t } from 'i18next';
import { ChevronDown, Languages } from 'lucide-react';
import { type ReactNode, useEffect, useMemo } from 'react';
import type { ContentData } from '#shared/content/model.ts';
import { Command } from '#shell/commands/command.ts';
import { CommandKeys } from '#shell/commands/command-registry.ts';
import { formatLanguage } from '#shell/i18n/format.ts';
import type { Shell } from '#shell/shell.ts';
import { useShell } from '#shell/shell-context.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import { CommandMenuItem } from '#shell/ui/command-menu.tsx';
import { openContent, selectionIn } from '../open-content.ts';

interface Props {
  language: string;
  selected: ContentData | undefined;
}

/** Switches the tree and the editor to another language, and tells how the open item stands in each. */
export function LanguagePicker({ language, selected }: Props): ReactNode {
  const shell = useShell();
  const languages = useQuery('sitedeck.content.language', {}).value?.items;
  const choices = useMemo(
    () => (languages ?? []).map(({ code }) => ({ code, command: languageCommand(shell, code) })),
    [shell, languages],
  );
  useEffect(
    () => shell.commands.register(CommandKeys.general, ...choices.map(({ command }) => command)),
    [shell, choices],
  );

  function describe(code: string): string {
    if (!selected?.language || selected.kind === 'system') return formatLanguage(code);
    const status = selected.languages.find((each) => each.language === code)?.status;
    return `${formatLanguage(code)} · ${status ? t(`content:status.${status}`) : t('content:language.untranslated')}`;
  }

  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          px="xs"
          maw="9rem"
          aria-label={t('content:language.picker', { language: formatLanguage(language) })}
          rightSection={<ChevronDown size="1em" aria-hidden />}
        >
          {formatLanguage(language)}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="70vh" style={{ overflowY: 'auto' }}>
        {choices.map(({ code, command }) => (
          <CommandMenuItem key={code} command={command} text={describe(code)} />
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function languageCommand(shell: Shell, language: string): Command {
  const selection = () => selectionIn(shell.context.currentContext);
  return new Command({
    id: `content.language.${language}`,
    label: () => t('content:language.show', { language: formatLanguage(language) }),
    icon: Languages,
    dependsOn: [shell.context],
    isActive: () => selection()?.language === language,
    execute() {
      const id = selection()?.contentId;
      if (id) openContent(shell, { id, language });
    },
  });
}
