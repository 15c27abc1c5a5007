import { globSync, readFileSync } from 'node:fs';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';

const NOT_RUN = /^<!-- not run: (.+?) -->/;

function readPage(path) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(path, 'utf8')), (token) => {
    if (token.type !== 'space') tokens.push(token);
  });
  const ofType = (...types) => tokens.filter(({ type }) => types.includes(type));
  const slugger = new GithubSlugger();
  return {
    path,
    anchors: ofType('heading').map(({ text }) => slugger.slug(text.replace(/\]\(.*?\)/g, ''))),
    links: ofType('link', 'image').map(({ href }) => href),
    inlineCode: ofType('codespan').map(({ text }) => text),
    /** A comment such as `<!-- not run: it needs a display -->` above a block excuses it from being run. */
    blocks: ofType('code').map((token) => ({
      isShell: token.lang === 'sh',
      lines: token.text
        .replace(/\\\n\s*/g, '')
        .split('\n')
        .filter(Boolean),
      excuse: NOT_RUN.exec(tokens[tokens.indexOf(token) - 1]?.raw)?.[1],
    })),
  };
}

export const pages = globSync(['*.md', 'docs/**/*.md'])
  .map((path) => path.replaceAll('\\', '/'))
  .sort()
  .map(readPage);
