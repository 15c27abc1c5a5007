import type { Toolkit } from './message-bus.ts';

/** Joins custom events that are dispatched on the target and named like a topic. `detail` holds the arguments. */
export function domToolkit(target: EventTarget): Toolkit {
  return {
    name: 'dom',
    // The DOM cannot listen for events of every name, so the dispatching method is wrapped.
    tap(forward) {
      const dispatch = target.dispatchEvent;
      target.dispatchEvent = (event) => {
        const result = dispatch.call(target, event);
        if (event instanceof CustomEvent) forward(event.type, argumentsIn(event.detail));
        return result;
      };
      return () => {
        target.dispatchEvent = dispatch;
      };
    },
    deliver: (topic, args) => void target.dispatchEvent(new CustomEvent(topic, { detail: args })),
    filter: (topic) => topic.startsWith('/'),
  };
}

function argumentsIn(detail: unknown): unknown[] {
  if (Array.isArray(detail)) return detail;
  return detail === null ? [] : [detail];
}
