/** Writes the static site from a checked course and the bundles in dist/web. */
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Lab } from '../../wasm/api/lab.ts';
import { packageRoot } from '../../wasm/api/node.ts';
import type { Course } from '../authoring/course.ts';
import { figuresOf, type Lesson } from '../authoring/lesson.ts';
import type { Catalogue, Figure } from '../figure/catalogue.ts';
import { text } from '../text/strings.ts';
import { homeBody } from './home-page.ts';
import { lessonBody, lessonHeader, notesBody } from './lesson-page.ts';
import { scriptJson } from './markup.ts';
import { type Assets, type Page, renderPage } from './shell.ts';

const bundles = join(packageRoot, 'dist/web');

function findAssets(): Assets {
  const files = readdirSync(join(bundles, 'pages/assets')).map((name) => `assets/${name}`);
  const matching = (pattern: RegExp): string[] => files.filter((file) => pattern.test(file));
  return {
    script: matching(/\/page-.*\.js$/)[0] ?? '',
    styles: matching(/\/page-.*\.css$/),
    wasm: matching(/\.wasm$/)[0] ?? '',
  };
}

/** Holds only what these figures need. */
function catalogueOf(
  figures: readonly Figure[],
  lab: Lab,
  links: Catalogue['links'] = {},
): Catalogue {
  const needed = new Set(figures.flatMap(({ data }) => Object.values(data)));
  return {
    figures: Object.fromEntries(figures.map(({ id, spec }) => [id, spec])),
    experiments: Object.fromEntries(
      figures.map(({ spec, experiment }) => [spec.model, experiment]),
    ),
    library: Object.fromEntries(
      Object.entries(lab.library).filter(([, series]) => needed.has(series)),
    ),
    links,
  };
}

function lessonPages(lesson: Lesson, next: Lesson | undefined, lab: Lab): [string, Page][] {
  const common = {
    description: lesson.summary,
    catalogue: catalogueOf(lesson.steps.flatMap(figuresOf), lab),
  };
  const title = `${lesson.title} · ${text.site.name}`;
  const pages: [string, Page][] = [
    [
      `lessons/${lesson.id}`,
      {
        ...common,
        kind: 'lesson',
        title,
        root: '../../',
        header: lessonHeader(lesson),
        body: lessonBody(lesson, next),
      },
    ],
  ];
  if (lesson.notes !== undefined) {
    pages.push([
      `lessons/${lesson.id}/notes`,
      {
        ...common,
        kind: 'notes',
        title: `${text.lesson.notes}: ${title}`,
        root: '../../../',
        body: notesBody(lesson),
      },
    ]);
  }
  return pages;
}

function embedScript(course: Course, lab: Lab): string {
  const taught = course.lessons.flatMap((lesson) =>
    lesson.steps.flatMap((step) =>
      figuresOf(step).map((figure) => ({ figure, link: `lessons/${lesson.id}/#${step.id}` })),
    ),
  );
  const links = Object.fromEntries(taught.map(({ figure, link }) => [figure.id, link]));
  const catalogue = catalogueOf([course.figure, ...taught.map(({ figure }) => figure)], lab, links);
  const bundle = readFileSync(join(bundles, 'embed/ballast.js'), 'utf8');
  return `(function (ballastCatalogue) {\n${bundle}\n})(${scriptJson(catalogue)});\n`;
}

export function writeSite(course: Course, lab: Lab, folder: string): void {
  const write = (path: string, content: string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  const home: Page = {
    kind: 'home',
    title: `${text.site.name}: ${course.headline}`,
    description: course.introduction,
    root: './',
    catalogue: catalogueOf([course.figure], lab),
    body: homeBody(course),
  };
  const pages = course.lessons.flatMap((lesson, i) =>
    lessonPages(lesson, course.lessons[i + 1], lab),
  );

  rmSync(folder, { recursive: true, force: true });
  cpSync(join(bundles, 'pages'), folder, { recursive: true });
  const assets = findAssets();
  for (const [path, page] of [['.', home] as const, ...pages])
    write(join(path, 'index.html'), renderPage(page, assets));
  write('ballast.js', embedScript(course, lab));
}
