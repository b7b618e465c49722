// Firefox speaks WebDriver BiDi by itself. Playwright's client for that sends commands that the
// extended support release lacks, so this one is Puppeteer's.
import { join } from 'node:path';
import { launch } from 'puppeteer-core';

/** Puppeteer already turns off updates, telemetry uploads and Safe Browsing. */
const QUIET_PREFS = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

async function drive([executablePath], env, use) {
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    userDataDir: join(env.HOME, 'profile'),
    defaultViewport: { width: 1280, height: 900 },
    // On Ctrl+C, Puppeteer would exit before the fixtures had cleaned up.
    handleSIGINT: false,
    extraPrefsFirefox: {
      ...QUIET_PREFS,
      'browser.download.folderList': 2,
      'browser.download.dir': env.HOME,
      // The panel would take the keyboard from the page.
      'browser.download.alwaysOpenPanel': false,
    },
    // Without this, a release ignores the address given for its remote settings.
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
  try {
    await use(actionsOf(await browser.newPage()));
  } finally {
    await browser.close();
  }
}

function actionsOf(page) {
  return {
    open: (url) => page.goto(url),
    evaluate: (script, argument) => page.evaluate(script, argument),
    click: (xpath) => page.locator(`xpath/${xpath}`).click(),
    type: (text) => page.keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
  };
}

export const firefox = { programs: ['firefox-esr'], drive };
