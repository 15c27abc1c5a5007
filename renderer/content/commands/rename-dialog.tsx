import { TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_NAME_LENGTH } from '#shared/content/editing.ts';
import type { ContentData } from '#shared/content/model.ts';
import { useShell } from '#shell/shell-context.ts';
import { Dialog } from '#shell/ui/dialog.tsx';

export function RenameDialog({ content, onClose }: { content: ContentData; onClose(): void }): ReactNode {
  const { t } = useTranslation('content');
  const store = useShell().stores.get('epi.cms.contentdata');
  const [name, setName] = useState(content.name);
  const run = (): Promise<void> =>
    store.put({ key: content.key, etag: content.etag, name }).then(() => onClose());
  return (
    <Dialog
      title={t('rename.title', { name: content.name })}
      onClose={onClose}
      action={{ label: t('rename.action'), run, disabled: !name.trim() }}
    >
      <TextInput
        label={t('editor.name')}
        description={content.status && t('rename.hint')}
        value={name}
        lang={content.language ?? undefined}
        maxLength={MAX_NAME_LENGTH}
        data-autofocus
        onFocus={({ currentTarget }) => currentTarget.select()}
        onChange={({ currentTarget }) => setName(currentTarget.value)}
      />
    </Dialog>
  );
}
