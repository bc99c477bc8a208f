// Finds the browsers that the tests and the benchmark drive, and installs one where it can.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isRoot = process.getuid?.() === 0;

/** @typedef {{ variable: string, places: string[], packages: string }} Engine */
/** @type {Record<string, Engine>} */
const engines = {
  chromium: {
    variable: 'CHROME_PATH',
    places: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'microsoft-edge',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:/Program Files/Google/Chrome/Application/chrome.exe',
      'C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe',
    ],
    packages: 'chromium',
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    places: ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
    packages: 'firefox-esr',
  },
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    places: ['WebKitWebDriver'],
    packages: 'webkit2gtk-driver xvfb xauth',
  },
};

/** @type {(places: string[]) => string | undefined} */
const locate = (places) =>
  places
    .flatMap((place) =>
      place.includes('/')
        ? place
        : (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, place)),
    )
    .find((path) => existsSync(path));

/**
 * Installs Debian packages, where that needs no password.
 * @param {string} packages
 * @returns {boolean}
 */
export function aptInstall(packages) {
  const sudo = isRoot ? '' : 'sudo -n ';
  if (!locate(['apt-get']) || spawnSync(`${sudo}true`, { shell: true }).status !== 0) return false;
  console.log(`Installing ${packages}…`);
  const command = `${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages}`;
  return spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}

/**
 * The path of `chromium`, `firefox` or the `webkit` driver.
 * @param {string} name
 * @returns {string}
 */
export function findBrowser(name) {
  const { variable, places, packages } = engines[name];
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} names ${chosen}, which does not exist.`);
  const path = chosen || (locate(places) ?? (aptInstall(packages) ? locate(places) : undefined));
  if (path) return path;
  throw new Error(
    `Found no ${name}. Install it (on Debian: sudo apt-get install ${packages}), or set ${variable} to its path.`,
  );
}

/**
 * Puppeteer's launch options for `chromium` or `firefox`.
 * @param {'chromium' | 'firefox'} name
 * @returns {import('puppeteer-core').LaunchOptions}
 */
export function launchOptions(name = 'chromium') {
  const executablePath = findBrowser(name);
  if (name === 'firefox') return { browser: 'firefox', executablePath };
  return { executablePath, args: ['--disable-background-networking', ...(isRoot ? ['--no-sandbox'] : [])] };
}
