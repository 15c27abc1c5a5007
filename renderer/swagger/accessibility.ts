import type { AriaAttributes, ComponentType, createElement, ReactNode } from 'react';

/** Swagger UI brings a React of its own, and hands it to its plug-ins. */
interface System {
  React: { createElement: typeof createElement };
}

/** Mends a link inside each operation's button, and a text box without a name. */
export function accessibility({ React }: System): object {
  return {
    components: {
      DeepLink: ({ text }: { text: ReactNode }) => React.createElement('span', null, text),
    },
    wrapComponents: {
      TextArea: (Original: ComponentType<AriaAttributes>) => (props: object) =>
        React.createElement(Original, { 'aria-label': 'Request body', ...props }),
    },
  };
}
