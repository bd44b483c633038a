// The user's own cells, with the role that each column and row is read in.
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { when } from 'lit/directives/when.js';
import { withRole, type SheetExcerpt, type SheetLine, type SheetRole } from '../../readers/index.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { options, valueOf, type Choice } from './controls.ts';
import { commandLine, readerOf } from './settings.ts';

const isFigure = (cell: string): boolean => /^[-\d\s.,'’%]+$/.test(cell);

function roleMenu(workspace: Workspace, line: SheetLine, label: string): TemplateResult {
  const roles = [...new Set([line.role, ...line.offers])].map((role): Choice => [role, say(`role-${role}`)]);
  const change = (event: Event): void => {
    const { settings, set } = readerOf(workspace);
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

function cells(workspace: Workspace, { columns, rows }: SheetExcerpt): TemplateResult {
  const heads = columns.map((column) => {
    const { letter } = column;
    return html`<th scope="col">
      <small>${letter}</small>${roleMenu(workspace, column, say('columnRole', { letter }))}
    </th>`;
  });
  const body = rows.map((row, at) => {
    const number = String(row.number);
    return html`<tr data-role=${row.role} ?data-after-gap=${at > 0 && row.number > rows[at - 1].number + 1}>
      <th scope="row"><small>${number}</small>${roleMenu(workspace, row, say('rowRole', { number }))}</th>
      ${columns.map(({ role }, column) => {
        const cell = row.cells[column] ?? '';
        return html`<td data-role=${role} ?data-figure=${isFigure(cell)} title=${cell}>${cell}</td>`;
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
  const { rowCount: allRows, columnCount: allColumns } = excerpt;
  const [rows, columns] = [excerpt.rows.length, excerpt.columns.length];
  return html`<p class="hint">
      ${say('sheetHint')}
      ${when(rows < allRows || columns < allColumns, () => say('sheetPart', { rows, allRows, columns, allColumns }))}
    </p>
    <div class="scroll" tabindex="0" role="group" aria-label=${say('sheet')}>
      ${guard([excerpt, locale], () => cells(workspace, excerpt))}
    </div>
    ${commandLine(workspace)}`;
}
