/** The map panel, and a long job that fills it in. */
import { expect, expectAccessible, picture, ready, test } from './support/fixtures.ts';

const embed = (id) => `<ballast-figure figure="countercyclical-rules/${id}"></ballast-figure>`;
const settingsOf = (figure) => figure.evaluate((element) => element.settings);
const progressOf = (figure) => figure.evaluate((element) => element.result.progress);

/** Keeps each drawn result's progress, and presses Stop at the first sign of it while `armed`. */
async function watch(page, { stop }) {
  await page.addInitScript((armed) => {
    Object.assign(window, { shares: [], armed });
    addEventListener('ballast:update', ({ detail, target }) => {
      if (!detail.figure.endsWith('/search')) return;
      window.shares.push(detail.progress ?? 1);
      if (!window.armed || detail.progress === undefined) return;
      window.armed = false;
      target.shadowRoot.querySelector('.progress button').click();
    });
  }, stop);
}

test('the search fills in, stops, and goes on from there even with a new shock', async ({
  page,
  article,
}) => {
  await watch(page, { stop: true });
  const figure = await article(embed('search'));
  const map = figure.locator('canvas');
  const resume = figure.getByRole('button', { name: 'Continue' });
  await expect(resume).toBeVisible();
  await ready(figure);
  const first = await progressOf(figure);
  await expect(figure.getByRole('progressbar')).toHaveJSProperty('value', first);
  await expect(map).toHaveAccessibleName(new RegExp(`${Math.round(121 * first)} of 121 cells`));
  await expect(map).not.toHaveAccessibleName(/Best/);
  await expectAccessible(page);
  const sparse = await picture(figure);

  await page.evaluate(() => Object.assign(window, { armed: true }));
  await figure.getByRole('radio', { name: 'Productivity' }).check();
  await expect.poll(() => progressOf(figure)).toBeGreaterThan(first);
  await resume.click();
  await expect(figure.getByRole('progressbar')).toHaveCount(0);
  await ready(figure);
  await expect(map).toHaveAccessibleName(/Best: Strength of the capital rule 0 · .* 0\.6 · /);
  expect(await picture(figure)).not.toBe(sparse);

  const shares = await page.evaluate(() => window.shares);
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});

test('a click loads a policy, and no setting on show solves the grid again', async ({
  page,
  article,
}) => {
  await watch(page, { stop: false });
  const figure = await article(embed('search'));
  await ready(figure);
  await page.evaluate(() => window.shares.splice(0));

  const map = figure.locator('canvas');
  const { width } = await map.boundingBox();
  await map.click({ position: { x: width - 15, y: 46 } });
  await expect(figure.locator('.readouts b').first()).toHaveText('38%');
  expect(await settingsOf(figure)).toMatchObject({
    strength: 30,
    inflation_response: 10,
    output_response: 0,
  });

  await figure.getByRole('radio', { name: 'Productivity' }).check();
  await expect(figure.locator('.readouts b').first()).toHaveText('416%');
  await figure.getByRole('slider', { name: 'Weight on inflation' }).fill('1');
  await expect(map).toHaveAccessibleName(/Best: .* Response to inflation 3 · /);
  expect(new Set(await page.evaluate(() => window.shares))).toEqual(new Set([1]));
});

test('the keyboard reads and chooses cells, and the table holds them all', async ({
  page,
  article,
}) => {
  const figure = await article(embed('scorecard'));
  await ready(figure);
  const map = figure.locator('canvas').first();
  await expect(map).toHaveAccessibleName(/from 57% to 167%\. Now at: Banking · Spread\./);
  await map.press('ArrowDown');
  await expect(figure.getByRole('status')).toHaveText('Banking · Loans/GDP: 107%');
  await map.press('End');
  await map.press('ArrowRight');
  await expect(figure.getByRole('status')).toHaveText('Spending · Loans/GDP: 167%');
  expect(await settingsOf(figure)).toMatchObject({ shock: 0, signal: 1 });
  await map.press('Enter');
  await expect(map).toHaveAccessibleName(/Now at: Spending · Loans\/GDP\./);

  await figure.getByRole('button', { name: 'Table' }).click();
  const rows = figure.getByRole('table').first().locator('tbody tr');
  await expect(rows).toHaveCount(5);
  await expect(rows.nth(1)).toHaveText(/Spread\s*56\.6072\s*99\.17\d*\s*100\.83/);
  await expectAccessible(page);
});

test('on a phone, a tap chooses and the arrow keys do not turn the page', async ({
  browser,
  site,
}) => {
  const context = await browser.newContext({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    colorScheme: 'dark',
  });
  const page = await context.newPage();
  await page.goto(`${site}lessons/countercyclical-rules/#search`);
  const figure = page.locator('#search ballast-figure');
  await ready(figure);
  const map = figure.locator('canvas');
  const { width } = await map.boundingBox();
  await map.tap({ position: { x: width - 12, y: 46 } });
  await expect
    .poll(() => settingsOf(figure))
    .toMatchObject({ strength: 30, inflation_response: 10 });

  for (const key of ['ArrowLeft', 'PageDown', 'Enter']) await map.press(key);
  await expect
    .poll(() => settingsOf(figure))
    .toMatchObject({ strength: 27, inflation_response: 0.3 });
  await expect(page).toHaveURL(/#search/);
  await context.close();
});
