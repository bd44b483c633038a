// The districts' seats, for data that has none.
import { html, type TemplateResult } from 'lit';
import { fill } from '../../messages/fill.ts';
import { ReadError } from '../../readers/index.ts';
import { sum } from '../../solver/share.ts';
import { when } from '../../views/shared/pieces.ts';
import type { Draft } from '../draft.ts';
import { openSeatsFile } from '../intake.ts';
import { pack } from '../packed-file.ts';
import { wholeNumber } from '../rule-fields.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, fileButton, switchField, textField } from './controls.ts';
import { remedyControls } from './settings.ts';

const change = (workspace: Workspace, seats: Partial<Draft['seats']>): void =>
  workspace.change({ seats: { ...workspace.draft.seats, ...seats } });

const adviceFor = (typed: string): string | undefined =>
  typed.trim() && wholeNumber(typed) === undefined ? 'Write a whole number.' : undefined;

function typedSeats(workspace: Workspace, districts: string[]): TemplateResult {
  const typed = new Map(workspace.draft.seats.typed.map(({ name, seats }) => [name, seats]));
  const store = (entries: [string, string][]): void =>
    change(workspace, { typed: [...new Map([...typed, ...entries])].map(([name, seats]) => ({ name, seats })) });
  const fields = districts.map((name, at) => {
    const value = typed.get(name) ?? '';
    const set = (seats: string): void => store([[name, seats]]);
    return textField({ id: `seats-${at}`, label: name, value, set, inputmode: 'numeric', advice: adviceFor(value) });
  });
  const pasteColumn = (event: ClipboardEvent): void => {
    const lines = event
      .clipboardData!.getData('text/plain')
      .trim()
      .split(/\r\n?|\n/);
    if (lines.length < 2) return;
    event.preventDefault();
    // With their names beside them, the seats go by name and not by place.
    if (lines.every((line) => line.includes('\t'))) {
      return change(workspace, {
        from: 'file',
        file: pack('pasted cells', new TextEncoder().encode(lines.join('\n'))),
      });
    }
    const first = Number((event.target as HTMLElement).id.replace('seats-', ''));
    if (first + lines.length <= districts.length)
      return store(lines.map((seats, at) => [districts[first + at], seats]));
    workspace.show({ refusal: `${lines.length} rows were pasted, but there is room for ${districts.length - first}.` });
  };
  const numbers = districts.flatMap((name) => wholeNumber(typed.get(name) ?? '') ?? []);
  const counts = { done: numbers.length, all: districts.length, seats: sum(numbers) };
  return html`<div class="seat-list" @paste=${pasteColumn}>${fields}</div>
    <p class="hint">
      ${fill('{done} of {all} filled in, {seats|# seat|# seats}. A column can be pasted into the first field.', counts)}
    </p>`;
}

function seatsFile(workspace: Workspace): TemplateResult {
  const { file } = workspace.draft.seats;
  const remove = (): void => change(workspace, { file: undefined });
  return html`${when(file, () => html`<div class="file"><b>${file!.fileName}</b>${button('Remove', remove, 'link')}</div>`)}
    ${actions(fileButton('seats-file', 'Choose the file of seats', (chosen) => openSeatsFile(workspace, chosen)))}
    <p class="hint">A table with a column of districts and one of seats. It can also be dropped on this box.</p>`;
}

function totalSeats(workspace: Workspace): TemplateResult {
  const { total = '' } = workspace.draft.seats;
  return textField({
    id: 'seats-in-all',
    label: 'Seats in all',
    value: total,
    set: (typed) => change(workspace, { total: typed }),
    inputmode: 'numeric',
    advice: adviceFor(total),
    hint: 'The districts share them by population if the data has it, and otherwise by votes. That may not be what the law gives them.',
  });
}

export function seatsBox(workspace: Workspace): unknown {
  const { seatless, error, awaitsSeats } = workspace.outcome;
  const { from, file } = workspace.draft.seats;
  const remedies = error instanceof ReadError ? error.remedies : [];
  if (!seatless && !(from === 'file' && file) && !remedies.some(({ option }) => option === 'seatsFile')) return;
  const way = seatless ? from : 'file';
  const inTable = remedies.filter(({ option }) => awaitsSeats && option !== 'seats' && option !== 'seatsFile');
  return html`<div id="seats" class="box stack" role="group" aria-labelledby="seats-title">
    <h3 id="seats-title">Seats of the districts</h3>
    ${switchField(
      { id: 'seats-from', label: 'Where the seats come from', value: way, set: (from) => change(workspace, { from }) },
      [
        ['typed', 'Type them'],
        ['file', 'Second file'],
        ['total', 'Share a total'],
      ],
    )}
    ${way === 'typed' ? typedSeats(workspace, seatless!) : way === 'file' ? seatsFile(workspace) : totalSeats(workspace)}
    ${when(
      inTable.length,
      () =>
        html`<h3>Or are they in the table after all?</h3>
          ${remedyControls(workspace, inTable)}`,
    )}
  </div>`;
}
