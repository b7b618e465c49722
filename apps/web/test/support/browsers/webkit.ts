// WebKitGTK's own driver speaks classic WebDriver, and starts its MiniBrowser on an X display.
import { By, Key, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { startProcessGroup } from './process-group.js';

const MILLISECONDS_TO_WAIT = 60_000;

async function drive([webDriver, xvfbRun], env, use) {
  const port = await findFreePort('127.0.0.1');
  const url = `http://127.0.0.1:${port}`;
  const display = ['--auto-servernum', '--server-args=-screen 0 1280x1024x24'];
  const server = [webDriver, '--host=127.0.0.1', `--port=${port}`];
  const stop = startProcessGroup(xvfbRun, [...display, ...server], env);
  try {
    await waitForServer(url, MILLISECONDS_TO_WAIT);
    const driver = WebDriver.createSession(new Executor(new HttpClient(url)), {
      browserName: 'MiniBrowser',
      timeouts: { implicit: MILLISECONDS_TO_WAIT },
    });
    await driver.manage().window().setRect({ width: 1280, height: 960 });
    await use(actionsOf(driver));
  } finally {
    await stop();
  }
}

function actionsOf(driver) {
  const type = (text) => driver.switchTo().activeElement().sendKeys(text);
  const keyOf = (name) => Key[name.toUpperCase()] ?? name;
  return {
    open: (url) => driver.get(url),
    evaluate: (script, argument) => driver.executeScript(script, argument),
    click: (xpath) => driver.findElement(By.xpath(xpath)).click(),
    type,
    press: (...keys) => type(Key.chord(...keys.map(keyOf))),
  };
}

export const webkit = { programs: ['WebKitWebDriver', 'xvfb-run'], drive };
