// The sum by which anyone can check a list's seats.
import { html, type TemplateResult } from 'lit';
import { seatsAt, votesAt, type Place, type Report } from '../../report/report.ts';
import type { Fraction } from '../../solver/fraction.ts';
import { quotientOf, quotientText } from '../../solver/quotient.ts';
import type { ViewContext } from './context.ts';

const divisorsAt = ({ result }: Report, [row, column]: Place): (string | null)[] => [
  result.districts[row].divisor,
  result.parties[column].divisor,
];

const exactQuotient = (report: Report, place: Place): Fraction =>
  quotientOf(votesAt(report, place), ...(divisorsAt(report, place) as string[]));

/** The quotient with enough digits to be seen on the right side of its rounding point; a dash without divisors. */
export const quotientAt = (view: ViewContext, place: Place): string =>
  view.decimal(
    divisorsAt(view, place).includes(null)
      ? null
      : quotientText(exactQuotient(view, place), view.election.rules.method),
  );

/** The message that says how a list's quotient becomes its seats. Plain "rounded" would make 3.9 to 3 look a mistake. */
export function rounding(report: Report, place: Place): 'rounded' | 'roundedUp' | 'roundedDown' {
  if (report.election.rules.method === 'sainte-lague') return 'rounded';
  const [top, bottom] = exactQuotient(report, place);
  return top / bottom < seatsAt(report, place) ? 'roundedUp' : 'roundedDown';
}

/** 61,500 ÷ (37,000 × 1.1) = 1.511, for a list that has both divisors. */
export function calculation(view: ViewContext, place: Place): TemplateResult {
  const [district, party] = divisorsAt(view, place).map(view.decimal);
  const votes = view.number(votesAt(view, place));
  return html`${votes} ÷ (<mark>${district}</mark> × <mark>${party}</mark>) = ${quotientAt(view, place)}`;
}
