// Drives dist/editor.html as a user would.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../support/browser.js';

export const EDITOR = new URL('../../dist/editor.html', import.meta.url);
const PATIENCE_MS = 30_000;

let browser, scratch;
const open = [];

/** Call once in each test file. A test fails if any of its pages has logged an error. */
export function useBrowser() {
  before(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'biprop-editor-'));
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const editors = open.splice(0);
    for (const context of new Set(editors.map(({ page }) => page.browserContext()))) await context.close();
    assert.deepEqual(
      editors.flatMap(({ errors }) => errors),
      [],
    );
  });
  after(async () => {
    await browser.close();
    rmSync(scratch, { recursive: true });
  });
}

export function fileWith(name, content) {
  const path = join(mkdtempSync(join(scratch, 'file-')), name);
  writeFileSync(path, content);
  return path;
}

/** Serves these texts, by path, on loopback until the test ends. */
export async function serve(t, files) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.writeHead(url in files ? 200 : 204, {
      'access-control-allow-origin': '*',
      'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html',
    });
    response.end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => (server.close(), server.closeAllConnections()));
  return { origin: `http://127.0.0.1:${server.address().port}`, asked };
}

/** Repeats a check until it passes, so that no test depends on the machine's speed. */
export async function eventually(check) {
  for (const end = Date.now() + PATIENCE_MS; ; await pause(20)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

class Tab {
  errors = [];
  requests = [];

  constructor(page, downloads) {
    Object.assign(this, { page, downloads });
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('request', (request) => /^(data|blob):/.test(request.url()) || this.requests.push(request.url()));
    page.on('dialog', (dialog) => dialog.accept());
    open.push(this);
  }

  /** Another tab of the same browser. */
  async beside(url = this.page.url()) {
    const tab = new Tab(await this.page.browserContext().newPage(), this.downloads);
    await tab.page.goto(url);
    return tab;
  }

  /** A page with nothing but this HTML in it, not even an encoding. */
  blankPage = (html) => this.beside(pathToFileURL(fileWith('blank.html', html)).href);

  settled = () => this.page.waitForSelector('main[aria-busy=false]');
  has = async (selector) => !!(await this.page.$(selector));
  text = (selector) => this.page.$eval(selector, ({ innerText }) => innerText);
  value = (selector) => this.page.$eval(selector, ({ value }) => value);
  says = (selector, pattern) => eventually(async () => assert.match(await this.text(selector), pattern));

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  /** Replaces all of a field's text at once, as pasting does. */
  async fill(selector, text) {
    await this.page.waitForSelector(selector);
    await this.page.$eval(selector, (field) => (field.focus(), field.select()));
    await (text ? this.page.keyboard.sendCharacter(text) : this.page.keyboard.press('Delete'));
    await this.settled();
  }

  paste = (text) => this.fill('#cells', text);

  /** Pastes from the real clipboard into whatever has the focus. */
  async pressPaste(text) {
    await this.page.evaluate((text) => {
      addEventListener('copy', (event) => (event.clipboardData.setData('text/plain', text), event.preventDefault()), {
        once: true,
      });
      document.execCommand('copy');
    }, text);
    await this.page.keyboard.press('v', { commands: ['Paste'] });
    await this.settled();
  }

  /** Types over a part of the cells. */
  async correct(old, text) {
    await this.page.$eval(
      '#cells',
      (field, old) => {
        field.focus();
        field.setSelectionRange(field.value.indexOf(old), field.value.indexOf(old) + old.length);
      },
      old,
    );
    await this.page.keyboard.sendCharacter(text);
    await this.settled();
  }

  async choose(selector, value) {
    await this.page.waitForSelector(selector);
    assert.deepEqual(await this.page.select(selector, value), [value]);
    await this.settled();
  }

  async click(selector) {
    const control = await this.page.waitForSelector(selector);
    await control.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await control.click();
    await this.settled();
  }

  press = (name) => this.click(`::-p-aria([name="${name}"][role="button"])`);

  async drop(path, selector = '#preview') {
    const { x, y } = await this.page.$eval(selector, (element) => {
      element.scrollIntoView({ block: 'center' });
      const { left, top } = element.getBoundingClientRect();
      return { x: left + 20, y: Math.max(top + 20, 120) };
    });
    const session = await this.page.createCDPSession();
    const data = { items: [], files: [path].flat(), dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x, y, data });
  }

  /** Presses a button, and returns the text of the file that it saves. */
  async download(name, fileName, encoding = 'utf8') {
    await this.press(name);
    const path = join(this.downloads, fileName);
    const text = await eventually(
      () => (
        assert.ok(existsSync(path) && !existsSync(`${path}.crdownload`), path),
        readFileSync(path, encoding) || assert.fail('empty')
      ),
    );
    rmSync(path);
    return text;
  }

  /** Without a law, nothing can be published. */
  chooseLaw = (id = 'sainte-lague') => this.choose('#preset', id);

  /** The election in the snippet. */
  async election() {
    await this.page.waitForSelector('#snippet');
    return JSON.parse(/<script type="application\/json">(.*?)<\/script>/.exec(await this.value('#snippet'))[1]);
  }

  /** Waits until the element's table shows `{district: {party: seats}}`, for the lists with seats. */
  shows(expected) {
    return eventually(async () => {
      const shown = await this.page.$eval('biprop-table', ({ shadowRoot }) => {
        const seats = {};
        for (const { dataset } of shadowRoot.querySelectorAll('[part~=cell]')) {
          if (+dataset.seats) (seats[dataset.district] ??= {})[dataset.party] = +dataset.seats;
        }
        return seats;
      });
      assert.deepEqual(shown, expected);
    });
  }

  stored = () => this.page.evaluate(() => ({ ...localStorage }));
}

/** The editor in a browser profile of its own. `prepare` gets the page before it loads. */
export async function openEditor({ url = EDITOR.href, width = 1200, scheme = 'light', language = 'en', prepare } = {}) {
  const downloadPath = mkdtempSync(join(scratch, 'downloads-'));
  const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'allow', downloadPath } });
  const tab = new Tab(await context.newPage(), downloadPath);
  await tab.page.setViewport({ width, height: 800 });
  await tab.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
  await tab.page.evaluateOnNewDocument(
    (language) => Object.defineProperty(navigator, 'languages', { value: [language] }),
    language,
  );
  await prepare?.(tab.page);
  await tab.page.goto(url);
  await tab.settled();
  return tab;
}
