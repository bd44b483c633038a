import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { BipropError } from '../election/problem.ts';
import type { Report } from '../report/report.ts';
import type { Edits } from '../views/shared/context.ts';
import { asBipropError } from '../views/shared/failure.ts';
import { solvePublished, solveScenario, type SolveSettings } from './solve.ts';

/** What the element has to show: the last good result, a reader's scenario on top of it, and what has gone wrong. */
export class ResultsController implements ReactiveController {
  published?: Report;
  scenario?: Report;
  /** Why the data has no result, or why it could not be reloaded. */
  error?: BipropError;
  editError?: BipropError;

  /** What `published` was solved from, or else the input that failed. */
  #input: unknown;
  #settings: SolveSettings = {};
  #reloadError?: BipropError;
  #edits?: Edits;
  #appliedEdits?: Edits;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  get shown(): Report | undefined {
    return this.scenario ?? this.published;
  }

  /** Starts again from other data, or from none. */
  replace(input: unknown, settings = this.#settings): void {
    this.#input = input;
    this.#reloadError = undefined;
    this.configure(settings);
  }

  /** Solves the same data under other settings. That makes it no newer, so a failed reload stays failed. */
  configure(settings: SolveSettings): void {
    this.#settings = settings;
    const earlier = this.published;
    this.#publish(undefined);
    this.error = this.#reloadError;
    try {
      if (this.#input !== undefined) this.#publish(solvePublished(this.#input, settings, earlier));
    } catch (error) {
      this.error = asBipropError(error);
    }
  }

  /** Takes reloaded data if it has a result that `admits` agrees to, and says whether it did. */
  reload(input: string, admits: (next: Report) => boolean): boolean {
    try {
      const next =
        this.published && input === this.#input
          ? this.published
          : solvePublished(input, this.#settings, this.published);
      if (!admits(next)) return false;
      if (next !== this.published) this.#publish(next);
      this.#input = input;
      this.error = this.#reloadError = undefined;
      return true;
    } catch (error) {
      if (this.published) this.fail(error);
      // Other settings may yet give it a result.
      else [this.#input, this.error, this.#reloadError] = [input, asBipropError(error), undefined];
      return false;
    }
  }

  /** Records a failed reload. The result stays. */
  fail(error: unknown): void {
    this.error = this.#reloadError = asBipropError(error);
  }

  /** The reader's edits, to be applied before the next drawing. */
  edit(edits?: Edits): void {
    this.#edits = edits;
  }

  /** Impossible edits leave the last scenario that had a result. */
  hostUpdate(): void {
    if (this.#edits === this.#appliedEdits || !this.published) return;
    this.#appliedEdits = this.#edits;
    this.editError = undefined;
    try {
      this.scenario = this.#edits && solveScenario(this.published, this.#edits);
    } catch (error) {
      this.editError = asBipropError(error);
    }
  }

  #publish(published?: Report): void {
    this.published = published;
    this.scenario = this.editError = this.#appliedEdits = undefined;
  }
}
