import { createInterface } from 'node:readline';
import { addAbortSignal, type Readable, Writable } from 'node:stream';
import { CodedError } from '#shared/errors.ts';
import type { Environment } from './cli.ts';

const MAX_PIPED_BYTES = 4096;

/** A new password: typed twice and unseen on a terminal, and otherwise the first line of stdin. */
export function readPassword(environment: Environment): Promise<string> {
  const input = environment.stdin();
  return input.isTTY
    ? askTwice(input, environment)
    : firstLine(addAbortSignal(environment.interrupted, input));
}

async function firstLine(input: Readable): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of input) {
    bytes = Buffer.concat([bytes, Buffer.from(chunk)]);
    if (bytes.includes('\n') || bytes.length > MAX_PIPED_BYTES) break;
  }
  // Windows PowerShell saves text as UTF-16. The decoder drops a byte order mark.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  const [line] = new TextDecoder(encoding).decode(bytes).split(/[\r\n]/);
  if (!line)
    throw new CodedError('invalid-input', 'No password came on stdin. Pipe one in, or use a terminal.');
  if (line.includes('\uFFFD'))
    throw new CodedError('invalid-input', 'The password on stdin is not in UTF-8.');
  return line;
}

async function askTwice(input: Readable, { stderr, interrupted }: Environment): Promise<string> {
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({
    input,
    output: unseen,
    terminal: true,
    historySize: 0,
    signal: interrupted,
  });
  const lines = terminal[Symbol.asyncIterator]();

  async function ask(prompt: string): Promise<string> {
    stderr.write(prompt);
    const { done, value } = await lines.next();
    stderr.write('\n');
    if (done) throw new CodedError('cancelled', 'Cancelled. Nothing was changed.');
    return value;
  }

  try {
    const password = await ask('New password: ');
    if (password !== (await ask('Once more: ')))
      throw new CodedError('invalid-input', 'The two passwords differ.');
    return password;
  } finally {
    terminal.close();
  }
}
