import { Button, Text, TextInput, Title } from '@mantine/core';
import { type FormEvent, type ReactNode, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import { MAX_NAME_LENGTH, PASSWORD_LENGTH } from '#shared/admin/users.ts';
import type { Session } from '../host/session.ts';
import { followStoredTheme } from '../theme/apply-theme.ts';
import { currentScheme, ThemeProvider } from '../theme/theme-provider.tsx';
import { Callout } from '../ui/status.tsx';
import { describeRefusal } from './refusal.ts';
import classes from './sign-in.module.css';

interface Props {
  session: Session;
  /** Someone has signed in who is not the user of the console behind this screen. */
  onOtherUser(): void;
}

export function SignInScreen({ session, onOtherUser }: Props): ReactNode {
  const { t, i18n } = useTranslation();
  const scheme = useSyncExternalStore(followStoredTheme, currentScheme);
  const [name, setName] = useState(session.user ?? '');
  const [password, setPassword] = useState('');
  const [failure, setFailure] = useState<string | null>(null);
  const [isChecking, setIsChecking] = useState(false);
  const passwordField = useRef<HTMLInputElement>(null);

  useEffect(() => {
    document.title = `${t('signIn.action')} – Sitedeck`;
    document.documentElement.lang = i18n.language;
  }, [t, i18n]);

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (isChecking) return;
    setIsChecking(true);
    setFailure(null);
    try {
      if (!(await session.signIn({ name, password }))) onOtherUser();
    } catch (error) {
      setFailure(describeRefusal(error));
      setIsChecking(false);
      setPassword('');
      passwordField.current?.focus();
    }
  }

  return (
    <ThemeProvider scheme={scheme}>
      <main className={classes.screen}>
        <form className={classes.card} onSubmit={submit}>
          <div className={classes.heading}>
            <img src="/icon.svg" alt="" />
            <Title order={1}>{t('signIn.title')}</Title>
          </div>
          {session.user !== undefined && !failure && <Callout>{t('signIn.ended')}</Callout>}
          {failure && <Callout tone="danger">{failure}</Callout>}
          <TextInput
            label={t('signIn.name')}
            name="username"
            autoComplete="username"
            autoCapitalize="none"
            spellCheck={false}
            autoFocus={session.user === undefined}
            required
            withAsterisk={false}
            maxLength={MAX_NAME_LENGTH}
            value={name}
            onChange={(event) => setName(event.currentTarget.value)}
          />
          <TextInput
            type="password"
            ref={passwordField}
            label={t('signIn.password')}
            name="password"
            autoComplete="current-password"
            autoFocus={session.user !== undefined}
            required
            withAsterisk={false}
            maxLength={PASSWORD_LENGTH.max}
            value={password}
            onChange={(event) => setPassword(event.currentTarget.value)}
          />
          <Button type="submit" variant="filled" size="sm" mt="0.25rem" loading={isChecking}>
            {t('signIn.action')}
          </Button>
          <Text size="xs" c="dimmed">
            {t('signIn.help')}
          </Text>
        </form>
      </main>
    </ThemeProvider>
  );
}
