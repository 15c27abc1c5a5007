import { ImageIcon } from 'lucide-react';
import { createElement, Fragment, type ReactNode, useMemo } from 'react';
import { parseGuid, permanentLinkTarget } from '#shared/content/values.ts';
import { Reference } from './link-targets.tsx';
import classes from './values.module.css';

const KEPT =
  /^(p|div|ul|ol|li|blockquote|pre|code|strong|b|em|i|u|s|sub|sup|table|thead|tbody|tfoot|tr|td|th)$/;
const DROPPED = /^(script|style|template|noscript|svg|math|colgroup)$/;

/**
 * Shows imported HTML by rebuilding its plain structure. No attribute is carried over,
 * so nothing in it can run, load or restyle anything.
 */
export function RichText({ html }: { html: string }): ReactNode {
  const rebuilt = useMemo(() => childrenOf(parse(html)), [html]);
  return <div className={classes.richText}>{rebuilt}</div>;
}

/** What a template holds is inert. */
function parse(html: string): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = html;
  return template.content;
}

function childrenOf(parent: ParentNode): ReactNode {
  const isTableFrame = /^(table|thead|tbody|tfoot|tr)$/i.test(parent.nodeName);
  return createElement(
    Fragment,
    null,
    ...[...(isTableFrame ? parent.children : parent.childNodes)].map(rebuild),
  );
}

function rebuild(node: Node): ReactNode {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || DROPPED.test(node.localName)) return null;
  const name = node.localName;
  const embedded = parseGuid(node.getAttribute('data-contentguid'));
  if (embedded && node.children.length === 0)
    return (
      <div>
        <Reference guid={embedded} />
      </div>
    );
  if (name === 'br' || name === 'hr') return createElement(name);
  if (name === 'a') return <Address address={node.getAttribute('href') ?? ''}>{childrenOf(node)}</Address>;
  if (node.hasAttribute('src')) return <Embed element={node} />;
  // The page's headings are not the console's, and stay out of its outline.
  if (/^h[1-6]$/.test(name)) return <div className={classes.heading}>{childrenOf(node)}</div>;
  return KEPT.test(name) ? createElement(name, null, childrenOf(node)) : childrenOf(node);
}

/** A permanent link leads to its content. Any other address is shown, not followed. */
export function Address({ address, children }: { address: string; children?: ReactNode }): ReactNode {
  const guid = permanentLinkTarget(address);
  if (guid) return <Reference guid={guid}>{children}</Reference>;
  return (
    <span className={classes.outsideLink} title={address}>
      {children ?? address}
    </span>
  );
}

function Embed({ element }: { element: Element }): ReactNode {
  const source = element.getAttribute('src') ?? '';
  const guid = permanentLinkTarget(source);
  if (guid && !element.closest('a')) return <Reference guid={guid} />;
  return (
    <span className={classes.reference}>
      <ImageIcon size="1.1em" aria-hidden />
      {element.getAttribute('alt') || source.slice(0, 120)}
    </span>
  );
}
