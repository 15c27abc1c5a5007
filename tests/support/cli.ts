import { runCli } from '../../electron/hosts/cli/run.ts';
import { tempFolder } from './folders.ts';

/** A `sitedeck` command bound to one workspace, run in this process. */
export function cliFor(workspace = tempFolder()) {
  return async (...args) => {
    let stdout = '';
    let stderr = '';
    const status = await runCli([...args, '-w', workspace], {
      stdout: { write: (text) => (stdout += text) },
      stderr: { write: (text) => (stderr += text) },
      variables: {},
      interrupted: new AbortController().signal,
    });
    return { status, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : undefined };
  };
}
