import type { ElectionFlags } from '../load-election.ts';
import type { SiteConfig } from './settings/config.ts';
import type { Failure } from './failure.ts';

/** The settings of `SiteConfig` given here override those in the configuration file. */
export interface BuildOptions extends SiteConfig {
  /** The folder to write the site to. */
  out: string;
  /** The configuration file. Default: `biprop.config.json` with the inputs, or else in the current folder. */
  config?: string;
  /** Writes each report as one self-contained `NAME/index.html`. */
  singleFile?: boolean;
  /** The command's rule and reader flags, in camel case. They override each election's own rules. */
  flags?: ElectionFlags;
  /** The most elections to build at once. Default: the number of cores, up to 3. */
  jobs?: number;
  /** Builds unchanged elections too, and accepts a count that has gone back. */
  force?: boolean;
  /** Called after each election that was built. */
  onProgress?: (progress: BuildProgress) => void;
}

export interface BuildProgress {
  file: string;
  /** What the reader made of the file; absent if the election failed. */
  understood?: string;
  done: number;
  /** The elections that have changed. */
  total: number;
}

export interface BuildReport {
  /** The path of the site's first page. */
  index: string;
  /** Elections, by their folders in the site. */
  built: string[];
  unchanged: string[];
  removed: string[];
  /** Each of these keeps its last good pages. */
  failures: (Failure & { file: string })[];
  /** Also those of unchanged elections: a tie stays a tie. */
  warnings: { file?: string; message: string }[];
}
