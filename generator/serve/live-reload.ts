import { inlineStyle, markup } from '../../components/writers/html/markup.ts';

export const EVENTS_PATH = '/.biprop/events';
export const RELOAD_PATH = '/.biprop/reload.js';

// Only visible tabs listen, because a browser allows six connections to a host. The server greets each listener with
// its latest build, so a tab that was hidden, or whose server was restarted, catches up.
export const RELOAD_SCRIPT = `{
  const { build } = document.currentScript.dataset;
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource('${EVENTS_PATH}');
    events.onmessage = ({ data }) => data === build || location.reload();
  };
  document.addEventListener('visibilitychange', listen);
  listen();
}`;

const STYLE =
  '#biprop-errors{position:fixed;inset:auto 0 0;z-index:99;max-height:50vh;overflow:auto;padding:1rem;' +
  'background:#7f1d1d;color:#fff;font:.875rem/1.5 ui-monospace,monospace;white-space:pre-wrap;overflow-wrap:anywhere}';

/** A page as it is served: it reloads after the next build, and shows what went wrong in the last one. */
export function withLiveReload(page: string, build: string, errors: readonly string[]): string {
  const extra = markup`
    ${errors.length > 0 && markup`${inlineStyle(STYLE)}<div id="biprop-errors" role="alert" tabindex="0">${errors.join('\n\n')}</div>`}
    <script src="${RELOAD_PATH}" data-build="${build}"></script>`;
  const end = page.lastIndexOf('</body>');
  return end < 0 ? page + extra : page.slice(0, end) + extra + page.slice(end);
}

export const NOT_FOUND_PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>Not found</title>' +
  '<body style="font-family:system-ui"><p>The site has no such page. <a href="/">Go to the index</a></p></body></html>';
