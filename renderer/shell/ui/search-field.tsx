import { CloseButton, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';

const TYPING_PAUSE_MS = 150;

interface Props {
  label: string;
  value: string;
  /** Called when typing pauses. */
  onChange(value: string): void;
  width?: string;
}

/** The view's filter box, which `/` focuses and Esc clears. */
export function SearchField({ label, value, onChange, width }: Props): ReactNode {
  const { t } = useTranslation();
  const input = useRef<HTMLInputElement>(null);
  // What has been typed but not yet reported. Otherwise the field shows `value`, and so follows Back.
  const [typed, setTyped] = useState<string | null>(null);
  const report = useDebouncedCallback((text: string) => {
    onChange(text);
    setTyped(null);
  }, TYPING_PAUSE_MS);
  const text = typed ?? value;

  function type(next: string): void {
    setTyped(next);
    report(next);
  }

  function clear(): void {
    type('');
    report.flush();
    input.current?.focus();
  }

  return (
    <TextInput
      ref={input}
      role="searchbox"
      aria-label={label}
      placeholder={label}
      w={width}
      value={text}
      maxLength={200}
      spellCheck={false}
      autoComplete="off"
      data-search-field
      leftSection={<Search size="1.1em" aria-hidden />}
      rightSection={text && <CloseButton size="sm" aria-label={t('common.clear')} onClick={clear} />}
      onChange={(event) => type(event.currentTarget.value)}
      onKeyDown={(event) => {
        if (event.key === 'Enter') report.flush();
        if (event.key !== 'Escape' || !text) return;
        event.preventDefault();
        clear();
      }}
    />
  );
}
