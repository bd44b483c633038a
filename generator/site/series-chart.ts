import { groups, max, range, scaleBand, scaleLinear, sum } from 'd3';
import { markup, type Markup } from '../../components/embed/markup.ts';
import { dateOf, type Series } from './series.ts';
import type { Listed } from './summary.ts';
import type { SiteLocale } from './wording/index.ts';

/** As many columns as fit a phone with their figures. The table below the chart has all elections. */
const MOST_ELECTIONS = 14;
const MOST_PARTIES = 6;
const WIDTH = 336;
const [TOP, BASE, HEIGHT] = [18, 108, 126];

const seatsOf = (election: Listed, name: string): number =>
  election.parties.find((party) => party.name === name)?.seats ?? 0;

/** Those with most seats over all the elections, under their latest label and colour. */
const largestParties = (elections: readonly Listed[]): Listed['parties'] =>
  groups(
    elections.flatMap(({ parties }) => parties),
    ({ name }) => name,
  )
    .map(([, times]) => ({ ...times.at(-1)!, seats: sum(times, ({ seats }) => seats) }))
    .sort((a, b) => b.seats - a.seats)
    .slice(0, MOST_PARTIES);

const isOpen = ({ tied, provisional }: Listed): boolean => tied || provisional;

function figures({ elections }: Series, parties: Listed['parties'], { say, t, number }: SiteLocale): Markup {
  const rows = elections.toReversed().map((election) => {
    const seats = parties.map(({ name }) => seatsOf(election, name));
    const others = sum(election.parties, (party) => party.seats) - sum(seats);
    return markup`
      <tr><th scope="row"><a href="${election.href}">${election.title}</a>${isOpen(election) && '*'}</th>
      ${[...seats, others].map((count) => markup`<td>${number(count)}</td>`)}</tr>`;
  });
  const headers = [say('election'), ...parties.map(({ label }) => label), t('others')];
  return markup`
    <details><summary>${say('figures')}</summary><table tabindex="0">
    <thead><tr>${headers.map((header) => markup`<th scope="col">${header}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table></details>`;
}

/** A small column chart for each party, all on one scale: unlike lines, these need neither a legend nor colour. */
export function seriesChart(series: Series, locale: SiteLocale): Markup {
  const { say, t, number } = locale;
  const elections = series.elections.slice(-MOST_ELECTIONS);
  const parties = largestParties(elections);
  const years = elections.map((election) => dateOf(election).slice(0, 4));
  const width = Math.min(WIDTH, Math.max(elections.length * 52, 140));
  const x = scaleBand(range(elections.length), [0, width]).paddingInner(0.16);
  const most = max(elections, (election) => max(election.parties, ({ seats }) => seats)) ?? 1;
  const y = scaleLinear([0, most], [BASE, TOP]);
  const at = (value: number): string => value.toFixed(1);

  const panels = parties.map(({ name, label, color }) => {
    const counts = elections.map((election) => number(seatsOf(election, name)) + (isOpen(election) ? '*' : ''));
    const columns = elections.map((election, index) => {
      const top = y(seatsOf(election, name));
      const middle = at(x(index)! + x.bandwidth() / 2);
      return markup`
        <rect x="${at(x(index)!)}" y="${at(top)}" width="${at(x.bandwidth())}" height="${at(BASE - top)}" fill="${color}"/>
        <text x="${middle}" y="${at(top - 4)}">${counts[index]}</text>
        <text x="${middle}" y="${HEIGHT - 3}" class="year">${x.step() > 34 ? years[index] : `’${years[index].slice(2)}`}</text>`;
    });
    const description = `${label}. ${years.map((year, index) => `${year}: ${counts[index]}`).join('; ')}`;
    return markup`
      <figure><figcaption>${label}</figcaption>
      <svg width="${width}" height="${HEIGHT}" viewBox="0 0 ${width} ${HEIGHT}" role="img" aria-label="${description}">
      ${columns}<path d="M0 ${BASE}.5H${width}"/></svg></figure>`;
  });
  const notes = [
    series.elections.some(({ tied }) => tied) && t('tieOpen'),
    series.elections.some(({ provisional }) => provisional) && t('provisional'),
  ].filter(Boolean);
  const caveat = elections.find((election) => election.caveat)?.caveat;
  return markup`
    <h3>${series.title || say('elections', { count: elections.length })}</h3>
    <p>${say('overTimeLead', { count: elections.length, from: years[0], to: years.at(-1) })} ${say('byName')}${caveat && ` ${caveat}.`}</p>
    <div class="panels">${panels}</div>
    ${notes.length > 0 && markup`<p>* ${notes.join(' / ')}</p>`}
    ${figures(series, parties, locale)}`;
}
