import type { Election } from '../../components/election/format/format.ts';
import type { Tally } from '../../components/election/format/tally.ts';
import type { Result } from '../../components/election/result.ts';
import { siteLocale, type SiteLocale } from '../../components/messages/site-locale.ts';
import { caveatsOf, type Caveat } from '../../components/report/caveats.ts';
import { headlineOf } from '../../components/report/headline.ts';
import { reportOn, type ReportOptions } from '../../components/report/report-on.ts';
import type { Report } from '../../components/report/report.ts';
import { paintable } from '../../components/writers/pictures/paintable.ts';

export interface SeatedParty {
  label: string;
  /** As `#rrggbb`. */
  color: string;
  seats: number;
}

/** An election with all that its pages and pictures say about it, in one language. */
export interface Solved {
  /** As it was given. */
  election: Election;
  report: Report;
  /** Those of the report: estimates, while the count is incomplete. */
  tally: Tally;
  result: Result;
  locale: SiteLocale;
  title: string;
  /** Who won. */
  headline: string;
  caveats: Caveat[];
  /** The kind of apportionment. */
  system: string;
  /** In display order. */
  seated: SeatedParty[];
}

/** The same election, as told in another language. */
export function inLanguage(
  solved: Omit<Solved, 'locale' | 'headline' | 'caveats' | 'system'>,
  lang: string | undefined,
): Solved {
  const { report } = solved;
  const locale = siteLocale(lang);
  const system = locale.say(solved.tally.districts.length > 1 ? 'biproportional' : 'proportional');
  return { ...solved, locale, system, headline: headlineOf(report, locale), caveats: caveatsOf(report, locale) };
}

export interface SolveOptions extends ReportOptions {
  lang?: string;
  /** The title of an election that has none. */
  untitled?: string;
}

export function solve(election: Election, { lang, untitled, against, projection }: SolveOptions): Solved {
  const report = reportOn(election, { against, projection });
  const { election: tally, result, labels, colors } = report;
  const seated = report.seated.map((party) => ({
    label: labels[party],
    color: paintable(colors[party]),
    seats: result.parties[party].seats,
  }));
  const title = tally.title?.trim() || untitled || siteLocale(lang).say('siteTitle');
  return inLanguage({ election, report, tally, result, title, seated }, lang);
}

/** The headline with its context, for wherever it is shown apart from the report. */
export function descriptionOf({ system, headline, caveats }: Solved): string {
  const unsaid = caveats.map(({ label }) => label).filter((label) => !headline.includes(label));
  return [`${system}.`, headline, ...unsaid].join(' ');
}
