import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';
import { runTool } from './tools.ts';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** How to start a browser for the tests: an installed one, else the one from npm, else Playwright's download. */
export async function findBrowser(): Promise<LaunchOptions> {
  const installed = process.env.SITEDECK_BROWSER ?? installedBrowsers().find(existsSync);
  if (installed) return { executablePath: installed, args: QUIET };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  if (!existsSync(chromium.executablePath()))
    runTool('@playwright/test', 'playwright', ['install', 'chromium']);
  return { args: QUIET };
}

function installedBrowsers(): string[] {
  const { env, platform } = process;
  if (platform === 'darwin') {
    return ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  }
  const [folders, names] =
    platform === 'win32'
      ? [
          [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
          ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
        ]
      : // A snap cannot read the files that the tests make in /tmp.
        [
          env.PATH?.split(delimiter).filter((folder) => !folder.startsWith('/snap')) ?? [],
          ['google-chrome', 'microsoft-edge', 'chromium'],
        ];
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? join(folder, name) : [])));
}

/** The package brings fonts and libraries too, for a machine that has never had a browser. */
async function packagedChromium(): Promise<LaunchOptions> {
  const folder = resolve('node_modules/@sparticuz/chromium/unpacked');
  if (!existsSync(folder)) await unpackChromium(folder);

  const executablePath = join(folder, 'chromium');
  const env: NodeJS.ProcessEnv = { ...process.env };
  if (execFileSync('ldd', [executablePath], { encoding: 'utf8' }).includes('not found'))
    env.LD_LIBRARY_PATH = join(folder, 'al2023/lib');
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(folder, 'fonts');
  return { executablePath, env, args: [...QUIET, '--disable-gpu', '--font-render-hinting=none'] };
}

/** The package unpacks into the temporary folder, where a half-written or older copy would be trusted. */
async function unpackChromium(folder: string): Promise<void> {
  const staging = `${folder}-${process.pid}`;
  const { default: packaged, inflate } = await import('@sparticuz/chromium');
  const { TMPDIR } = process.env;
  mkdirSync(staging, { recursive: true });
  process.env.TMPDIR = staging;
  try {
    await packaged.executablePath();
    await inflate(resolve('node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
    renameSync(staging, folder);
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
    rmSync(staging, { recursive: true, force: true });
  }
}
