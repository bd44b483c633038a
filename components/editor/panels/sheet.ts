// The user's own cells, with the role that each column and row is read in.
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { when } from 'lit/directives/when.js';
import { withRole, type SheetExcerpt, type SheetLine, type SheetRole } from '../../readers/index.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { commandLine } from './command-line.ts';
import { checkField, options, valueOf, type Choice } from './controls.ts';
import { readerOf } from './settings.ts';

const isFigure = (cell: string): boolean => /^[-\d\s.,'’%]+$/.test(cell);

function roleMenu(workspace: Workspace, line: SheetLine, label: string): TemplateResult {
  const roles = [...new Set([line.role, ...line.offers])].map((role): Choice => [role, say(`role-${role}`)]);
  const change = (event: Event): void => {
    const { settings, set } = readerOf(workspace);
    // The sheet stays in view, also if this change is what lets it be read.
    workspace.screen.stage = 'sheet';
    set(withRole(settings, line, (valueOf(event) || undefined) as SheetRole | undefined));
  };
  return html`<select
    class="role"
    aria-label=${label}
    title=${say(`because-${line.evidence}`)}
    data-role=${line.role}
    data-evidence=${line.evidence}
    @change=${change}
  >
    ${options(line.evidence === 'stated' ? [...roles, ['', say('automatic')]] : roles, line.role)}
  </select>`;
}

const isRead = ({ role }: SheetLine): boolean => role !== 'ignored';

function cells(workspace: Workspace, excerpt: SheetExcerpt): TemplateResult {
  const { hidesLeftOut } = workspace.screen;
  const atFault = workspace.evaluation.error?.cell;
  const columns = excerpt.columns
    .map((column, index) => ({ ...column, index }))
    .filter((own) => !hidesLeftOut || isRead(own));
  const rows = excerpt.rows.filter((row) => !hidesLeftOut || isRead(row));
  const heads = columns.map((column) => {
    const { letter } = column;
    return html`<th scope="col">
      <small>${letter}</small>${roleMenu(workspace, column, say('columnRole', { letter }))}
    </th>`;
  });
  const body = rows.map((row, at) => {
    const number = String(row.number);
    return html`<tr
      data-role=${row.role}
      ?data-after-gap=${!hidesLeftOut && at > 0 && row.number > rows[at - 1].number + 1}
    >
      <th scope="row"><small>${number}</small>${roleMenu(workspace, row, say('rowRole', { number }))}</th>
      ${columns.map(({ role, letter, index }, place) => {
        // A header over several columns stands in the first, which may be hidden.
        const first = row.role === 'header' && place ? columns[place - 1].index + 1 : index;
        const cell = row.cells.slice(first, index + 1).findLast(Boolean) ?? '';
        return html`<td
          data-role=${role}
          ?data-figure=${isFigure(cell)}
          ?data-at-fault=${letter + number === atFault}
          title=${cell}
        >
          ${cell}
        </td>`;
      })}
    </tr>`;
  });
  return html`<table class="cells">
    <thead>
      <tr>
        <td></td>
        ${heads}
      </tr>
    </thead>
    <tbody>
      ${body}
    </tbody>
  </table>`;
}

export function sheet(workspace: Workspace, excerpt: SheetExcerpt): TemplateResult {
  const { rows, columns, rowCount, columnCount } = excerpt;
  const { hidesLeftOut = false } = workspace.screen;
  const shown = (lines: SheetLine[]): number => (hidesLeftOut ? lines.filter(isRead) : lines).length;
  const set = (hidesLeftOut: boolean): void => workspace.show({ hidesLeftOut });
  return html`<p class="hint">
      ${say('sheetHint')} ${when(rows.length < rowCount, () => say('someRows', { shown: shown(rows), all: rowCount }))}
      ${when(columns.length < columnCount, () => say('someColumns', { shown: shown(columns), all: columnCount }))}
    </p>
    ${when(![...rows, ...columns].every(isRead), () =>
      checkField({ id: 'hide-left-out', label: say('hideLeftOut'), value: hidesLeftOut, set }),
    )}
    <div class="scroll" tabindex="0" role="group" aria-label=${say('sheet')}>
      ${guard([excerpt, locale, hidesLeftOut], () => cells(workspace, excerpt))}
    </div>
    ${commandLine(workspace)}`;
}
