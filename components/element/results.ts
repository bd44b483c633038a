import type { BipropError } from '../election/problem.ts';
import type { Edits } from '../views/shared/context.ts';
import { asBipropError } from '../views/shared/failure.ts';
import type { Report } from '../report/report.ts';
import { solvePublished, solveScenario, type Published } from './solve.ts';

/** What the element has to show: the last good result, a reader's scenario on top of it, and what has gone wrong since. */
export class Results {
  published?: Published;
  scenario?: Report;
  /** Why the data has no result, or why it could not be reloaded. */
  error?: BipropError;
  editError?: BipropError;
  /** Whether a reload has failed or is overdue. */
  stale?: boolean;
  /** When a reload last confirmed the result. */
  loadedAt?: Date;
  /** What `published` was solved from, or else the input that failed. */
  input: unknown;
  #edits?: Edits;

  get shown(): Report | undefined {
    return this.scenario ?? this.published;
  }

  /** Takes newer data if it is good, and says whether it was. Otherwise the result stays. */
  reload(input: unknown, method?: string | null): boolean {
    try {
      if (!this.published || input !== this.input) {
        const next = solvePublished(input, method);
        // A cache can answer a later request with an earlier count.
        if (Date.parse(next.election.updated!) < Date.parse(this.published?.election.updated as string)) {
          this.stale = true;
          return false;
        }
        this.published = next;
        this.scenario = this.editError = this.#edits = undefined;
      }
      this.input = input;
      this.error = undefined;
      this.stale = false;
      this.loadedAt = new Date();
      return true;
    } catch (error) {
      if (!this.published) this.input = input;
      this.fail(error);
      return false;
    }
  }

  fail(error: unknown): void {
    this.error = asBipropError(error);
    this.stale = true;
  }

  /** Applies a reader's edits. Impossible ones leave the last scenario that had a result. */
  edit(edits?: Edits): void {
    if (edits === this.#edits || !this.published) return;
    this.#edits = edits;
    this.editError = undefined;
    try {
      this.scenario = edits && solveScenario(this.published, edits);
    } catch (error) {
      this.editError = asBipropError(error);
    }
  }
}
