/** The package in a stand-in course site, against the independent runtime of `scorm-again`. */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, ready, test } from './support/fixtures.ts';
import { answer, exportLab, host } from './support/host.ts';
import { Student } from './support/student.ts';

let lms = {};
let files = {};

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a hook's needs from this pattern
test.beforeAll(async ({}, info) => {
  const folder = info.outputPath('lms');
  exportLab('scorm', '--lesson', 'leverage-cycle', '--out', join(folder, 'package.zip'));
  files = unzipSync(readFileSync(join(folder, 'package.zip')));
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  cpSync('node_modules/scorm-again/dist/scorm12.min.js', join(folder, 'runtime.js'));
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><script src="runtime.js"></script><iframe width="1240" height="690"></iframe>',
  );
  lms = await host(folder);
});
test.afterAll(() => lms.stop());

/** `lacking` names fields that this course site does not have. */
async function launch(page, saved = {}, lacking = []) {
  await page.goto(lms.url);
  await page.evaluate(
    ({ saved, lacking }) => {
      const api = new Scorm12API({ logLevel: 5 });
      api.loadFromJSON({ cmi: saved });
      Object.assign(window, { runtime: api, refused: [], commits: 0 });
      const guarded = (method) => (name, value) => {
        if (lacking.some((field) => name.includes(field))) throw new Error('Not implemented');
        const reply = api[method](name, value);
        if (api.LMSGetLastError() !== '0') refused.push(`${method} ${name}`);
        if (method === 'LMSCommit') commits += 1;
        return reply;
      };
      window.API = Object.fromEntries(
        ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish'].map((method) => [
          method,
          guarded(method),
        ]),
      );
      document.querySelector('iframe').src = 'lessons/leverage-cycle/index.html';
    },
    { saved, lacking },
  );
  const frame = page.frameLocator('iframe');
  await ready(frame.locator('ballast-figure:visible'));
  return frame;
}

const record = (page) => page.evaluate(() => runtime.renderCMIToJSONObject().cmi);

test('its manifest is well formed and lists exactly its files', async ({ page }) => {
  const { errors, listed, version } = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, 'text/xml');
    const all = (name) => [...manifest.getElementsByTagName(name)];
    return {
      errors: all('parsererror').length,
      listed: all('file').map((file) => file.getAttribute('href')),
      version: all('schemaversion')[0].textContent,
    };
  }, strFromU8(files['imsmanifest.xml']));
  expect({ errors, version }).toEqual({ errors: 0, version: '1.2' });
  expect([...listed, 'imsmanifest.xml'].sort()).toEqual(Object.keys(files).sort());
});

test('it saves at each answer, resumes, and reports completion apart from score', async ({
  page,
}) => {
  let frame = await launch(page);
  const commits = await page.evaluate(() => window.commits);
  await frame.getByRole('button', { name: 'Hint' }).click();
  await frame.getByRole('button', { name: 'Show the answer' }).click();
  await expect.poll(() => page.evaluate(() => window.commits)).toBeGreaterThan(commits);
  await frame.getByRole('link', { name: 'Next' }).click();
  await expect
    .poll(() => record(page))
    .toMatchObject({
      core: { lesson_status: 'incomplete', lesson_location: 'target', score: { raw: '0' } },
    });

  const { suspend_data, core } = await record(page);
  frame = await launch(page, {
    suspend_data,
    core: { lesson_location: core.lesson_location, lesson_status: core.lesson_status },
  });
  await expect(frame.locator('.step:visible')).toHaveId('target');
  await expect(frame.locator('.step-links [data-done]')).toHaveCount(1);
  const student = await Student.at(frame, undefined, page);
  await student.walk();
  expect(await record(page)).toMatchObject({
    core: { lesson_status: 'completed', score: { raw: '75', max: '100' } },
  });
  expect(await page.evaluate(() => refused)).toEqual([]);
  await page.evaluate(() => document.querySelector('iframe').remove());
  await expect.poll(() => page.evaluate(() => runtime.isTerminated())).toBe(true);
});

test('it copes with a course site that lacks the optional fields', async ({ page }) => {
  const frame = await launch(page, {}, ['score.min', 'score.max', 'lesson_mode']);
  await answer(frame.locator('.task:visible'), '60');
  await expect.poll(() => record(page)).toMatchObject({ core: { score: { raw: '25' } } });
  await expect(frame.locator('.notice')).toHaveCount(0);
});

test('it says when the course site does not save', async ({ page }) => {
  const frame = await launch(page, {}, ['suspend_data']);
  await answer(frame.locator('.task:visible'), '60');
  await expect(frame.locator('.notice')).toContainText('did not save');
});
