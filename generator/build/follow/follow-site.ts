import { buildRound } from '../build-site.ts';
import { failureOf, type Failure } from '../failure.ts';
import type { BuildOptions, BuildReport } from '../options.ts';
import { Feeds, type FeedTiming } from './feeds.ts';
import { watchInputs } from './watch-inputs.ts';

export interface FollowOptions extends BuildOptions, FeedTiming {
  /** Called after each build with its report, or with what stopped it; not after a request that brought nothing new. */
  onBuild?: (outcome: BuildReport | Failure) => void;
}

export interface Follower {
  close(): Promise<void>;
}

const isNews = (outcome: BuildReport | Failure): boolean =>
  !('failures' in outcome) || [outcome.built, outcome.removed, outcome.failures].some(({ length }) => length);

/** `guardsFiles` is off for a preview, whose files are edited by hand and may well shrink. */
export async function keepBuilding(
  paths: readonly string[],
  options: FollowOptions,
  guardsFiles: boolean,
): Promise<Follower> {
  const feeds = new Feeds(options);
  let { force } = options;
  let hadNews = true;
  const stop = await watchInputs(paths, options, async (isPoll) => {
    const outcome = await buildRound(paths, { ...options, force }, { feeds, guardsFiles }).catch(failureOf);
    // The first quiet round after a failure is told too, since it says that all is well again.
    if (!isPoll || isNews(outcome) || hadNews) options.onBuild?.(outcome);
    hadNews = !('failures' in outcome) || outcome.failures.length > 0;
    force = false;
    return feeds.wait;
  });
  return { close: () => (feeds.stop(), stop()) };
}

/**
 * Builds a site, and again whenever a file changes or an address has news. Nothing that goes wrong ends it: the last
 * good pages stay. Resolves after the first build.
 */
export const followSite = (paths: string | readonly string[], options: FollowOptions): Promise<Follower> =>
  keepBuilding([paths].flat(), options, true);
