import { isWhatIf } from '../../components/report/standing.ts';
import { apportion } from '../../components/election/apportion.ts';
import { checkElection } from '../../components/election/format/check.ts';
import type { Election } from '../../components/election/format/format.ts';
import type { Result } from '../../components/election/result.ts';
import type { Tally } from '../../components/election/format/tally.ts';
import { headline } from '../../components/report/headline.ts';
import { partyColors } from '../../components/report/party-colors.ts';
import { paintable } from './pictures/paintable.ts';
import { siteLocale, type SiteLocale } from '../../components/messages/site-locale.ts';

export interface SeatedParty {
  label: string;
  /** As `#rrggbb`. */
  color: string;
  seats: number;
}

/** An election with all that its pages and pictures say about it, in one language. */
export interface Solved {
  election: Election;
  tally: Tally;
  result: Result;
  locale: SiteLocale;
  title: string;
  /** Who won. */
  headline: string;
  /** The kind of apportionment. */
  system: string;
  /** How the seats stand to the actual ones, where those are given: a what-if must never pass for the outcome. */
  standing?: 'asActual' | 'notActual';
  /** In display order. */
  seated: SeatedParty[];
}

function standingOf(tally: Tally, result: Result): Solved['standing'] {
  if (isWhatIf(tally, result)) return 'notActual';
  return tally.districts.every(({ actualSeats, counted }) => counted && actualSeats) ? 'asActual' : undefined;
}

/** The same election, as told in another language. */
export function inLanguage(solved: Omit<Solved, 'locale' | 'headline' | 'system'>, lang: string | undefined): Solved {
  const locale = siteLocale(lang);
  const system = locale.say(solved.tally.districts.length > 1 ? 'biproportional' : 'proportional');
  return { ...solved, locale, system, headline: headline(solved.tally, solved.result, locale.lang) };
}

export interface SolveOptions {
  lang?: string;
  /** The title of an election that has none. */
  untitled?: string;
}

export function solve(election: Election, { lang, untitled }: SolveOptions): Solved {
  const tally = checkElection(election);
  const result = apportion(tally);
  const colors = partyColors(tally.parties);
  const seated = tally.parties
    .map(({ name, label }, party) => ({
      label: label || name,
      color: paintable(colors[party]),
      seats: result.parties[party].seats,
    }))
    .filter(({ seats }) => seats);
  const title = tally.title?.trim() || untitled || siteLocale(lang).say('siteTitle');
  const standing = standingOf(tally, result);
  return inLanguage({ election, tally, result, title, seated, standing }, lang);
}

/** The headline with its context, for wherever it is shown apart from the report. */
export const descriptionOf = ({ system, headline, standing, locale }: Solved): string =>
  `${system}. ${headline}${standing === 'notActual' ? ` ${locale.say(standing)}.` : ''}`;
