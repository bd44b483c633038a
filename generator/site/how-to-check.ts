import { markup, type Markup } from '../../components/writers/html/markup.ts';
import { roundingOf, type Method, type NamedMethod } from '../../components/solver/methods.ts';
import { quotientOf, quotientText, roundQuotient } from '../../components/solver/quotient.ts';
import type { SiteLocale } from '../../components/messages/site-locale.ts';
import { isEstimated } from '../../components/report/ranges.ts';
import type { Solved } from './solved.ts';

interface Sum {
  subject: string;
  votes: number;
  divisors: (string | null)[];
  seats: number;
}

function howToRound({ say, decimal }: SiteLocale, method: Method): string {
  const rounding = roundingOf(method);
  if (rounding.kind === 'modified') return say('round-modified', { point: decimal(rounding.firstSignpost) });
  if (rounding.kind === 'stationary') return say('round-stationary', { point: decimal(rounding.r) });
  return say(`round-${rounding.kind as NamedMethod}`);
}

/** The first sum that needs no footnote: its printed figures round to its seats, and to nothing else. */
function workedExample({ locale }: Solved, method: Method, sums: Iterable<Sum>): Markup | undefined {
  for (const { subject, votes, divisors, seats } of sums) {
    if (!seats || !divisors.every((divisor) => divisor !== null)) continue;
    const quotient = quotientOf(votes, ...divisors);
    if (roundQuotient(quotient, method).some((rounded) => rounded !== seats)) continue;
    const product = divisors.map(locale.decimal).join(' × ');
    const divisor = /[×/]/.test(product) ? `(${product})` : product;
    const sum = `${locale.number(votes)} ÷ ${divisor} = ${locale.decimal(quotientText(quotient, method))}`;
    const way = quotient[0] < BigInt(seats) * quotient[1] ? 'roundedUp' : 'roundedDown';
    const rounded = locale.t(method === 'sainte-lague' ? 'rounded' : way, { seats });
    return markup`<span class="sum"><b>${subject}</b> ${sum}, ${rounded}</span>`;
  }
}

function partyStep(solved: Solved): Markup | undefined {
  const { tally, result, locale } = solved;
  const { superMethod: method, weighting } = tally.rules;
  const { superDivisor } = result;
  const sums = result.parties.map(({ name, weight, seats }, party) => ({
    subject: tally.parties[party].label || name,
    votes: Number(weight.toFixed(2)),
    divisors: [superDivisor],
    seats,
  }));
  // Remainders, bonuses, alliances and fixed or full parties take more than a sentence, and the parties view has them.
  const plain =
    !tally.rules.bonusSeats &&
    !result.alliances?.length &&
    !result.parties.some(({ atCapacity }) => atCapacity) &&
    tally.parties.every(({ seats }) => seats === undefined);
  if (method === 'hare' || !superDivisor || !plain) return undefined;
  const params = { divisor: locale.decimal(superDivisor), round: howToRound(locale, method) };
  const voters = locale.say(weighting === 'voters' ? 'voterNumber' : 'roundedVoterNumber');
  const step =
    weighting === 'none' ? locale.say('checkParty', params) : `${voters} ${locale.say('checkVoters', params)}`;
  const threshold = result.parties.some(({ missed }) => missed) && ` ${locale.say('checkThreshold')}`;
  return markup`<li>${step}${threshold}${workedExample(solved, method, sums)}</li>`;
}

function* listSums({ tally, result, locale }: Solved): Generator<Sum> {
  // A divisor of 1 would hide what the example is there to show.
  const telling = [...result.parties.keys()].sort(
    (a, b) => Number(result.parties[a].divisor === '1') - Number(result.parties[b].divisor === '1'),
  );
  for (const party of telling) {
    for (const [district, { name, divisor }] of result.districts.entries()) {
      const seats = result.seats[district][party];
      if (!seats) continue;
      const subject = locale.t('listName', {
        district: name,
        party: tally.parties[party].label || tally.parties[party].name,
      });
      yield {
        subject,
        votes: tally.districts[district].votes[party],
        divisors: [divisor, result.parties[party].divisor],
        seats,
      };
    }
  }
}

/** The steps, each with a sum from this election. */
export function howToCheck(solved: Solved): Markup {
  const { tally, result, locale } = solved;
  const { say } = locale;
  if (isEstimated(solved.report)) return markup`<p>${locale.t('afterTheCount')}</p>`;
  const { method } = tally.rules;
  const first = partyStep(solved);
  const exceptions = (result.held.length > 0 || result.status !== 'unique') && ` ${say('checkExceptions')}`;
  const tableSteps = markup`
    <li>${say('checkList', { round: howToRound(locale, method) })}${exceptions}${workedExample(solved, method, listSums(solved))}</li>
    <li>${say('checkSums')}</li>`;
  return markup`
    <p>${say('checkLead')}</p>
    <ol>${first ?? markup`<li>${say('checkParties')}</li>`}${(tally.districts.length > 1 || !first) && tableSteps}</ol>
    <p>${say('checkCommand')}</p>
    <pre><code>biprop verify election.json result.json</code></pre>`;
}
