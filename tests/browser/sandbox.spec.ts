/** Folded controls, and what pointing at a term does to the figure. */
import { expect, ready, test } from './support/fixtures.ts';

test('a sandbox folds its lesser controls, and the keyboard reaches them all', async ({ page }) => {
  await page.goto('lessons/leverage-cycle/#sandbox');
  const figure = page.locator('#sandbox ballast-figure').first();
  await ready(figure);
  const sliders = figure.getByRole('slider');
  await expect(sliders).toHaveCount(4);

  const group = figure.locator('summary', { hasText: 'Balance sheets' });
  await group.press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(figure.getByRole('slider', { name: 'Size of the bank' })).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await group.press('Enter');
  await expect(group).toHaveText('Balance sheets (1 changed)');

  for (const summary of await figure.locator('summary').all()) await summary.press('Enter');
  const parameters = await figure.evaluate((element) => Object.keys(element.settings).length);
  await expect(sliders).toHaveCount(parameters);
});

test('a term picks out its topic only in a figure that draws it', async ({ page }) => {
  await page.goto('lessons/leverage-cycle/#thin-slice');
  const step = page.locator('#thin-slice');
  const figure = step.locator('ballast-figure');
  await ready(figure);
  await step.getByRole('button', { name: 'debt', exact: true }).focus();
  await expect(figure).toHaveJSProperty('highlight', 'debt');
  await step.getByRole('button', { name: 'leverage', exact: true }).focus();
  await expect(figure).toHaveJSProperty('highlight', undefined);
});
