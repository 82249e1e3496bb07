// From a slider's input event to the drawn chart, for the first slider of every figure in the course.
import { inBrowser, percentile, wholeCatalogue } from '../browser.mjs';

const movesTimed = 20;

/** The first that matches an experiment is its kind. */
const kinds = [
  { name: 'long job', models: /\/(frontier|asymmetry|stop-sizes|search|tables)$/, limit: 100 },
  {
    name: 'non-linear',
    models:
      /^cca\/economy|^capital-rules\/crisis|^bank-capital\/(capital-loss|sudden-stop|terms-of-trade|devaluation|bubble|perceived-risk)/,
    limit: 100,
  },
  { name: 'first order', models: /^capital-rules\/(responses|signals)/, limit: 33 },
  { name: 'estimated from data', models: /^early-warning\/(?!index-calculator|credit-gap)/ },
  { name: 'closed form', models: /./, limit: 16 },
];

/**
 * Runs in the page. Every move is to a new value, and waits until the last has settled.
 * @param {Element} figure
 * @param {{ moves: number, settles: boolean }} plan
 * @returns {Promise<{ first: number, exact: number }[]>}
 */
async function timeMoves(figure, { moves, settles }) {
  const slider = figure.shadowRoot?.querySelector('input[type=range]');
  if (!(slider instanceof HTMLInputElement)) return [];
  const [min, max] = [Number(slider.min), Number(slider.max)];
  const times = [];
  for (let move = 0; move < moves; move += 1) {
    const before = slider.value;
    // Steps of the golden ratio never repeat, and stay in the middle of the range.
    slider.valueAsNumber = min + (max - min) * (0.15 + 0.7 * ((move * 0.618) % 1));
    if (slider.value === before) continue;
    const started = performance.now();
    const drawn = [];
    slider.dispatchEvent(new Event('input'));
    do {
      await new Promise((resolve) => {
        figure.addEventListener('ballast:update', resolve, { once: true });
        setTimeout(resolve, 3000);
      });
      drawn.push(performance.now() - started);
    } while (settles && figure.getAttribute('data-state') === 'busy');
    times.push({ first: drawn[0] ?? 0, exact: drawn.at(-1) ?? 0 });
    // Like a browser's own input events, the next comes at the start of a frame.
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  }
  return times;
}

export function measure() {
  return inBrowser(async ({ browser, site }) => {
    const page = await browser.newPage({ viewport: { width: 800, height: 720 } });
    await page.addScriptTag({ url: `${site}ballast.js` });
    const figures = [];
    for (const [id, { model }] of Object.entries(wholeCatalogue().figures)) {
      if (!id.includes(process.env.FIGURE ?? '')) continue;
      const kind = kinds.find(({ models }) => models.test(model));
      await page.evaluate(`document.body.innerHTML = '<ballast-figure figure="${id}">'`);
      const plan = { moves: movesTimed + 3, settles: kind?.name !== 'long job' };
      const figure = page.locator('ballast-figure[data-state=ready]');
      const times = (await figure.evaluate(timeMoves, plan)).slice(3);
      if (times.length > 0) figures.push({ id, kind, times });
    }

    return kinds.toReversed().flatMap((kind) => {
      const own = figures.filter((figure) => figure.kind === kind);
      const ends = kind.name === 'non-linear' ? ['first', 'exact'] : ['first'];
      return /** @type {('first' | 'exact')[]} */ (own.length > 0 ? ends : []).flatMap((end) => {
        const high = (/** @type {typeof own} */ some) =>
          percentile(
            some.flatMap(({ times }) => times.map((time) => time[end])),
            0.95,
          );
        const slowest = own
          .toSorted((a, b) => high([b]) - high([a]))
          .slice(0, process.env.FIGURE === undefined ? 1 : undefined);
        const job = `Slider to ${end === 'exact' ? 'exact' : 'drawn'} chart, ${kind.name}`;
        return [
          {
            job: `${job}: ${own.length} figures`,
            amount: high(own),
            unit: ' ms',
            limit: kind.limit,
          },
          ...slowest.map((figure) => ({
            job: `${job}: ${figure.id} alone`,
            amount: high([figure]),
            unit: ' ms',
          })),
        ];
      });
    });
  });
}
