import { type Dispose, Emitter } from '#shared/emitter.ts';
import { Registry } from '../registry.ts';

/** Another library's way of passing messages, joined to the bus. */
export interface Toolkit {
  name: string;
  /** Starts handing the toolkit's own messages to `forward`. */
  tap(forward: (topic: string, args: unknown[]) => void): Dispose;
  /** Publishes a message from elsewhere inside the toolkit. */
  deliver(topic: string, args: unknown[]): void;
  /** Whether one of the toolkit's messages is passed on to the others. Default: all are. */
  filter?(topic: string, args: unknown[]): boolean;
}

/** One bus for the whole console. Topics look like paths: `/epi/shell/context/changed`. */
export class MessageBus {
  readonly #topics = new Map<string, Emitter<unknown[]>>();
  readonly #toolkits = new Registry<Toolkit>(({ name }) => name);
  readonly #deliveries: { topic: string; args: unknown[] }[] = [];

  /** Messages can come from any toolkit, so a listener has to check what it is given. */
  subscribe(topic: string, listener: (...args: unknown[]) => void): Dispose {
    const emitter = this.#topics.get(topic) ?? new Emitter<unknown[]>();
    this.#topics.set(topic, emitter);
    return emitter.subscribe(listener);
  }

  publish(topic: string, ...args: unknown[]): void {
    this.#spread(topic, args, null);
  }

  join(toolkit: Toolkit): Dispose {
    const leave = this.#toolkits.add(toolkit);
    const untap = toolkit.tap((topic, args) => {
      if (!this.#isEcho(topic, args) && (toolkit.filter?.(topic, args) ?? true))
        this.#spread(topic, args, toolkit);
    });
    return () => {
      untap();
      leave();
    };
  }

  #spread(topic: string, args: unknown[], source: Toolkit | null): void {
    this.#topics.get(topic)?.emit(...args);
    this.#deliveries.push({ topic, args });
    for (const toolkit of this.#toolkits.all()) {
      try {
        if (toolkit !== source) toolkit.deliver(topic, args);
      } catch (error) {
        console.error(error);
      }
    }
    this.#deliveries.pop();
  }

  /** A tap hears our own deliveries too. A different message sent in answer to one is no echo. */
  #isEcho(topic: string, args: unknown[]): boolean {
    return this.#deliveries.some(
      (sent) =>
        sent.topic === topic &&
        sent.args.length === args.length &&
        sent.args.every((arg, index) => Object.is(arg, args[index])),
    );
  }
}
