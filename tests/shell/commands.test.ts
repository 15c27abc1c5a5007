import { describe, expect, test, vi } from 'vitest';
import { Emitter } from '#shared/emitter.ts';
import { Command } from '#shell/commands/command.ts';
import { CommandKeys, CommandRegistry } from '#shell/commands/command-registry.ts';
import { CommandProvider } from '#shell/commands/providers.ts';
import { describeShortcut, ShortcutMatcher, strokeOf } from '#shell/commands/shortcuts.ts';

const commandNamed = (id, more = {}) => new Command({ id, label: () => id, execute: vi.fn(), ...more });

function publishCommand(execute = vi.fn()) {
  return commandNamed('publish', {
    withoutModel: () => 'Open a page first',
    whyNot: (page) => (page.hasDraft ? null : 'Nothing to publish'),
    execute,
  });
}

describe('a command', () => {
  test('follows its model, and says why it cannot run', () => {
    const command = publishCommand();
    expect(command.state()).toMatchObject({ canExecute: false, reason: 'Open a page first' });
    command.setModel({ hasDraft: false });
    expect(command.state()).toMatchObject({ canExecute: false, reason: 'Nothing to publish' });
    command.setModel({ hasDraft: true });
    expect(command.state()).toMatchObject({ canExecute: true, reason: null });
  });

  test('runs only when it can', async () => {
    const execute = vi.fn();
    const command = publishCommand(execute);
    expect(await command.execute({ hasDraft: false })).toBe(false);
    expect(await command.execute({ hasDraft: true })).toBe(true);
    expect(execute.mock.calls).toEqual([[{ hasDraft: true }]]);
  });

  test('tells a watcher only when the watched property changes', () => {
    const command = publishCommand();
    const watcher = vi.fn();
    const stop = command.watch('canExecute', watcher);
    for (const hasDraft of [false, true, true, false]) command.setModel({ hasDraft });
    stop();
    command.setModel({ hasDraft: true });
    expect(watcher.mock.calls).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  test('follows what it depends on besides the model', () => {
    const rights = new Emitter();
    let isAllowed = true;
    const command = commandNamed('purge', { dependsOn: [rights], isAvailable: () => isAllowed });
    const watcher = vi.fn();
    command.watch('canExecute', watcher);
    isAllowed = false;
    rights.emit();
    expect(watcher).toHaveBeenCalledExactlyOnceWith(false, true);
  });

  test('ignores a second click while it runs, and recovers from a failure', async () => {
    const work = Promise.withResolvers();
    const command = commandNamed('slow', { execute: () => work.promise });
    const first = command.execute();
    expect(await command.execute()).toBe(false);
    work.reject(new Error('No disk'));
    await expect(first).rejects.toThrow('No disk');
    expect(command.state().canExecute).toBe(true);
  });
});

describe('the global command registry', () => {
  test('shows a provider that comes or goes later at once, and hands it the model', () => {
    const registry = new CommandRegistry();
    const menu = registry.consumer(CommandKeys.publishMenu);
    const changes = [];
    menu.onCommandsChanged((change) => changes.push(change));
    menu.setModel({ hasDraft: true });

    const command = publishCommand();
    const remove = registry.register('epi.cms.publishmenu', command);
    expect(command.state().canExecute).toBe(true);
    expect(registry.consumer('epi.cms.globalToolbar').commands()).toEqual([]);
    remove();

    expect(changes).toEqual([
      { added: [command], removed: [] },
      { added: [], removed: [command] },
    ]);
    expect(command.model).toBeUndefined();
    expect(registry.everything.commands()).toEqual([]);
  });

  test("follows a provider's own changes, under a key that nobody had asked for yet", () => {
    const registry = new CommandRegistry();
    const provider = new CommandProvider(commandNamed('first'));
    registry.registerProvider('acme.widget', provider);
    const ids = () =>
      registry
        .consumer('acme.widget')
        .commands()
        .map(({ id }) => id);
    const remove = provider.add(commandNamed('second'));
    expect(ids()).toEqual(['first', 'second']);
    remove();
    expect(ids()).toEqual(['first']);
  });

  test('lets one command stand under two keys, but not two commands under one id', () => {
    const registry = new CommandRegistry();
    const command = commandNamed('open');
    const removeFromMenu = registry.register('menu', command);
    registry.register('toolbar', command);
    expect(registry.everything.commands()).toHaveLength(1);
    removeFromMenu();
    expect(registry.find('open')).toBe(command);
    expect(() => registry.register('menu', commandNamed('open'))).toThrow('"open"');
  });
});

describe('shortcuts', () => {
  test.each([
    [{ key: 'k', ctrlKey: true }, false, 'mod+k'],
    [{ key: 'k', metaKey: true }, true, 'mod+k'],
    [{ key: 'k', ctrlKey: true }, true, 'other+k'],
    [{ key: 'Z', ctrlKey: true, shiftKey: true }, false, 'mod+shift+z'],
    [{ key: '/', shiftKey: true }, false, '/'],
    [{ key: 'F6', shiftKey: true }, false, 'shift+f6'],
  ])('%o (Mac: %s) is %s', (press, mac, stroke) => {
    expect(strokeOf(press, mac)).toBe(stroke);
  });

  test('are written as each platform writes them', () => {
    expect(describeShortcut('mod+shift+z', false)).toEqual(['Ctrl+Shift+Z']);
    expect(describeShortcut('mod+shift+z', true)).toEqual(['⌘⇧Z']);
    expect(describeShortcut('g c', false)).toEqual(['G', 'C']);
  });

  test('a sequence counts only when its keys follow closely', () => {
    const commands = [
      commandNamed('content', { shortcut: 'g c' }),
      commandNamed('create', { shortcut: 'c' }),
    ];
    const matcher = new ShortcutMatcher();
    const presses = [
      ['g', 0],
      ['c', 100],
      ['g', 200],
      ['c', 9000],
    ];
    expect(presses.map(([key, time]) => matcher.match(commands, key, time)?.id)).toEqual([
      undefined,
      'content',
      undefined,
      'create',
    ]);
  });
});
