import type shell from '../../../resources/locales/en/shell.json';

/** Each module adds its English file here, which makes a mistyped key a compile error. */
export interface Namespaces {
  shell: typeof shell;
}

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'shell';
    resources: Namespaces;
  }
}
