import type { BipropError } from '../election/problem.ts';
import type { List, Result } from '../election/result.ts';
import { placeOf, seatsAt, votesAt, type Report } from '../report/report.ts';
import type { BipropEventMap } from './events.ts';

/** Fires the element's events: each result and each error once. */
export class Announcer {
  readonly #host: Element;
  #result: Result | null = null;
  #error: BipropError | null = null;

  constructor(host: Element) {
    this.#host = host;
  }

  outcome(result: Result | null, error: BipropError | null): void {
    const [isNewResult, isNewError] = [result !== this.#result, error !== this.#error];
    [this.#result, this.#error] = [result, error];
    if (result && isNewResult) this.#fire('biprop-result', result);
    if (error && isNewError) this.#fire('biprop-error', error);
  }

  selection(report?: Report, list?: List): void {
    const place = report && placeOf(report, list);
    const detail = place && { ...list!, votes: votesAt(report, place), seats: seatsAt(report, place) };
    this.#fire('biprop-select', detail ?? null);
  }

  district(district: string): void {
    this.#fire('biprop-district', { district });
  }

  #fire<T extends keyof BipropEventMap>(type: T, detail: BipropEventMap[T]['detail']): void {
    this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
