/** `<ballast-figure>` as a writer meets it: on another origin, from ballast.js alone. */
import { expect, expectAccessible, picture, ready, test } from './support/fixtures.ts';
import { downloadFrom } from './support/host.ts';

const convexity = '<ballast-figure figure="cca-spreads/convexity"></ballast-figure>';

async function type(figure, name, text) {
  await figure.locator(`input[data-name=${name}]`).fill(text);
  await figure.locator(`input[data-name=${name}]`).press('Enter');
}

const downloaded = (page, name) => downloadFrom(page, page.getByRole('button', { name }));

test('it works on another origin, takes settings, and reports each result', async ({
  page,
  article,
}) => {
  await page.addInitScript(() =>
    addEventListener('ballast:update', ({ detail }) => Object.assign(window, { update: detail })),
  );
  const figure = await article(
    '<ballast-figure figure="cca-spreads/convexity" set="volatility=0.4, rate=0.05"></ballast-figure>',
  );
  await ready(figure);
  await figure.getByRole('slider', { name: 'Assets today' }).fill('100');
  await expect
    .poll(() => page.evaluate(() => window.update.values.spread_bp))
    .toBeCloseTo(533.973, 3);
  await expect(figure.getByRole('status')).toContainText(/Assets today \$100m\. Credit spread 534/);
  await expectAccessible(page);

  await figure.evaluate((element) => element.setAttribute('set', 'assets=80'));
  await expect(figure.locator('.readouts')).toContainText('642');
});

test('it runs under a strict security policy, and says what a stricter one lacks', async ({
  page,
  article,
  site,
}) => {
  const violations = [];
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && violations.push(message.text()),
  );
  const policy = `default-src 'none'; script-src ${site} 'wasm-unsafe-eval'`;
  await ready(
    await article(convexity, { 'content-security-policy': `${policy}; worker-src blob:` }),
  );
  expect(violations).toEqual([]);
  const withoutWorker = await article(convexity, { 'content-security-policy': policy });
  await ready(withoutWorker);
  await withoutWorker.evaluate((figure) =>
    figure.apply({ assets: 100, volatility: 0.4, rate: 0.05 }),
  );
  await expect(withoutWorker.locator('.readouts')).toContainText('534');
  const blocked = await article(convexity, { 'content-security-policy': `script-src ${site}` });
  await expect(blocked.getByRole('alert')).toContainText('wasm-unsafe-eval');
});

test('a figure that is moved in the page draws again', async ({ article }) => {
  const figure = await article(convexity);
  await ready(figure);
  const before = await picture(figure);
  await figure.evaluate((element) => element.parentElement.append(element));
  await expect.poll(() => picture(figure)).toBe(before);
});

test('typed entry takes units and commas, and explains a refusal', async ({ article }) => {
  const figure = await article(convexity);
  await type(figure, 'volatility', '32,5 %');
  await expect.poll(() => figure.evaluate((element) => element.settings.volatility)).toBe(0.325);
  await type(figure, 'volatility', '-3');
  await expect(figure.getByRole('alert')).toHaveText(/above 0%.*at most 500%/);
  await type(figure, 'volatility', '<b>much</b>');
  await expect(figure.getByRole('alert')).toContainText('“<b>much</b>” is not a number');
  await figure.getByRole('button', { name: 'Reset' }).click();
  await expect(figure.locator('input[data-name=volatility]')).toHaveValue('25');
  await expect(figure.getByRole('alert')).toHaveCount(0);
});

test('the baseline is the start until a run is pinned', async ({ article }) => {
  const figure = await article(convexity);
  await ready(figure);
  const start = await picture(figure);
  await type(figure, 'assets', '100');
  await expect(figure.locator('.readouts')).toContainText(/start: 27/);
  await ready(figure);
  await figure.getByRole('button', { name: 'Pin' }).click();
  await type(figure, 'assets', '80');
  await expect(figure.locator('.readouts')).toContainText(/pinned: 142/);
  await figure.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => picture(figure)).toBe(start);
});

test('axes hold still in a drag, and make room after it', async ({ page, article }) => {
  const figure = await article(
    '<ballast-figure figure="leverage-cycle/fire-sale" set="leverage=20"></ballast-figure>',
  );
  await ready(figure);
  const axis = () =>
    figure
      .locator('canvas')
      .first()
      .evaluate((canvas) =>
        canvas
          .getContext('2d')
          .getImageData(0, 0, 28, canvas.height - 45)
          .data.join(),
      );
  const before = await axis();
  const { x, y, width, height } = await figure.locator('input[name=impact]').boundingBox();
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.7, y + height / 2, { steps: 4 });
  await expect
    .poll(() => figure.evaluate((element) => element.result.values.price_fall))
    .toBeGreaterThan(0.06);
  await ready(figure);
  expect(await axis()).toBe(before);
  await page.mouse.up();
  await expect.poll(axis).not.toBe(before);
});

test('with no solution it keeps the last picture, marks it, and says why', async ({ article }) => {
  const figure = await article('<ballast-figure figure="cca-spreads/implied"></ballast-figure>');
  await ready(figure);
  const good = await picture(figure);
  await type(figure, 'equity', '0.001');
  await expect(figure).toHaveAttribute('data-state', 'error');
  await expect(figure.getByRole('alert')).toContainText(/too thin.*last one that worked/s);
  expect(await picture(figure)).toBe(good);
  await figure.getByRole('button', { name: 'Go back to it' }).click();
  await ready(figure);
});

for (const [attributes, message] of [
  ['figure="cca-spreads/nothing"', /no figure "cca-spreads\/nothing".*cca-spreads\/convexity/],
  ['figure="constructor"', /no figure "constructor"/],
  ['figure="cca-spreads/convexity" set="volatilty=0.3"', /"volatilty".*volatility/],
  ['figure="cca-spreads/convexity" set="volatility=0,3"', /"0,3", which is not a number/],
  ['figure="cca-spreads/convexity" set="volatility=30"', /cannot be 30.*at most 5/],
]) {
  test(`it explains ${attributes}`, async ({ article }) => {
    const figure = await article(`<ballast-figure ${attributes}></ballast-figure>`);
    await expect(figure).toHaveAttribute('data-state', 'error');
    await expect(figure).toContainText(message);
  });
}

test('a chart has a summary, a keyboard cursor and a table', async ({ article }) => {
  const figure = await article(
    '<ballast-figure figure="leverage-cycle/fire-sale"></ballast-figure>',
  );
  await ready(figure);
  const chart = figure.getByRole('img', { name: /Fall in prices so far runs from 0.00% to 1.74%/ });
  await chart.press('Home');
  await chart.press('ArrowRight');
  await expect(figure.getByRole('status')).toHaveText(
    'Round of selling 1 · Fall in prices so far 1.00%',
  );
  await figure.getByRole('button', { name: 'Table' }).click();
  await expect(figure.getByRole('row', { name: '2 1.4455', exact: true })).toBeVisible();
});

test('it downloads its numbers and its picture, with their source', async ({ page, article }) => {
  await ready(await article('<ballast-figure figure="leverage-cycle/us-banks"></ballast-figure>'));
  const csv = String(await downloaded(page, 'Download as CSV'));
  expect(csv).toMatch(/\nGrowth of leverage,% a quarter,Point,2008Q3,4\.\d+\n/);
  expect(csv).toMatch(/Slope of the fitted line,0\.563/);
  expect(csv).toContain('Federal Reserve Board');
  const png = await downloaded(page, 'Download as PNG');
  expect(String(png.subarray(1, 4))).toBe('PNG');
  expect(png.length).toBeGreaterThan(30_000);
});
