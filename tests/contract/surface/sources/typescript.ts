import { readFileSync } from 'node:fs';
import { parseSync } from 'vite';

/** The declarations of a file, exported or not, and those inside its namespaces. */
export function declarationsIn(path) {
  const within = ({ body }) =>
    body
      .map((statement) => statement.declaration ?? statement)
      .flatMap((node) => (node.type === 'TSModuleDeclaration' ? within(node.body) : [node]));
  return within(parseSync(path, readFileSync(path, 'utf8')).program);
}
