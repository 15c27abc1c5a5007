import '@fontsource-variable/inter/wght.css';
import '@mantine/core/styles.layer.css';
import '@mantine/notifications/styles.layer.css';
import './tokens.css';
import './base.css';
import { type CSSVariablesResolver, colorsTuple, createTheme, MantineProvider } from '@mantine/core';
import type { ReactNode } from 'react';

const compact = { defaultProps: { size: 'xs' } };

const theme = createTheme({
  fontFamily: 'var(--sd-font)',
  fontFamilyMonospace: 'var(--sd-font-mono)',
  fontSizes: { xs: 'var(--sd-text-size-small)', sm: 'var(--sd-text-size)', md: 'var(--sd-text-size)' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.125rem' }, h2: { fontSize: '0.9375rem' }, h3: { fontSize: '0.875rem' } },
  },
  colors: { accent: colorsTuple('#0b6b7d'), danger: colorsTuple('#b3261e') },
  primaryColor: 'accent',
  defaultRadius: 'var(--sd-radius)',
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Button: { defaultProps: { size: 'xs', variant: 'default', fw: 500 } },
    Checkbox: compact,
    Radio: compact,
    SegmentedControl: { defaultProps: { size: 'xs', transitionDuration: 0, withItemsBorders: false } },
    NativeSelect: compact,
    Select: compact,
    Textarea: compact,
    TextInput: compact,
    Menu: {
      defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false, transitionProps: { duration: 0 } },
    },
    Popover: { defaultProps: { shadow: 'md', transitionProps: { duration: 0 } } },
    Tooltip: {
      defaultProps: {
        openDelay: 400,
        multiline: true,
        maw: '20rem',
        fz: 'xs',
        events: { hover: true, focus: true, touch: false },
      },
    },
  },
});

/** The component library takes its colours from our tokens, so there is one place to change them. */
const tokens = {
  '--mantine-color-body': 'var(--sd-surface)',
  '--mantine-color-text': 'var(--sd-text)',
  '--mantine-color-dimmed': 'var(--sd-text-muted)',
  '--mantine-color-placeholder': 'var(--sd-text-muted)',
  '--mantine-color-anchor': 'var(--sd-accent)',
  '--mantine-color-error': 'var(--sd-danger)',
  '--mantine-color-default': 'var(--sd-surface-raised)',
  '--mantine-color-default-hover': 'var(--sd-hover)',
  '--mantine-color-default-color': 'var(--sd-text)',
  '--mantine-color-default-border': 'color-mix(in srgb, var(--sd-border), var(--sd-border-control) 30%)',
  '--mantine-color-disabled': 'var(--sd-hover)',
  '--mantine-color-disabled-color': 'var(--sd-text-muted)',
  '--mantine-color-accent-filled': 'var(--sd-accent-fill)',
  '--mantine-color-accent-filled-hover': 'var(--sd-accent-fill-hover)',
  '--mantine-color-accent-light': 'var(--sd-accent-soft)',
  '--mantine-color-accent-light-hover': 'var(--sd-accent-soft)',
  '--mantine-color-accent-light-color': 'var(--sd-accent)',
  '--mantine-color-accent-text': 'var(--sd-accent)',
  '--mantine-color-danger-filled': 'var(--sd-danger-fill)',
  '--mantine-color-danger-text': 'var(--sd-danger)',
};

const darkGreys = {
  '--mantine-color-dark-4': 'var(--sd-border)',
  '--mantine-color-dark-5': 'var(--sd-hover)',
  '--mantine-color-dark-6': 'var(--sd-surface-raised)',
  '--mantine-color-dark-7': 'var(--sd-surface)',
  '--mantine-color-dark-8': 'var(--sd-surface-sunken)',
};

const resolveVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: tokens,
  dark: { ...tokens, ...darkGreys },
});

export function ThemeProvider({
  scheme,
  children,
}: {
  scheme: 'light' | 'dark';
  children: ReactNode;
}): ReactNode {
  return (
    <MantineProvider theme={theme} cssVariablesResolver={resolveVariables} forceColorScheme={scheme}>
      {children}
    </MantineProvider>
  );
}

export function currentScheme(): 'light' | 'dark' {
  return document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light';
}
