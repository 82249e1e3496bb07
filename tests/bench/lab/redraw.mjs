// From a slider's input event to the first picture of its new value, in Chromium, by the clock.
import { chromium } from '@playwright/test';
import { buildSite } from '../../../scripts/lib/builds.mjs';
import { findChromium } from '../../../scripts/lib/requirements.mjs';

/** @type {[figure: string, slider: string, kind: string, limit?: number][]} */
const drags = [
  ['cca-spreads/convexity', 'assets', 'closed form'],
  ['countercyclical-rules/loans-to-gdp', 'strength', 'first order', 33],
  ['bank-buffers/loss', 'equity_lost', 'non-linear', 150],
  ['stops-and-bubbles/banks', 'country_spread_bp', 'two non-linear paths', 150],
  ['stops-and-bubbles/rule', 'capital_rule', 'non-linear, with a surprise', 150],
  ['financial-accelerator/rule', 'capital_rule', 'non-linear', 150],
];

/**
 * Runs in the page. Every move is to a new value, and waits until the last has settled.
 * @param {Element} figure
 * @param {string} name
 * @returns {Promise<number[]>}
 */
async function timeMoves(figure, name) {
  const slider = /** @type {HTMLInputElement} */ (
    figure.shadowRoot?.querySelector(`input[name=${name}]`)
  );
  const times = [];
  slider.step = 'any';
  for (let move = 0; move < 25; move += 1) {
    while (figure.getAttribute('data-state') === 'busy') await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve, 20 + move));
    slider.valueAsNumber =
      Number(slider.min) + (Number(slider.max) - Number(slider.min)) * (0.2 + move / 61);
    const started = performance.now();
    slider.dispatchEvent(new Event('input'));
    await new Promise((resolve) =>
      figure.addEventListener('ballast:update', resolve, { once: true }),
    );
    times.push(performance.now() - started);
  }
  return times;
}

export async function measure() {
  buildSite();
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
  ];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  const rows = [];
  for (const [id, slider, kind, limit] of drags) {
    const page = await browser.newPage({ viewport: { width: 800, height: 720 } });
    await page.setContent(`<ballast-figure figure="${id}"></ballast-figure>`);
    await page.addScriptTag({ path: 'dist/site/ballast.js' });
    const figure = page.locator('ballast-figure[data-state=ready]');
    const warm = (await figure.evaluate(timeMoves, slider)).slice(5).sort((a, b) => a - b);
    rows.push({
      job: `${id} (${kind}): slider to picture, median`,
      milliseconds: warm[warm.length / 2] ?? 0,
      limit,
    });
    await page.close();
  }
  await browser.close();
  return rows;
}
