// The list of drafts, and what there is to say about their storage.
import { html, type TemplateResult } from 'lit';
import { fill } from '../../messages/fill.ts';
import { quoted } from '../../readers/read-error.ts';
import { when } from '../../views/shared/pieces.ts';
import type { Entry, UnreadableEntry } from '../draft-store.ts';
import { hasData, newDraft } from '../draft.ts';
import { downloadDraft } from '../exports.ts';
import { UNREADABLE } from '../intake.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, message } from './controls.ts';

const dialog = (): HTMLDialogElement => document.querySelector('#drafts')!;
const showDrafts = (): void => dialog().showModal();
const downloadEntry = ({ draft }: Entry): void => downloadDraft(draft.name, JSON.stringify(draft));

export function draftButtons(workspace: Workspace): TemplateResult {
  const { entry, store } = workspace;
  const count = store.entries.length + store.unreadable.length;
  const startAfresh = (): void => {
    workspace.add(newDraft({ text: '' }));
    document.querySelector<HTMLElement>('#cells')!.focus();
  };
  const state = entry.unsaved ? 'Not saved' : store.entries.includes(entry) ? 'Saved in this browser' : '';
  return html`<div class="actions">
    <span id="saved" class=${entry.unsaved ? 'hint wrong' : 'hint'}>${state}</span>
    ${button(count ? `Drafts (${count})` : 'Drafts', showDrafts)} ${button('New', startAfresh)}
  </div>`;
}

export function storageNotices(workspace: Workspace): unknown[] {
  const { unsaved, unreadable, available } = workspace.store;
  const isFull = unsaved.some((entry) => entry.unsaved === 'full');
  const cause = isFull ? 'this browser’s storage is full' : 'this browser does not let the page store anything';
  const remedy = `${isFull ? 'Delete older drafts to make room, or download' : 'Download'} the draft and open it here later.`;
  return [
    when(unsaved.length || !available, () =>
      message(
        'error',
        `Your work is not being saved: ${cause}`,
        html`<p>It will be lost if you reload or close this page. ${remedy}</p>`,
        actions(
          unsaved.map((entry) => button(`Download ${quoted(entry.draft.name)}`, () => downloadEntry(entry))),
          when(isFull, () => button('Show the drafts', showDrafts)),
        ),
      ),
    ),
    (['later', 'damaged'] as const).map((wanted) => {
      const count = unreadable.filter(({ cause }) => cause === wanted).length;
      const title = fill(`{count|A draft|Each of # drafts} ${UNREADABLE[wanted]}`, { count });
      return when(count, () =>
        message(
          'warning',
          title,
          html`<p>It has been left as it is. ${button('Show the drafts', showDrafts, 'link')}</p>`,
        ),
      );
    }),
  ];
}

function row(
  workspace: Workspace,
  id: string,
  name: string,
  title: unknown,
  note: string,
  save: () => void,
): TemplateResult {
  const remove = (): unknown => confirm(`Delete ${quoted(name)}? This cannot be undone.`) && workspace.remove(id);
  return html`<li>
    <div>
      ${title}
      <p class="hint">${note}</p>
    </div>
    <button type="button" aria-label="Download ${name}" @click=${save}>Download</button>
    <button type="button" aria-label="Delete ${name}" @click=${remove}>Delete</button>
  </li>`;
}

function draftRow(workspace: Workspace, entry: Entry): TemplateResult {
  const { name, changed } = entry.draft;
  const open = (): void => {
    dialog().close();
    workspace.open(entry);
  };
  const notes = [
    new Date(changed).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
    !hasData(entry.draft) && 'no data',
    entry === workspace.entry && 'open',
    entry.unsaved && 'not saved',
  ];
  const title = button(name || 'Untitled', open, 'link');
  return row(workspace, entry.id, name, title, notes.filter(Boolean).join(' · '), () => downloadEntry(entry));
}

function unreadableRow(workspace: Workspace, { id, stored, cause }: UnreadableEntry): TemplateResult {
  const name = 'Unreadable draft';
  return row(workspace, id, name, html`<b>${name}</b>`, `It ${UNREADABLE[cause]}.`, () => downloadDraft(name, stored));
}

export function draftsDialog(workspace: Workspace): TemplateResult {
  const { entries, unreadable } = workspace.store;
  const rows = [
    ...entries.map((entry) => draftRow(workspace, entry)),
    ...unreadable.map((entry) => unreadableRow(workspace, entry)),
  ];
  return html`<dialog id="drafts" aria-labelledby="drafts-title">
    <div class="stack">
      <div class="dialog-head">
        <h2 id="drafts-title" tabindex="-1">Drafts</h2>
        ${button('Close', () => dialog().close())}
      </div>
      ${
        rows.length
          ? html`<ul class="rows">
              ${rows}
            </ul>`
          : html`<p>There are none yet.</p>`
      }
      <p class="hint">
        Drafts are kept in this browser only. To keep one for good or pass it on, download it; it opens like any other
        file.
      </p>
    </div>
  </dialog>`;
}
