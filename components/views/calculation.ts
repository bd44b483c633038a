// The sum by which anyone can check a list's seats.
import { html, type TemplateResult } from 'lit';
import { quotientOf, quotientText } from '../solver/quotient.ts';
import type { ViewContext } from './context.ts';
import type { Place, Report } from './report.ts';

/** The quotient with enough digits to be seen on the right side of its rounding point; a dash without divisors. */
export function quotientAt({ election, result, decimal }: ViewContext, [row, column]: Place): string {
  const divisors = [result.districts[row].divisor, result.parties[column].divisor];
  if (divisors.includes(null)) return '–';
  const quotient = quotientOf(election.districts[row].votes[column], ...(divisors as string[]));
  return decimal(quotientText(quotient, election.rules.method));
}

/** The message that says how a list's quotient becomes its seats. Plain "rounded" would make 3.9 to 3 look a mistake. */
export function rounding(
  { election, result }: Pick<Report, 'election' | 'result'>,
  [row, column]: Place,
): 'rounded' | 'roundedUp' | 'roundedDown' {
  if (election.rules.method === 'sainte-lague') return 'rounded';
  const [top, bottom] = quotientOf(
    election.districts[row].votes[column],
    result.districts[row].divisor!,
    result.parties[column].divisor!,
  );
  return top < BigInt(result.seats[row][column]) * bottom ? 'roundedUp' : 'roundedDown';
}

/** 61,500 ÷ (37,000 × 1.1) = 1.511, for a list that has both divisors. */
export function calculation(view: ViewContext, [row, column]: Place): TemplateResult {
  const { election, result, number, decimal } = view;
  const votes = number(election.districts[row].votes[column]);
  const [district, party] = [result.districts[row], result.parties[column]].map(({ divisor }) =>
    decimal(divisor ?? '–'),
  );
  return html`${votes} ÷ (<mark>${district}</mark> × <mark>${party}</mark>) = ${quotientAt(view, [row, column])}`;
}
