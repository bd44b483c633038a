/** AMP refuses a smaller frame. */
const LEAST_AMP_HEIGHT = 100;

/** The element follows the page's language by itself; the words below it carry their translations. */
function translate(frame: HTMLElement, lang: string): void {
  document.documentElement.lang = lang;
  for (const words of frame.querySelectorAll<HTMLElement>('a > [lang]')) {
    const known = words.getAttribute(`data-${lang.split('-')[0]}`);
    words.lang = known ? lang : 'en';
    words.textContent = known ?? words.dataset.en!;
  }
}

/** WordPress's sandbox blocks links, but its page follows those to this site when asked. */
function openLinksThroughWordPress(secret: string): void {
  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (link?.host !== location.host) return;
    event.preventDefault();
    parent.postMessage({ message: 'link', value: link.href, secret }, '*');
  });
}

/** Applies the query string of `embed.html` to its element, and keeps the parent told of the page's height. */
export function startFrame(frame: HTMLElement): void {
  const query = new URLSearchParams(location.search);
  const element = frame.querySelector('biprop-table')!;
  const [views, lang, theme] = ['views', 'lang', 'theme'].map((name) => query.get(name));
  if (views) element.setAttribute('views', views.replace(/,/g, ' '));
  if (lang && /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(lang)) translate(frame, lang);
  if (theme === 'light' || theme === 'dark') {
    element.setAttribute('theme', theme);
    document.documentElement.dataset.theme = theme;
  }

  const id = query.get('childId') ?? query.get('id');
  const secret = new URLSearchParams(location.hash.slice(1)).get('secret');
  if (secret) openLinksThroughWordPress(secret);
  const post = (): void => {
    // The content's height, not the document's, which is never less than the frame's and so could not shrink.
    const height = Math.ceil(frame.getBoundingClientRect().height);
    // A frame in a hidden tab has no width; the observer calls again once it is shown.
    if (!height || !innerWidth) return;
    const messages = [
      { sentinel: 'amp', type: 'embed-size', height: Math.max(height, LEAST_AMP_HEIGHT) },
      ['pym', id ?? frame.dataset.frame, 'height', height].join('xPYMx'),
      // Its listener looks for the id in each frame's address, and a folder's name can be part of another's.
      { 'datawrapper-height': { [id ?? location.pathname + location.search]: height } },
      JSON.stringify({ src: location.href, context: 'iframe.resize', height }),
      ...(secret ? [{ message: 'height', value: height, secret }] : []),
    ];
    for (const message of messages) parent.postMessage(message, '*');
  };
  new ResizeObserver(post).observe(frame);
  // Browsers hold the observer back in a foreign frame that is off screen, but not these.
  for (const event of ['load', 'resize']) addEventListener(event, post);
  frame.addEventListener('biprop-result', () => setTimeout(post));
  // A parent that starts late asks again: Pym and our own snippet by sending their width, WordPress by `ready`.
  addEventListener('message', ({ source, data }) => {
    if (source === parent && (data?.message === 'ready' || String(data).includes('xPYMxwidth'))) post();
  });
}
