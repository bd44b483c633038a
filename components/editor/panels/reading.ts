// What was understood of the data, or why it could not be read.
import { html } from 'lit';
import { describeProblem, type BipropError } from '../../election/problem.ts';
import { ReadError, type Reading } from '../../readers/index.ts';
import { when } from '../../views/shared/pieces.ts';
import { linesOf } from '../outcome.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, message, paragraphs } from './controls.ts';
import { remedyControls } from './settings.ts';

const MOST_WARNINGS = 20;

const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

function understood(workspace: Workspace, reading: Reading): unknown {
  const { tally } = workspace.outcome;
  const [counts, ...remarks] = reading.understood.split('; ');
  const warnings = [...reading.warnings, ...(tally?.warnings.map((warning) => describeProblem(warning)) ?? [])];
  const showFigures = (): void => {
    workspace.show({ stage: 'figures' });
    document.querySelector<HTMLElement>('#preview-title')!.focus();
  };
  return [
    message(
      'good',
      counts,
      when(remarks.length, () => html`<p>${sentence(remarks.join('; '))}</p>`),
      actions(button('Check the figures', showFigures, 'link')),
    ),
    when(warnings.length, () =>
      message(
        'warning',
        'Please check',
        paragraphs(warnings.slice(0, MOST_WARNINGS)),
        when(warnings.length > MOST_WARNINGS, () => html`<p>And ${warnings.length - MOST_WARNINGS} more.</p>`),
      ),
    ),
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
  const others = remedies.filter(({ option }) => option !== 'seats' || !workspace.outcome.seatless);
  const title = inSeatsFile ? 'The file of seats cannot be read yet' : 'This cannot be read yet';
  return message(
    remedies.length ? 'warning' : 'error',
    title,
    paragraphs(linesOf(error)),
    remedyControls(workspace, others),
    when(line && 'text' in source && !inSeatsFile, () =>
      actions(button(`Go to line ${line}`, () => selectLine(line), 'link')),
    ),
  );
}

export function readingReport(workspace: Workspace): unknown {
  const { reading, error, awaitsSeats } = workspace.outcome;
  if (reading) return understood(workspace, reading);
  if (awaitsSeats) return message('warning', 'The votes were read, but each district needs its number of seats');
  if (error) return failure(workspace, error);
  return when(workspace.busy, () => message('plain', 'Reading…'));
}
