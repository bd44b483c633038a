import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const COMMANDS = ['google-chrome', 'chromium', 'chromium-browser'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function findBrowser() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = process.env.CHROME_PATH || [...onPath, ...APPLICATIONS].find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    'The tests need Chrome or Chromium. Install one (on Debian: apt-get install chromium), or set CHROME_PATH to it.',
  );
}

/** Puppeteer's options for CHROME_PATH, or else an installed Chrome or Chromium. */
export const launchOptions = () => ({
  executablePath: findBrowser(),
  headless: true,
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ],
});

export const launchBrowser = () => puppeteer.launch(launchOptions());
