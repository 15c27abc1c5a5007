import { expect, test, vi } from 'vitest';
import { domToolkit } from '#shell/topics/dom-toolkit.ts';
import { MessageBus } from '#shell/topics/message-bus.ts';

/** A toolkit whose tap hears everything published in it, the bus's deliveries included. */
function echoingToolkit(name, filter) {
  const heard = [];
  let forward = null;
  const trigger = (topic, args) => {
    heard.push([topic, ...args]);
    forward?.(topic, [...args]);
  };
  const tap = (listener) => {
    forward = listener;
    return () => {
      forward = null;
    };
  };
  return { name, filter, heard, trigger, tap, deliver: trigger };
}

test('a message reaches the bus and every toolkit exactly once, wherever it starts', () => {
  const bus = new MessageBus();
  const [first, second] = [echoingToolkit('first'), echoingToolkit('second')];
  const listener = vi.fn();
  bus.join(first);
  bus.join(second);
  bus.subscribe('/a', listener);

  bus.publish('/a', 1);
  first.trigger('/a', [2]);
  first.trigger('/a', [2]);

  expect(listener.mock.calls).toEqual([[1], [2], [2]]);
  for (const { heard } of [first, second])
    expect(heard).toEqual([
      ['/a', 1],
      ['/a', 2],
      ['/a', 2],
    ]);
});

test("a filter keeps a toolkit's chatter to itself, and so does leaving", () => {
  const bus = new MessageBus();
  const toolkit = echoingToolkit('chatty', (_topic, [isPublic]) => isPublic);
  const listener = vi.fn();
  const leave = bus.join(toolkit);
  bus.subscribe('/a', listener);
  toolkit.trigger('/a', [false]);
  toolkit.trigger('/a', [true]);
  leave();
  toolkit.trigger('/a', [true]);
  expect(listener.mock.calls).toEqual([[true]]);
});

test('DOM events named like topics cross both ways, and an answer to one is no echo', () => {
  const bus = new MessageBus();
  const target = new EventTarget();
  const heard = [];
  bus.join(domToolkit(target));
  for (const topic of ['/question', '/answer', 'click'])
    bus.subscribe(topic, (...args) => heard.push([topic, ...args]));
  target.addEventListener('/question', ({ detail: [number] }) =>
    target.dispatchEvent(new CustomEvent('/answer', { detail: number * 2 })),
  );

  bus.publish('/question', 21);
  target.dispatchEvent(new CustomEvent('click'));

  expect(heard).toEqual([
    ['/question', 21],
    ['/answer', 42],
  ]);
});
