// The districts' seats, for data that has none.
import { sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { ReadError } from '../../readers/index.ts';
import type { Draft } from '../draft.ts';
import { openSecondFile } from '../intake.ts';
import { pack } from '../packed-file.ts';
import { wholeNumber } from '../rule-fields.ts';
import { say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, fileButton, fileCard, switchField, textField } from './controls.ts';
import { remedyControls } from './remedies.ts';
import { readerOf } from './settings.ts';

const change = (workspace: Workspace, seats: Partial<Draft['seats']>): void =>
  workspace.change({ seats: { ...workspace.draft.seats, ...seats } });

const adviceFor = (typed: string): string | undefined =>
  typed.trim() && wholeNumber(typed) === undefined ? say('writeWhole') : undefined;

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
    workspace.show({ refusal: say('tooManyRows', { rows: lines.length, room: districts.length - first }) });
  };
  const numbers = districts.flatMap((name) => wholeNumber(typed.get(name) ?? '') ?? []);
  const counts = { done: numbers.length, all: districts.length, seats: sum(numbers) };
  return html`<div class="seat-list" @paste=${pasteColumn}>${fields}</div>
    <p class="hint">${say('filledIn', counts)}</p>`;
}

function seatsFile(workspace: Workspace): TemplateResult {
  const { file } = workspace.draft.seats;
  const remove = (): void => change(workspace, { file: undefined });
  return html`${when(file, () => fileCard(file!.fileName, button(say('remove'), remove, 'link')))}
    ${actions(fileButton('seats-file', say('chooseSeatsFile'), (chosen) => openSecondFile(workspace, 'seats', chosen)))}
    <p class="hint">${say('seatsFileHint')}</p>`;
}

function totalSeats(workspace: Workspace): TemplateResult {
  const { total = '' } = workspace.draft.seats;
  return textField({
    id: 'seats-in-all',
    label: say('seatsInAll'),
    value: total,
    set: (typed) => change(workspace, { total: typed }),
    inputmode: 'numeric',
    advice: adviceFor(total),
    hint: say('seatsInAllHint'),
  });
}

export function seatsBox(workspace: Workspace): unknown {
  const { seatless, error, awaitsSeats } = workspace.evaluation;
  const { from, file } = workspace.draft.seats;
  const remedies = error instanceof ReadError ? error.remedies : [];
  if (!seatless && !(from === 'file' && file) && !remedies.some(({ option }) => option === 'seatsFile')) return;
  const way = seatless ? from : 'file';
  const inTable = remedies.filter(({ option }) => awaitsSeats && option !== 'seats' && option !== 'seatsFile');
  return html`<div id="seats" data-takes="seats" class="box stack" role="group" aria-labelledby="seats-title">
    <h3 id="seats-title">${say('districtSeats')}</h3>
    ${switchField(
      { id: 'seats-from', label: say('seatsFrom'), value: way, set: (from) => change(workspace, { from }) },
      [
        ['typed', say('typeThem')],
        ['file', say('secondFile')],
        ['total', say('shareTotal')],
      ],
    )}
    ${way === 'typed' ? typedSeats(workspace, seatless!) : way === 'file' ? seatsFile(workspace) : totalSeats(workspace)}
    ${when(
      inTable.length,
      () =>
        html`<h3>${say('seatsInTable')}</h3>
          ${remedyControls(readerOf(workspace), inTable)}`,
    )}
  </div>`;
}
