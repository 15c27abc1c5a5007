import { once } from 'node:events';
import { resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { ensureSample } from '#core/root/sample.ts';
import { LOOPBACK, readOrigin, USUAL_PORT } from '#shared/admin/api.ts';
import { CodedError, isCoded } from '#shared/errors.ts';
import { readCertificate } from '../../http/certificate.ts';
import { isInTheClear } from '../../http/front.ts';
import type { RunningServer } from '../../http/server.ts';
import { defaultWorkspaceFolder, sampleWorkspaceFolder } from '../../user-folders.ts';
import { type Cli, examples, integerBetween, notBlank } from '../cli.ts';
import { openDesktopWindow } from '../desktop-window.ts';

const SAMPLE_HELP = 'use the fictional sample workspace';

interface ServeOptions {
  sample?: boolean;
  port?: number;
  host: string;
  tlsCert?: string;
  tlsKey?: string;
  proxyUrl?: string;
}

export function addConsoleCommands(cli: Cli): void {
  cli.program
    .command('open', { isDefault: true })
    .description('open the console: in its own window if possible, otherwise in a browser')
    .option('--sample', SAMPLE_HELP)
    .allowExcessArguments()
    .addHelpText('after', examples('open --sample', 'open -w ./my-site'))
    .action(async ({ sample }: { sample?: boolean }) => {
      // As the default command, this one also receives mistyped command names.
      const [stray] = cli.program.args.filter((arg) => arg !== 'open' && !arg.startsWith('-'));
      if (stray) cli.program.error(`unknown command '${stray}'. "sitedeck --help" lists the commands.`);

      const folder = await prepareWorkspace(cli, sample);
      const whyNot = await openDesktopWindow(folder, cli);
      if (whyNot === null || cli.environment.interrupted.aborted) return;
      cli.output.note(`No desktop window: ${whyNot}. Serving the console for a browser instead.`);
      await serve(cli, folder, { host: LOOPBACK });
    });

  cli.program
    .command('serve')
    .description('serve the console and its APIs over HTTP')
    .option(
      '--port <n>',
      `the port; 0 picks a free one (default: ${USUAL_PORT} if it is free)`,
      integerBetween(0, 65_535),
    )
    .option('--host <host>', 'the address to listen on', notBlank, LOOPBACK)
    .option('--tls-cert <file>', 'serve HTTPS with this certificate and its chain, in PEM', notBlank)
    .option('--tls-key <file>', "the certificate's private key, in PEM", notBlank)
    .option('--proxy-url <url>', 'the address at which a proxy in front of this server is reached', origin)
    .option('--sample', SAMPLE_HELP)
    .addHelpText(
      'after',
      `\nSITEDECK_API_KEY, if set, is an API key with all rights for this run.\n${examples('serve --port 8080', 'serve --host 0.0.0.0 --tls-cert cert.pem --tls-key key.pem', 'serve --proxy-url https://sitedeck.fjallvind.example')}`,
    )
    .action(async (options: ServeOptions) => {
      if (!options.tlsCert !== !options.tlsKey) cli.program.error('--tls-cert and --tls-key go together.');
      await serve(cli, await prepareWorkspace(cli, options.sample), options);
    });
}

function origin(text: string): string {
  const read = readOrigin(text);
  if (!read)
    throw new InvalidArgumentError('Give an address with no path, such as https://sitedeck.example.com.');
  return read;
}

async function prepareWorkspace(cli: Cli, sample = false): Promise<string> {
  if (cli.options.dryRun)
    cli.program.error('--dry-run does not apply to the console, where changes are real.');
  const folder = resolve(
    cli.options.workspace ?? (sample ? sampleWorkspaceFolder() : defaultWorkspaceFolder()),
  );
  if (sample) await ensureSample(folder, cli.clock, () => cli.output.note('Making the sample workspace…'));
  return folder;
}

function serve(cli: Cli, folder: string, options: ServeOptions): Promise<void> {
  const { host, port, tlsCert, tlsKey, proxyUrl } = options;
  const tls = tlsCert && tlsKey ? readCertificate(tlsCert, tlsKey) : undefined;
  const { variables, interrupted } = cli.environment;
  return cli.withWorkspace(folder, async ({ core, output }) => {
    // Loaded only here, which makes every other command start sooner.
    const { startServer } = await import('../../http/server.ts');
    const listen = (port: number): Promise<RunningServer> =>
      startServer(core, {
        host,
        port,
        tls,
        proxyUrl,
        apiKey: variables.SITEDECK_API_KEY,
        token: variables.SITEDECK_CONSOLE_TOKEN,
      });
    const server = await listen(port ?? USUAL_PORT).catch((error: unknown) => {
      if (!isCoded(error, 'busy')) throw error;
      if (port === undefined) return listen(0);
      throw new CodedError('busy', `${error.message} Choose another with --port.`);
    });

    if (isInTheClear({ host, tls, proxyUrl })) {
      output.warn(
        'other machines can reach this server, and its traffic, passwords and keys are not encrypted. Give it a TLS certificate with --tls-cert and --tls-key.',
      );
    }
    const { url, consoleUrl } = server;
    output.result(
      { url, consoleUrl },
      () => `Sitedeck is running. Open this address, and press Ctrl+C here to stop:\n${consoleUrl}`,
    );

    if (!interrupted.aborted) await once(interrupted, 'abort');
    await server.close();
  });
}
