import type { DefinitionPreview, ParameterValues, QueryTemplate } from '#shared/audience/definition.ts';
import { Emitter } from '#shared/emitter.ts';
import { messageOf } from '#shared/errors.ts';
import type { Shell } from '#shell/shell.ts';

const ROWS_SHOWN = 5000;

export interface RunRequest {
  definition: QueryTemplate;
  parameters: ParameterValues;
  scope: string | undefined;
  asOf: string | undefined;
}

export interface Answer {
  /** Tells two runs apart. */
  id: number;
  request: RunRequest;
  preview: DefinitionPreview;
  seconds: number;
}

interface RunState {
  isRunning: boolean;
  /** The earlier one stays while the next is on its way, and if that is cancelled. */
  answer?: Answer;
  failure?: string;
}

/** Runs one query at a time. Unlike a store it runs only when asked, since a query may be costly or random. */
export class Runner {
  readonly #changed = new Emitter();
  readonly #call: Shell['call'];
  #state: RunState = { isRunning: false };
  #running: AbortController | undefined;

  constructor(call: Shell['call']) {
    this.#call = call;
  }

  readonly subscribe = this.#changed.subscribe;
  readonly state = (): RunState => this.#state;

  async run(request: RunRequest): Promise<void> {
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    const started = performance.now();
    this.#show({ isRunning: true, answer: this.#state.answer });
    const outcome = await this.#call('definitions.preview', { ...request, top: ROWS_SHOWN }, { signal }).then(
      (preview) => ({
        answer: { id: started, request, preview, seconds: (performance.now() - started) / 1000 },
      }),
      (error) => ({ failure: messageOf(error) }),
    );
    if (!signal.aborted) this.#show({ isRunning: false, ...outcome });
  }

  cancel(): void {
    this.#running?.abort();
    if (this.#state.isRunning) this.#show({ isRunning: false, answer: this.#state.answer });
  }

  #show(state: RunState): void {
    this.#state = state;
    this.#changed.emit();
  }
}
