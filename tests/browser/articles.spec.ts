import { expect, expectAccessible, ready, test } from './support/fixtures.ts';

const convexity = '<ballast-figure figure="cca-spreads/convexity"></ballast-figure>';
const heightOf = async (locator) => (await locator.boundingBox()).height;

test('Embed gives a script and a frame that carry the current settings', async ({
  page,
  article,
}) => {
  await page.goto('lessons/cca-spreads/#spread');
  const original = page.locator('ballast-figure:visible');
  await original.locator('input[name=barrier]').fill('94');
  await original.getByRole('button', { name: 'Embed' }).click();
  const [script, framed] = [
    await original.getByLabel('allows scripts').inputValue(),
    await original.getByLabel('only frames').inputValue(),
  ];
  await expectAccessible(page);
  const spread = await original.locator('.readouts b').last().textContent();

  await expect((await article(script)).locator('.readouts b').last()).toHaveText(spread);
  await article(framed);
  const [frame, inside] = [
    page.locator('iframe'),
    page.frameLocator('iframe').locator('ballast-figure'),
  ];
  await expect(inside.locator('.readouts b').last()).toHaveText(spread);
  const slack = async () => Math.abs((await heightOf(frame)) - (await heightOf(inside)));
  await expect.poll(slack).toBeLessThan(2);
  const closed = await heightOf(frame);
  await inside.getByRole('button', { name: 'Table' }).click();
  await expect.poll(() => heightOf(frame)).toBeGreaterThan(closed + 100);
  await inside.getByRole('button', { name: 'Table' }).click();
  await expect.poll(() => heightOf(frame)).toBe(closed);
});

test('styles leak neither in nor out', async ({ page, article }) => {
  const figure = await article(convexity);
  await ready(figure);
  const plain = await figure.screenshot();
  expect(
    await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length]),
  ).toEqual([0, 0]);
  await page.addStyleTag({
    content:
      'main { color: red; letter-spacing: 4px; text-transform: uppercase; text-align: right; font-style: italic; --topic: lime; --ink: lime } h1 { all: revert; text-transform: none; letter-spacing: 0 } button, canvas, input, figure, dl { display: none !important }',
  });
  expect((await figure.screenshot()).equals(plain)).toBe(true);
});

test('it shrinks as well as grows, and is never clipped', async ({ page, article }) => {
  const figure = await article(`<div style="display: flex">${convexity}</div>`);
  await ready(figure);
  for (const width of [320, 1000, 280]) {
    await page.setViewportSize({ width, height: 700 });
    await expect
      .poll(async () => (await figure.locator('canvas').boundingBox()).width)
      .toBeGreaterThan(width - 70);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(
      await figure
        .locator('.card')
        .evaluate(
          (card) => card.scrollWidth <= card.clientWidth && card.scrollHeight <= card.clientHeight,
        ),
    ).toBe(true);
  }
});

test('ten figures start only near the viewport, share one worker and stay independent', async ({
  page,
  article,
}) => {
  const tags = Array.from({ length: 10 }, (_, i) =>
    convexity.replace('>', ` set="assets=${80 + i}">`),
  );
  const figures = await article(`<div style="height: 3000px"></div>${tags.join('')}`);
  await expect(figures.first()).toContainText('Loading');
  expect(page.workers()).toHaveLength(0);
  for (const figure of await figures.all()) {
    await figure.scrollIntoViewIfNeeded();
    await ready(figure);
  }
  const spreads = await figures.evaluateAll((all) =>
    all.map(({ result }) => result.values.spread_bp),
  );
  expect(new Set(spreads).size).toBe(10);
  expect(page.workers()).toHaveLength(1);
});

test('a removed figure is freed', async ({ page, article }) => {
  const figures = await article(convexity.repeat(2));
  await ready(figures.first());
  await page.evaluate(() => {
    const figure = document.querySelector('ballast-figure');
    window.traces = [figure, figure.shadowRoot.querySelector('canvas')].map(
      (node) => new WeakRef(node),
    );
    figure.remove();
  });
  await figures.first().evaluate((figure) => figure.apply({ assets: 90 }));
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => traces.filter((trace) => trace.deref()).length);
    })
    .toBe(0);
});

test('the example article works', async ({ page }) => {
  await page.goto('article/');
  for (const figure of await page.locator('ballast-figure').all()) {
    await figure.scrollIntoViewIfNeeded();
    await ready(figure);
  }
  await expectAccessible(page);
});
