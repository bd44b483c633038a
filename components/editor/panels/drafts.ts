// The list of drafts, and what there is to say about their storage.
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { when } from 'lit/directives/when.js';
import { quoted } from '../../readers/read-error.ts';
import type { Entry, UnreadableEntry } from '../draft-store.ts';
import { hasData, newDraft } from '../draft.ts';
import { downloadDraft } from '../exports.ts';
import { locale, say } from '../words.ts';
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
  const state = entry.unsaved ? say('notSaved') : store.entries.includes(entry) ? say('saved') : '';
  return html`<span id="saved" class=${classMap({ hint: true, wrong: !!entry.unsaved })}>${state}</span>
    ${button(count ? `${say('drafts')} (${count})` : say('drafts'), showDrafts)} ${button(say('newDraft'), startAfresh)}`;
}

export function storageNotices(workspace: Workspace): unknown[] {
  const { unsaved, unreadable, available } = workspace.store;
  const isFull = unsaved.some((entry) => entry.unsaved === 'full');
  return [
    when(unsaved.length || !available, () =>
      message(
        'error',
        say(isFull ? 'storageFull' : 'storageOff'),
        html`<p>${say('wouldBeLost')} ${when(isFull, () => say('makeRoom'))}</p>`,
        actions(
          unsaved.map((entry) =>
            button(say('downloadNamed', { name: quoted(entry.draft.name) }), () => downloadEntry(entry)),
          ),
          when(isFull, () => button(say('showDrafts'), showDrafts)),
        ),
      ),
    ),
    (['later', 'damaged'] as const).map((wanted) => {
      const count = unreadable.filter(({ cause }) => cause === wanted).length;
      const title = say(`${wanted}Drafts`, { count });
      return when(count, () =>
        message('warning', title, html`<p>${say('leftAsIs')} ${button(say('showDrafts'), showDrafts, 'link')}</p>`),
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
  const remove = (): unknown => confirm(say('confirmDelete', { name })) && workspace.remove(id);
  return html`<li>
    <div>
      ${title}
      <p class="hint">${note}</p>
    </div>
    <button type="button" aria-label=${say('downloadNamed', { name })} @click=${save}>${say('download')}</button>
    <button type="button" aria-label=${say('deleteNamed', { name })} @click=${remove}>${say('delete')}</button>
  </li>`;
}

function draftRow(workspace: Workspace, entry: Entry): TemplateResult {
  const { name, changed } = entry.draft;
  const open = (): void => {
    dialog().close();
    workspace.open(entry);
  };
  const notes = [
    new Date(changed).toLocaleString(locale.lang, { dateStyle: 'medium', timeStyle: 'short' }),
    !hasData(entry.draft) && say('noData'),
    entry === workspace.entry && say('isOpen'),
    entry.unsaved && say('notSaved'),
  ];
  const title = button(name || say('untitled'), open, 'link');
  return row(workspace, entry.id, name, title, notes.filter(Boolean).join(' · '), () => downloadEntry(entry));
}

function unreadableRow(workspace: Workspace, { id, stored, cause }: UnreadableEntry): TemplateResult {
  const name = say('unreadableDraft');
  return row(workspace, id, name, html`<b>${name}</b>`, say(`${cause}Draft`), () => downloadDraft(name, stored));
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
        <h2 id="drafts-title" tabindex="-1">${say('drafts')}</h2>
        ${button(say('close'), () => dialog().close())}
      </div>
      ${
        rows.length
          ? html`<ul class="rows">
              ${rows}
            </ul>`
          : html`<p>${say('noDrafts')}</p>`
      }
      <p class="hint">${say('draftsHint')}</p>
    </div>
  </dialog>`;
}
