// The controls with which a reader changes an election, and what the changes did.
import { html, nothing, type TemplateResult } from 'lit';
import { METHOD_LABELS } from '../../election/format/method-names.ts';
import { METHODS } from '../../solver/methods.ts';
import type { Edits, ViewContext } from '../shared/context.ts';
import { failureLines } from '../shared/failure.ts';
import { button, partyChanges, when } from '../shared/pieces.ts';
import { listAt, placeOf } from '../../report/report.ts';
import { changedDistricts, seatsMoved } from '../../report/seat-changes.ts';

/** A number field reports what it cannot read as empty, which would pass for "no votes". */
export const typedIn = ({ value, validity }: HTMLInputElement): string => (validity.badInput ? 'NaN' : value);

// The element copies `data-value` into each field that differs from it.
const select = (
  label: string,
  name: string,
  choices: string[],
  chosen: number,
  choose: (index: number) => void,
): TemplateResult =>
  html`<label
    >${label}<select
      part="control"
      class="control"
      name=${name}
      data-value=${chosen}
      @change=${(event: Event) => choose(+typedIn(event.target as HTMLInputElement))}
    >
      ${choices.map((text, index) => html`<option value=${index}>${text}</option>`)}
    </select></label
  >`;

const field = (
  label: string,
  name: string,
  value: string | number,
  change: (typed: string) => void,
  disabled = false,
): TemplateResult =>
  html`<label
    >${label}<input
      part="control"
      class="control"
      name=${name}
      data-value=${value}
      @input=${(event: Event) => change(typedIn(event.target as HTMLInputElement))}
      disabled=${disabled ? '' : nothing}
      type="number"
      min="0"
      step="any"
  /></label>`;

function outcome(view: ViewContext): unknown {
  const { t, result, baseline, editError } = view;
  if (editError)
    return html`<span part="error"><b>${t('impossible')}</b> ${failureLines(editError, view).join(' ')}</span>`;
  if (!baseline) return t('editHint');
  const seats = seatsMoved(result.seats.flat(), baseline.result.seats.flat());
  const districts = changedDistricts(result.seats, baseline.result.seats).map((row) => result.districts[row].name);
  return html`<b>${seats ? t('seatsMoved', { seats, districts }) : t('nothingMoved')}</b>
    ${partyChanges(view, (party) => result.parties[party].seats - baseline.result.parties[party].seats)}`;
}

export function scenarioControls(view: ViewContext): unknown {
  if (!view.labels.length) return;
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
  const threshold = (name: 'nationalPercent' | 'districtPercent'): TemplateResult =>
    field(t(name), name, edits[name] ?? rules.threshold[name] ?? '', (typed) => edit({ [name]: typed }));
  return html`<fieldset part="scenario" class="scenario live">
    <legend>${t('tryIt')}</legend>
    <div class="fields">
      ${select(
        t('method'),
        'method',
        METHODS.map((method) => METHOD_LABELS[method]),
        METHODS.indexOf(edits.method ?? rules.method),
        (index) => edit({ method: METHODS[index] }),
      )}
      ${threshold('nationalPercent')}
      ${when(rules.threshold.districtPercent !== undefined, () => threshold('districtPercent'))}
      ${select(
        t('district'),
        'district',
        districts.map(({ name }) => name),
        row,
        (index) => set!({ selected: listAt(view, [index, column]) }),
      )}
      ${select(t('party'), 'party', labels, column, (index) => set!({ selected: listAt(view, [row, index]) }))}
      ${field(
        t('votes'),
        'votes',
        own?.typed ?? districts[row].votes[column],
        (typed) => edit({ votes: [...(edits.votes ?? []).filter((other) => other !== own), { ...list, typed }] }),
        !districts[row].counted,
      )}
      ${button(t('reset'), () => set!({ edits: undefined }), !state.edits)}
    </div>
    <p class="outcome" role="status">${outcome(view)}</p>
  </fieldset>`;
}
