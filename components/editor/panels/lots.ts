// A tie, and the lots that settle it.
import { html } from 'lit';
import { describeProblem } from '../../election/problem.ts';
import type { Ties } from '../../election/result.ts';
import { when } from 'lit/directives/when.js';
import type { RuleFields } from '../rule-fields.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, chips, message, paragraphs, selectField, type Choice } from './controls.ts';
import { locale, say } from '../words.ts';

type Lot = RuleFields['lots'][number];

const MOST_BUTTONS = 8;

const nameOf = ({ district, party }: Lot): string =>
  party && district ? locale.t('listName', { party, district }) : (party ?? district)!;

/** The districts' seats decide the parties', and both the table, so the lots are drawn in that order. */
function candidatesOf({ districts, parties, cells }: Ties): Lot[] {
  if (districts.length) return districts.map((district) => ({ district }));
  return parties.length
    ? parties.map((party) => ({ party }))
    : cells.map(({ district, party }) => ({ district, party }));
}

function tieMessage(candidates: Lot[], add: (lot: Lot) => void): unknown {
  const label = say('lotWinner');
  const choices = candidates.map((lot, at): Choice => [String(at), nameOf(lot)]);
  return message(
    'warning',
    say('tied'),
    html`<p>${say('tiedHint')}</p>`,
    candidates.length > MOST_BUTTONS
      ? selectField({ id: 'lot', label, value: '', set: (at) => at && add(candidates[Number(at)]) }, [
          ['', say('choose')],
          ...choices,
        ])
      : html`<div class="field" role="group" aria-labelledby="lot">
          <span id="lot" class="label">${label}</span
          >${actions(candidates.map((lot) => button(nameOf(lot), () => add(lot))))}
        </div>`,
  );
}

export function lotsBox(workspace: Workspace, lots: Lot[]): unknown {
  const { report, tally } = workspace.evaluation;
  const result = report?.result;
  const set = (lots: Lot[]): void => workspace.changeRules({ lots });
  // Warnings about the data are in step 1.
  const warnings = (result?.warningDetails.slice(tally!.warnings.length) ?? [])
    .filter(({ key }) => key !== 'tied')
    .map((warning) => describeProblem(warning, locale.messages, locale.lang));
  const drawn = lots.map((lot, at) => ({
    what: say('lotWonBy', { name: nameOf(lot) }),
    undo: () => set(lots.toSpliced(at, 1)),
  }));
  return html`${chips(say('lots'), drawn)}
    <div id="ties" class="live" role="status">
      ${when(result?.status === 'tied' && !workspace.busy, () => tieMessage(candidatesOf(result!.ties), (lot) => set([...lots, lot])))}
      ${when(warnings.length, () => message('warning', say('pleaseCheck'), paragraphs(warnings)))}
    </div>`;
}
