import { range, sum } from 'd3-array';
import { scaleBand, scaleLinear } from 'd3-scale';
import { markup, type Markup } from '../../components/writers/html/markup.ts';
import { largestParties, mostSeats, type SeriesParty } from './series-parties.ts';
import { dateOf, type Series } from './series.ts';
import type { Listed } from './summary.ts';
import type { SiteLocale } from '../../components/messages/site-locale.ts';

/** As many columns as fit a phone with their figures. The table below the chart has all elections. */
const MOST_ELECTIONS = 14;
const MOST_PARTIES = 6;
const WIDTH = 336;
const [TOP, BASE, HEIGHT] = [18, 108, 138];

const yearOf = (election: Listed): string => dateOf(election).slice(0, 4);

/** The month, where another election was in the same year. */
function monthOf(election: Listed, elections: readonly Listed[], { lang }: SiteLocale): string {
  const date = dateOf(election).slice(0, 'YYYY-MM'.length);
  const sharesYear = elections.some((other) => other !== election && yearOf(other) === yearOf(election));
  if (!sharesYear || date === yearOf(election)) return '';
  return new Date(date).toLocaleDateString(lang, { month: 'short', timeZone: 'UTC' });
}

const openMark = ({ tied, provisional }: Listed): string => (tied ? '*' : '') + (provisional ? '†' : '');
const figure = (seats: number | undefined, { number }: SiteLocale): string =>
  seats === undefined ? '–' : number(seats);

function figures(elections: readonly Listed[], parties: readonly SeriesParty[], locale: SiteLocale): Markup {
  const rows = elections.map((election, index) => {
    const seats = parties.map((party) => party.seats[index]);
    const others = sum(election.parties, (party) => party.seats) - sum(seats);
    return markup`
      <tr><th scope="row"><a href="${election.href}">${election.title}</a>${openMark(election)}</th>
      ${[...seats, others].map((count) => markup`<td>${figure(count, locale)}</td>`)}</tr>`;
  });
  const headers = [locale.say('election'), ...parties.map(({ label }) => label), locale.t('others')];
  return markup`
    <details><summary>${locale.say('figures')}</summary><table tabindex="0">
    <thead><tr>${headers.map((header) => markup`<th scope="col">${header}</th>`)}</tr></thead>
    <tbody>${rows.reverse()}</tbody></table></details>`;
}

function panel({ label, color, seats: all }: SeriesParty, elections: readonly Listed[], locale: SiteLocale): Markup {
  const seats = all.slice(-elections.length);
  const width = Math.min(WIDTH, Math.max(elections.length * 52, 140));
  const x = scaleBand(range(elections.length), [0, width]).paddingInner(0.16);
  const y = scaleLinear([0, mostSeats(elections)], [BASE, TOP]);
  const at = (value: number): string => value.toFixed(1);
  const years = elections.map(yearOf);
  const months = elections.map((election) => monthOf(election, elections, locale));
  const counts = elections.map((election, index) => figure(seats[index], locale) + openMark(election));
  const columns = seats.map((count = 0, index) => {
    const middle = at(x(index)! + x.bandwidth() / 2);
    return markup`
      <rect x="${at(x(index)!)}" y="${at(y(count))}" width="${at(x.bandwidth())}" height="${at(BASE - y(count))}" fill="${color}"/>
      <text x="${middle}" y="${at(y(count) - 4)}">${counts[index]}</text>
      <text x="${middle}" y="${BASE + 15}" class="year">${x.step() > 34 ? years[index] : `’${years[index].slice(2)}`}</text>
      ${months[index] && markup`<text x="${middle}" y="${HEIGHT - 3}" class="year month">${months[index]}</text>`}`;
  });
  const description = `${label}. ${years.map((year, index) => `${months[index]} ${year}: ${counts[index]}`.trim()).join('; ')}`;
  return markup`
    <figure><figcaption>${label}</figcaption>
    <svg width="${width}" height="${HEIGHT}" viewBox="0 0 ${width} ${HEIGHT}" role="img" aria-label="${description}">
    ${columns}<path d="M0 ${BASE}.5H${width}"/></svg></figure>`;
}

/** A small column chart for each party, all on one scale: unlike lines, these need neither a legend nor colour. */
export function seriesChart({ title, elections }: Series, locale: SiteLocale): Markup {
  const { say, t } = locale;
  const recent = elections.slice(-MOST_ELECTIONS);
  const parties = largestParties(elections, MOST_ELECTIONS, MOST_PARTIES);
  const caveat = elections.find((election) => election.caveat)?.caveat;
  const joint = parties.flatMap(({ jointLists }) =>
    jointLists.flatMap((label, index) => (label ? `${label} (${yearOf(elections[index])})` : [])),
  );
  const notes = [
    parties.some(({ seats }) => seats.includes(undefined)) && say('byName'),
    joint.length > 0 && say('jointLists', { lists: [...new Set(joint)].join(', ') }),
    elections.some(({ tied }) => tied) && `* ${t('tieOpen')}`,
    elections.some(({ provisional }) => provisional) && `† ${t('provisional')}`,
  ].filter(Boolean);
  const lead = say('overTimeLead', { count: recent.length, from: yearOf(recent[0]), to: yearOf(recent.at(-1)!) });
  return markup`
    <h3>${title || say('elections', { count: elections.length })}</h3>
    <p>${lead}${caveat && ` ${caveat}`}</p>
    <div class="panels">${parties.map((party) => panel(party, recent, locale))}</div>
    ${notes.length > 0 && markup`<p class="note">${notes.join(' ')}</p>`}
    ${figures(elections, parties, locale)}`;
}
