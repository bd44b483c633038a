// The controls with which a reader changes an election, and what the changes did.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { methodLabel } from '../../election/format/method-names.ts';
import { listAt, placeOf } from '../../report/report.ts';
import { changedDistricts, seatsMoved } from '../../report/seat-changes.ts';
import { METHODS } from '../../solver/methods.ts';
import { partyChanges } from '../shared/changes.ts';
import type { Edits, ViewContext } from '../shared/context.ts';
import { button } from '../shared/controls.ts';
import { failureLines } from '../shared/failure.ts';
import { menu, numberField } from '../shared/fields.ts';
import { pollSliders } from './poll.ts';

/** More districts than this are counted, not named. */
const MOST_NAMED = 6;

function outcome(view: ViewContext): unknown {
  const { t, result, baseline, editError } = view;
  if (editError)
    return html`<span part="error"><b>${t('impossible')}</b> ${failureLines(editError, view).join(' ')}</span>`;
  if (!baseline) return t('editHint');
  const seats = seatsMoved(result.seats.flat(), baseline.result.seats.flat());
  const districts = changedDistricts(result.seats, baseline.result.seats).map((row) => result.districts[row].name);
  const moved =
    districts.length > MOST_NAMED
      ? t('seatsMovedWidely', { seats, districts: districts.length })
      : t('seatsMoved', { seats, districts });
  return html`<b>${seats ? moved : t('nothingMoved')}</b>
    ${partyChanges(view, (party) => result.parties[party].seats - baseline.result.parties[party].seats)}`;
}

export function scenarioControls(view: ViewContext): unknown {
  if (!view.labels.length || view.projection?.status === 'too-early') return;
  const { t, state, set, labels } = view;
  const { districts, rules } = (view.baseline ?? view).election;
  const { edits = {} } = state;
  const edit = (change: Edits): void => set!({ edits: { ...edits, ...change } });
  const firstRow = Math.max(
    0,
    districts.findIndex((district) => district.counted),
  );
  // The list being edited stays when a reload changes which comes first.
  const [row, column] = placeOf(view, state.selected ?? edits.votes?.at(-1)) ?? [firstRow, 0];
  const list = listAt(view, [row, column]);
  const own = edits.votes?.find(({ district, party }) => district === list.district && party === list.party);
  const methods = [...new Set([...METHODS, rules.method])];
  const threshold = (name: 'nationalPercent' | 'districtPercent'): TemplateResult =>
    numberField(t(name), name, edits[name] ?? rules.threshold[name] ?? '', (typed) => edit({ [name]: typed }));
  return html`<fieldset part="scenario" class="scenario live">
    <legend>${t('tryIt')}</legend>
    ${pollSliders(view, edit)}
    <div class="fields">
      ${menu(
        t('method'),
        'method',
        methods.map((method) => methodLabel(method, view.decimal)),
        methods.indexOf(edits.method ?? rules.method),
        (index) => edit({ method: methods[index] }),
      )}
      ${threshold('nationalPercent')}
      ${when(rules.threshold.districtPercent !== undefined, () => threshold('districtPercent'))}
      ${menu(
        t('district'),
        'district',
        districts.map(({ name }) => name),
        row,
        (index) => set!({ selected: listAt(view, [index, column]) }),
      )}
      ${menu(t('party'), 'party', labels, column, (index) => set!({ selected: listAt(view, [row, index]) }))}
      ${numberField(
        t('votes'),
        'votes',
        own?.typed ?? view.election.districts[row].votes[column],
        (typed) => edit({ votes: [...(edits.votes ?? []).filter((other) => other !== own), { ...list, typed }] }),
        !districts[row].counted,
      )}
      ${button(t('reset'), () => set!({ edits: undefined }), !state.edits)}
    </div>
    <p class="outcome" role="status">${outcome(view)}</p>
  </fieldset>`;
}
