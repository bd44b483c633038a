// An election as a site shows it: its file, with the configuration, its front matter and the previous election.
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Election } from '../../components/election/format/format.ts';
import { isRefusal } from '../../components/election/problem.ts';
import type { Reading } from '../../components/readers/index.ts';
import { given, layered } from '../layered-rules.ts';
import {
  joinPrevious,
  layoutFlags,
  loadElection,
  loadPrevious,
  type ElectionFlags,
  type LoadOptions,
} from '../load-election.ts';
import { joinMap } from '../load-map.ts';
import { readMarkdown } from '../site/markdown/read-markdown.ts';
import { fileDigest } from './digest.ts';
import { commentaryOf } from './find-inputs.ts';
import { applySettings } from './settings/apply-settings.ts';
import { refuseStrayConfig, type SiteConfig } from './settings/config.ts';
import type { FrontMatter } from './settings/front-matter.ts';

/** Notes that the pages depend on a file. */
type Depend = (path: string) => string;

/** A path in front matter is relative to the election's file. */
const beside = (file: string, path: string): string => (resolve(path) === path ? path : join(dirname(file), path));

function optionsOf(file: string, config: SiteConfig, front: FrontMatter, depend: Depend): LoadOptions {
  const seatsFile = front.read?.seatsFile && depend(beside(file, front.read.seatsFile));
  const withLaw = ({ rules, law }: SiteConfig | FrontMatter) => ({ ...rules, ...given({ law }) });
  return {
    ...front.read,
    ...given({ seatsFile }),
    adjustRules: (own) => layered(withLaw(config), own, withLaw(front)),
  };
}

/** The previous election has the seats that its own page would show. */
async function previousIn(path: string, config: SiteConfig, layout: ElectionFlags, depend: Depend): Promise<Reading> {
  depend(path);
  // Also if there is none yet.
  depend(path.replace(/(\.[^./\\]*)?$/, '.md'));
  const { front } = await readMarkdown(commentaryOf(path), 'commentary');
  const reading = await loadPrevious(path, layout, optionsOf(path, config, front, depend));
  return { ...reading, election: applySettings(reading.election, config, front) };
}

/** `digests` takes those of the other files that were read, by their paths from the election's folder. */
export async function siteElection(
  file: string,
  config: SiteConfig,
  front: FrontMatter,
  flags: LoadOptions & { predecessor?: string },
  digests: Record<string, string>,
): Promise<Reading> {
  const depend: Depend = (path) => {
    digests[relative(dirname(file), path)] = fileDigest(path);
    return path;
  };
  const options = { ...flags, ...optionsOf(file, config, front, depend), previous: undefined, map: undefined };
  const named = front.previous === undefined ? flags.previous : front.previous && beside(file, front.previous);
  const readPrevious = (path: string): Promise<Reading> =>
    previousIn(path, config, layoutFlags(options, file, path), depend);
  const previousElection = async (): Promise<Election | undefined> => {
    const path = named ?? flags.predecessor;
    return path ? (await readPrevious(path)).election : undefined;
  };
  const own = await loadElection(file, { ...options, previousElection }).catch(async (error) => {
    if (/\.json$/i.test(file)) await refuseStrayConfig(file);
    throw error;
  });
  const hasPlaces = own.election.districts.some(({ position, outline }) => position ?? outline);
  const shared = flags.map ?? (hasPlaces ? undefined : config.map);
  const map = front.map === undefined ? shared : front.map && beside(file, front.map);
  const reading = map ? await joinMap(own, depend(map)) : own;
  const election = applySettings(reading.election, config, front);

  const hasOwn = election.districts.some(
    ({ previousVotes, previousSeats, areas }) => previousVotes ?? previousSeats ?? areas?.[0]?.previousVotes,
  );
  const path = named ?? (hasOwn ? undefined : flags.predecessor);
  if (!path) return { ...reading, election };
  const joined = await readPrevious(path)
    .then((previous) => joinPrevious(election, previous, path))
    .catch((error) => {
      // Nobody asked for the comparison, so a bad predecessor must not hold this election back.
      if (named || !isRefusal(error)) throw error;
      return { election, warnings: [`There are no gains and losses, because ${basename(path)} cannot be read.`] };
    });
  return { ...reading, election: joined.election, warnings: [...reading.warnings, ...joined.warnings] };
}
