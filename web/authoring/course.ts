/** Reads a folder of lessons, checking every one against the models. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Lab } from '../../wasm/api/lab.ts';
import type { Figure } from '../figure/catalogue.ts';
import { figureSchema } from '../figure/spec.ts';
import { idSchema } from '../figure/spec-parts.ts';
import type { Html } from '../lesson/tasks.ts';
import { checkFigure } from './figure-check.ts';
import { type Glossary, readGlossary } from './glossary.ts';
import { type Lesson, readLesson, renderProse } from './lesson.ts';
import { Scope } from './scope.ts';
import { at, Source } from './source.ts';

export interface Course {
  headline: string;
  introduction: string;
  figure: Figure;
  lessons: Lesson[];
  /** Lessons in the outline that have no folder yet. */
  planned: { id: string; question: string }[];
  about: Html;
}

const courseSchema = z.strictObject({
  version: z.literal(1, 'this Ballast reads courses of version 1'),
  headline: z.string(),
  introduction: z.string(),
  outline: z.array(z.strictObject({ id: idSchema, question: z.string() })),
  figure: figureSchema,
});

/** Throws one error that lists every fault as FILE:LINE: MESSAGE. */
export function readCourse(folder: string, lab: Lab): Course {
  const faults: string[] = [];
  const open = (...path: string[]): Source | undefined => {
    const file = join(folder, ...path);
    return existsSync(file) ? new Source(file, faults) : undefined;
  };

  const ids = readdirSync(folder).filter((name) => existsSync(join(folder, name, 'lesson.md')));
  const glossary: Glossary = new Map();
  for (const source of [open('glossary.md'), ...ids.map((id) => open(id, 'glossary.md'))]) {
    if (source) readGlossary(source, glossary);
  }
  const lessons = ids.flatMap((id) => {
    const lesson = new Source(join(folder, id, 'lesson.md'), faults);
    if (!idSchema.safeParse(id).success)
      lesson.report(1, "Name the lesson's folder in lower-case letters, digits and hyphens.");
    return readLesson(id, { lesson, notes: open(id, 'notes.md') }, lab, glossary) ?? [];
  });

  const source = new Source(join(folder, 'course.md'), faults);
  const course = source.frontMatter(courseSchema, ({ headline, introduction, outline, figure }) => {
    const order = [...outline.map(({ id }) => id), ...ids];
    return {
      headline,
      introduction,
      figure: at(['figure'], () => checkFigure(`course/${figure.id}`, figure, lab)),
      lessons: lessons.sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id)),
      planned: outline.filter(({ id }) => !ids.includes(id)),
      about: renderProse(
        source,
        new Scope({
          lab,
          glossary: new Map(),
          figures: new Map(),
          usedTerms: new Set(),
          runs: new Map(),
        }),
      ),
    };
  });
  if (!course || faults.length > 0) throw new Error(faults.join('\n'));
  return course;
}
