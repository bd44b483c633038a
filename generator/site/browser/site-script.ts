// What a built site does besides showing elements. It comes first in the shared script, before they are defined.
import { startFilter } from './filter.ts';
import { startFrame } from './frame.ts';
import { startSnippetBox } from './snippet-box.ts';

// Snippets load this script into other people's pages too, and there it must touch nothing.
if (document.querySelector('meta[name=generator][content=biprop-table]')) {
  // A report holds its election once, however many elements stand between its paragraphs.
  const data = document.querySelector('script[data-election]')?.textContent;
  if (data) {
    const election = JSON.parse(data);
    document.querySelectorAll('biprop-table').forEach((element) => Object.assign(element, { election }));
  }
  document.querySelectorAll<HTMLElement>('[data-frame]').forEach(startFrame);
  document.querySelectorAll<HTMLInputElement>('input#filter').forEach(startFilter);
  document.querySelectorAll<HTMLElement>('.snippet').forEach(startSnippetBox);
}
