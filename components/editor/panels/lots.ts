// Ties and choices among guarantees, and the lots that settle them.
import { html } from 'lit';
import { when } from 'lit/directives/when.js';
import { describeProblem, type Problem } from '../../election/problem.ts';
import type { Result, Ties } from '../../election/result.ts';
import type { Report } from '../../report/report.ts';
import type { RuleFields } from '../rule-fields.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, chips, message, paragraphs, selectField, type Choice } from './controls.ts';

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

function winnerField(id: string, candidates: Lot[], add: (lot: Lot) => void): unknown {
  const label = say('lotWinner');
  const choices = candidates.map((lot, at): Choice => [String(at), nameOf(lot)]);
  return candidates.length > MOST_BUTTONS
    ? selectField({ id, label, value: '', set: (at) => at && add(candidates[Number(at)]) }, [
        ['', say('choose')],
        ...choices,
      ])
    : html`<div class="field" role="group" aria-labelledby=${id}>
        <span id=${id} class="label">${label}</span
        >${actions(candidates.map((lot) => button(nameOf(lot), () => add(lot))))}
      </div>`;
}

/** The warning names its lists as "party (district)". */
function guaranteeLot(
  { districts, parties }: Result,
  { params }: Problem,
  at: number,
  add: (lot: Lot) => void,
): unknown {
  const { lost, kept } = params as Record<string, string[]>;
  const lists = districts.flatMap(({ name: district }) => parties.map(({ name: party }) => ({ district, party })));
  const rivals = lists.filter(({ district, party }) => [...lost, ...kept].includes(`${party} (${district})`));
  const hint = paragraphs([say('guaranteeLotHint', { lost, kept })]);
  return message('warning', say('guaranteeLot'), hint, winnerField(`guarantee-${at}`, rivals, add));
}

function openQuestions({ election, result }: Report, add: (lot: Lot) => void): unknown {
  // No lot is drawn on a partial count.
  if (result.provisional) return undefined;
  // Warnings about the data are in step 1.
  const own = result.warningDetails.slice(election.warnings.length);
  const warnings = own
    .filter(({ key }) => key !== 'tied' && key !== 'guaranteeLot')
    .map((warning) => describeProblem(warning, locale.messages, locale.lang));
  return [
    when(result.status === 'tied', () =>
      message(
        'warning',
        say('tied'),
        paragraphs([say('tiedHint')]),
        winnerField('lot', candidatesOf(result.ties), add),
      ),
    ),
    own.filter(({ key }) => key === 'guaranteeLot').map((warning, at) => guaranteeLot(result, warning, at, add)),
    when(warnings.length, () => message('warning', say('pleaseCheck'), paragraphs(warnings))),
  ];
}

export function lotsBox(workspace: Workspace, lots: Lot[]): unknown {
  const { report } = workspace.evaluation;
  const set = (lots: Lot[]): void => workspace.changeRules({ lots });
  const drawn = lots.map((lot, at) => ({
    what: say('lotWonBy', { name: nameOf(lot) }),
    undo: () => set(lots.toSpliced(at, 1)),
  }));
  return html`${chips(say('lots'), drawn)}
    <div id="ties" class="live" role="status">
      ${when(!workspace.busy && report, (report) => openQuestions(report, (lot) => set([...lots, lot])))}
    </div>`;
}
