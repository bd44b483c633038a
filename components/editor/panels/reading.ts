// What was understood of the data, or why it could not be read.
import { sum } from 'd3-array';
import { html } from 'lit';
import { when } from 'lit/directives/when.js';
import type { Election } from '../../election/format/format.ts';
import { describeProblem, type BipropError } from '../../election/problem.ts';
import { ReadError, type Doubt, type Reading } from '../../readers/index.ts';
import { linesOf } from '../evaluate.ts';
import { excerptOf } from '../read-draft.ts';
import { locale, say } from '../words.ts';
import type { Screen, Workspace } from '../workspace.ts';
import { actions, button, message, paragraphs } from './controls.ts';
import { doubtList, remedyControls } from './remedies.ts';
import { readerOf } from './settings.ts';

const shortened = (name: string): string => (name.length > 40 ? `${name.slice(0, 39)}…` : name);
const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

function stageLink(workspace: Workspace, stage: Screen['stage'], label: string): unknown {
  const show = (): void => {
    workspace.show({ stage });
    document.querySelector<HTMLElement>('#preview-title')!.focus();
    document.querySelector('[data-at-fault]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  };
  return button(label, show, 'link');
}

function sheetLink(workspace: Workspace): unknown {
  const { evaluation } = workspace;
  const excerpt = excerptOf(evaluation);
  const { cell } = evaluation.error ?? {};
  const isShown =
    cell && excerpt?.rows.some(({ number }) => excerpt.columns.some(({ letter }) => letter + number === cell));
  return when(excerpt, () => stageLink(workspace, 'sheet', isShown ? say('goToCell', { cell }) : say('showSheet')));
}

/** Whether the count may still be going on, although the data has no way to say so. */
function lacksProgress({ draft, evaluation: { tally } }: Workspace, { districts }: Election): boolean {
  const hasGap = tally?.districts.some(({ seats, votes }) => seats && !votes.some(Boolean));
  return !!(draft.live || hasGap) && districts.every(({ counted, areas }) => counted === undefined && !areas);
}

function doubtsOf(workspace: Workspace, { doubts, warnings, election }: Reading): Doubt[] {
  const { tally } = workspace.evaluation;
  const plain = (reason: string): Doubt => ({ reason, remedies: [] });
  const own = tally?.warnings.map((warning) => describeProblem(warning, locale.messages, locale.lang)) ?? [];
  if (lacksProgress(workspace, election)) own.push(say('noShareCounted'));
  return [...(doubts ?? warnings.map(plain)), ...own.map(plain)];
}

function understood(workspace: Workspace, reading: Reading): unknown {
  const { districts, rules } = reading.election;
  const { ignored, remarks = [] } = reading;
  const counts = {
    districts: districts.length,
    parties: workspace.evaluation.parties?.length ?? 0,
    seats: rules?.houseSize ?? sum(districts, ({ seats }) => seats),
  };
  const doubts = doubtsOf(workspace, reading);
  return [
    message(
      'good',
      say('counts', counts),
      when(ignored.length, () => html`<p>${say('leftOut', { names: ignored.map(shortened) })}</p>`),
      when(remarks.length, () => html`<p lang="en">${sentence(remarks.join('; '))}</p>`),
      actions(stageLink(workspace, 'figures', say('checkFigures')), sheetLink(workspace)),
    ),
    when(doubts.length, () => doubtList(readerOf(workspace), doubts, 'doubt')),
  ];
}

function selectLine(line: number): void {
  const field = document.querySelector<HTMLTextAreaElement>('#cells')!;
  const lines = field.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  field.focus();
  field.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  field.scrollTop = ((line - 2) * field.scrollHeight) / lines.length;
}

function failure(workspace: Workspace, error: BipropError): unknown {
  const { source, seats } = workspace.draft;
  const remedies = error instanceof ReadError ? error.remedies : [];
  const inSeatsFile = !!error.file && error.file === seats.file?.fileName && error.file !== source.fileName;
  const line = error.line ?? Number(error.cell?.replace(/\D/g, ''));
  // Where the form asks for seats, it has the controls for them.
  const others = remedies.filter(({ option }) => option !== 'seats' || !workspace.evaluation.seatless);
  const title = inSeatsFile ? say('seatsUnreadYet') : say('unreadYet');
  return message(
    remedies.length ? 'warning' : 'error',
    title,
    paragraphs(linesOf(error)),
    remedyControls(readerOf(workspace), others),
    actions(
      when(line && 'text' in source && !inSeatsFile, () =>
        button(say('goToLine', { line: String(line) }), () => selectLine(line), 'link'),
      ),
      sheetLink(workspace),
    ),
  );
}

export function readingReport(workspace: Workspace): unknown {
  const { reading, error, awaitsSeats } = workspace.evaluation;
  if (reading) return understood(workspace, reading);
  if (awaitsSeats) return message('warning', say('needsSeats'));
  if (error) return failure(workspace, error);
  return when(workspace.busy, () => message('plain', say('reading')));
}
