// Starts the editor, and listens for what can happen anywhere on its page.
import { render } from 'lit';
import { openFiles, openSecondFile, type SecondFile } from './intake.ts';
import { cutOffPage } from './network.ts';
import { app } from './panels/app.ts';
import { locale, preferredLanguages, speak } from './words.ts';
import { Workspace } from './workspace.ts';

let workspace: Workspace;

function draw(): void {
  const focused = document.activeElement;
  const section = focused?.closest('section, dialog')?.id;
  document.documentElement.lang = locale.lang;
  render(app(workspace), document.body);
  if (!focused || focused === document.activeElement) return;
  // A control that has moved keeps the focus, and one that has gone leaves it to its section.
  const heir = focused.isConnected ? focused : (document.querySelector(`#${section} h2`) ?? undefined);
  (heir as HTMLElement | undefined)?.focus({ preventScroll: true });
}

const hasFiles = ({ dataTransfer }: DragEvent): boolean => !!dataTransfer?.types.includes('Files');
const markDragging = (dragging: boolean): boolean => document.body.classList.toggle('dragging', dragging);

function listen(): void {
  addEventListener('dragover', (event) => {
    if (!markDragging(hasFiles(event))) return;
    event.preventDefault();
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? markDragging(false));
  addEventListener('drop', (event) => {
    markDragging(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    const files = [...event.dataTransfer!.files];
    const box = (event.target as Element).closest?.<HTMLElement>('[data-takes]:is(#seats, :has([open]))');
    if (files.length === 1 && box) void openSecondFile(workspace, box.dataset.takes as SecondFile, files[0]);
    else if (files.length) void openFiles(workspace, files);
  });

  addEventListener('paste', (event) => {
    if ((event.composedPath()[0] as Element).matches?.('textarea, input:not([type=radio], [type=checkbox])')) return;
    // Spreadsheets also put a picture of the cells on the clipboard, so text goes first.
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const files = [...(event.clipboardData?.files ?? [])];
    if (text.trim().includes('\n')) workspace.start({ text: text.replace(/\r\n?/g, '\n') });
    else if (files.length) void openFiles(workspace, files);
  });

  addEventListener('storage', ({ key, storageArea }) => key && storageArea === localStorage && workspace.follow(key));
  addEventListener('beforeunload', (event) => workspace.store.unsaved.length && event.preventDefault());
}

// The element defines itself on the same event, and has asked first.
addEventListener('DOMContentLoaded', async () => {
  await cutOffPage();
  // Chromium may give a page from disk an empty localStorage if it asks too early. Any answer about storage comes later.
  await navigator.storage?.estimate?.().catch(() => undefined);
  speak(preferredLanguages());
  workspace = new Workspace(draw);
  listen();
  workspace.open(workspace.entry);
});
