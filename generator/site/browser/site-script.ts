// What a built site does besides showing elements. It comes first in the shared script, before they are defined.
import { startDistrictLinks } from './district-links.ts';
import { startFilter } from './filter.ts';
import { startFrame } from './frame.ts';
import { startElection } from './page-election.ts';
import { startSnippetBox } from './snippet-box.ts';

// Snippets load this script into other people's pages too, and there it must touch nothing.
if (document.querySelector('meta[name=generator][content=biprop-table]')) {
  document.querySelectorAll<HTMLElement>('script[data-election]').forEach(startElection);
  startDistrictLinks([...document.querySelectorAll<HTMLAnchorElement>('nav a[data-district]')]);
  document.querySelectorAll<HTMLElement>('[data-frame]').forEach(startFrame);
  document.querySelectorAll<HTMLInputElement>('input#filter').forEach(startFilter);
  document.querySelectorAll<HTMLElement>('.snippet').forEach(startSnippetBox);

  // A link to a section means its content.
  const unfold = (): unknown => document.querySelector(':target > .fold')?.setAttribute('open', '');
  for (const event of ['load', 'hashchange']) addEventListener(event, unfold);
  // Paper has no folds to open.
  addEventListener('beforeprint', () => {
    for (const fold of document.querySelectorAll<HTMLDetailsElement>('#check details')) fold.open = true;
  });
}
