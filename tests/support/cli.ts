import { Readable } from 'node:stream';
import { runCli } from '../../electron/hosts/cli/run.ts';
import { tempFolder } from './folders.ts';

/** A `sitedeck` command bound to one workspace, run in this process. */
export function cliFor(workspace = tempFolder(), { stdin = '' } = {}) {
  return async (...args) => {
    let stdout = '';
    let stderr = '';
    const status = await runCli([...args, '-w', workspace], {
      stdin: () => Readable.from([Buffer.from(stdin)]),
      stdout: { write: (text) => (stdout += text) },
      stderr: { write: (text) => (stderr += text) },
      variables: {},
      interrupted: new AbortController().signal,
    });
    return { status, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : undefined };
  };
}
