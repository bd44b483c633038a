// A tie, and the lots that settle it.
import { html } from 'lit';
import { describeProblem } from '../../election/problem.ts';
import type { Ties } from '../../election/result.ts';
import { when } from '../../views/shared/pieces.ts';
import type { RuleFields } from '../rule-fields.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, message, paragraphs, selectField, type Choice } from './controls.ts';

type Lot = RuleFields['lots'][number];

const MOST_BUTTONS = 8;

const nameOf = ({ district, party }: Lot): string => [party, district].filter(Boolean).join(' in ');

/** The districts' seats decide the parties', and both the table, so the lots are drawn in that order. */
function candidatesOf({ districts, parties, cells }: Ties): Lot[] {
  if (districts.length) return districts.map((district) => ({ district }));
  return parties.length
    ? parties.map((party) => ({ party }))
    : cells.map(({ district, party }) => ({ district, party }));
}

function tieMessage(candidates: Lot[], add: (lot: Lot) => void): unknown {
  const label = 'The lot was won by';
  const choices = candidates.map((lot, at): Choice => [String(at), nameOf(lot)]);
  return message(
    'warning',
    'The result is tied',
    html`<p>
      The embed says so, and shows one of the valid results. Once lots have been drawn, enter the winner here.
    </p>`,
    candidates.length > MOST_BUTTONS
      ? selectField({ id: 'lot', label, value: '', set: (at) => at && add(candidates[Number(at)]) }, [
          ['', 'Choose…'],
          ...choices,
        ])
      : html`<div class="field" role="group" aria-labelledby="lot">
          <span id="lot" class="label">${label}</span
          >${actions(candidates.map((lot) => button(nameOf(lot), () => add(lot))))}
        </div>`,
  );
}

export function lotsBox(workspace: Workspace, lots: Lot[]): unknown {
  const { result, tally } = workspace.outcome;
  const set = (lots: Lot[]): void => workspace.changeRules({ lots });
  // Warnings about the data are in step 1.
  const warnings = (result?.warningDetails.slice(tally!.warnings.length) ?? [])
    .filter(({ key }) => key !== 'tied')
    .map((warning) => describeProblem(warning));
  const chips = lots.map((lot, at) => {
    const text = `Lot won by ${nameOf(lot)}`;
    return html`<li>
      ${text}<button type="button" aria-label="Undo ${text}" @click=${() => set(lots.toSpliced(at, 1))}>×</button>
    </li>`;
  });
  return html`${when(
      lots.length,
      () =>
        html`<ol class="chips" aria-label="Lots drawn">
          ${chips}
        </ol>`,
    )}
    <div id="ties" class="live" role="status">
      ${when(result?.status === 'tied' && !workspace.busy, () => tieMessage(candidatesOf(result!.ties), (lot) => set([...lots, lot])))}
      ${when(warnings.length, () => message('warning', 'Please check', paragraphs(warnings)))}
    </div>`;
}
