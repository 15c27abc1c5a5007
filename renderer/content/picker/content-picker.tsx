import { CloseButton, Combobox, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ContentKind, ContentNode } from '#shared/content/model.ts';
import { useQuery } from '#shell/stores/hooks.ts';
import type texts from '../../../resources/locales/en/picker.json';
import { NodeIcon, nameOf } from '../labels.tsx';
import { PickerOptions, useCandidates } from './picker-options.tsx';

declare module '#shell/i18n/namespaces.ts' {
  interface Namespaces {
    picker: typeof texts;
  }
}

const TYPING_PAUSE_MS = 150;

interface Props {
  label?: ReactNode;
  'aria-label'?: string;
  description?: ReactNode;
  error?: ReactNode;
  placeholder?: string;
  required?: boolean;
  size?: 'xs' | 'sm';
  'data-autofocus'?: boolean;
  /** The chosen item's GUID. */
  value: string | null;
  /** Null when the choice is cleared. */
  onChange(node: ContentNode | null): void;
  /** What can be chosen. Default: pages, blocks and media. `system` offers the root too. */
  kinds?: readonly ContentKind[];
  /** Names are shown in this language. */
  language?: string;
}

/** Chooses an item: type to search, or walk the tree with the arrow keys. */
export function ContentPicker({ value, onChange, kinds, language, placeholder, ...field }: Props): ReactNode {
  const { t } = useTranslation('picker');
  const [typed, setTyped] = useState<string | null>(null);
  const [path, setPath] = useState<ContentNode[]>([]);
  const [text] = useDebouncedValue(typed?.trim() ?? '', TYPING_PAUSE_MS);
  const combobox = useCombobox({ onDropdownClose: () => setTyped(null) });
  // What was on offer before the last keys must not be chosen by a quick Enter.
  const isOpen = combobox.dropdownOpened && text === (typed?.trim() ?? '');
  const candidates = useCandidates({ isOpen, text, path, kinds, language });
  const found = useQuery('epi.cms.content.light', value ? { language, guids: [value] } : null).value;
  const chosen = found?.items[0];

  function walk(to: ContentNode[]): void {
    setPath(to);
    combobox.resetSelectedOption();
  }

  function submit(index: string): void {
    const node = candidates.nodes[Number(index)];
    if (!node) walk(path.slice(0, -1));
    else if (!candidates.canChoose(node)) walk([...path, node]);
    else {
      combobox.closeDropdown();
      onChange(node);
    }
  }

  function walkByKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (!combobox.dropdownOpened || typed) return;
    const active = document.getElementById(event.currentTarget.getAttribute('aria-activedescendant') ?? '');
    const node = candidates.nodes[Number(active?.dataset.index)];
    if (event.key === 'ArrowRight' && node?.childCount) walk([...path, node]);
    if (event.key === 'ArrowLeft') walk(path.slice(0, -1));
  }

  return (
    <Combobox store={combobox} onOptionSubmit={submit} size="xs" keepMounted={false}>
      <Combobox.Target withExpandedAttribute>
        <TextInput
          {...field}
          value={typed ?? (chosen ? nameOf(chosen) : found ? t('missing') : '')}
          placeholder={placeholder ?? t('placeholder')}
          maxLength={200}
          spellCheck={false}
          leftSection={chosen && typed === null && <NodeIcon node={chosen} />}
          rightSection={
            value && <CloseButton size="sm" aria-label={t('clear')} onClick={() => onChange(null)} />
          }
          onFocus={({ currentTarget }) => currentTarget.select()}
          onClick={() => combobox.openDropdown()}
          onBlur={() => combobox.closeDropdown()}
          onKeyDown={walkByKey}
          onChange={({ currentTarget }) => {
            setTyped(currentTarget.value);
            combobox.openDropdown();
            combobox.resetSelectedOption();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown onMouseDown={(event) => event.preventDefault()}>
        <PickerOptions
          candidates={candidates}
          parent={text ? undefined : path.at(-1)}
          onEnter={text ? null : (node) => walk([...path, node])}
        />
      </Combobox.Dropdown>
    </Combobox>
  );
}
