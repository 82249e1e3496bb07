/** Reading the course checks every claim, answer and goal in it against the models. */
import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { readCourse } from '../../web/authoring/course.ts';
import { figuresOf } from '../../web/authoring/lesson.ts';
import { hasDataPack, loadLabWithPack } from '../support/reference.ts';

const course = readCourse('lessons', await loadLab());

test.skipIf(!hasDataPack)(
  'every claim, answer and goal also holds with a data pack (needs the pack)',
  async () => {
    expect(readCourse('lessons', await loadLabWithPack()).lessons).toHaveLength(
      course.lessons.length,
    );
  },
);

describe.each(course.lessons)('$id is a finished lesson', (lesson) => {
  const parts = lesson.steps.flatMap((step) => step.parts);
  const tasks = (kind) => parts.flatMap(({ task }) => (task?.kind === kind ? [task] : []));

  test('with six to ten steps, and a figure to touch in the first', () => {
    expect(lesson.steps.length).toBeGreaterThanOrEqual(6);
    expect(lesson.steps.length).toBeLessThanOrEqual(10);
    expect(figuresOf(lesson.steps[0])[0].spec.controls.length).toBeGreaterThan(0);
    expect(lesson.steps[0].parts.some(({ task }) => task?.kind === 'predict')).toBe(false);
  });

  test('with predictions, a sketch, questions that answer their mistakes, and a goal', () => {
    expect(tasks('predict').length).toBeGreaterThanOrEqual(2);
    expect(tasks('predict').some(({ guess }) => guess.sketch)).toBe(true);
    expect(tasks('question').length).toBeGreaterThanOrEqual(3);
    for (const { answer } of tasks('question')) {
      expect(
        (answer.mistakes ?? answer.choices.filter(({ correct }) => !correct)).length,
      ).toBeGreaterThanOrEqual(2);
    }
    expect(tasks('goal').length).toBeGreaterThanOrEqual(1);
  });

  test('with a sandbox, its equations, sources and limits, and notes for the lecturer', () => {
    const sandbox = lesson.steps.at(-1);
    expect(sandbox.id).toBe('sandbox');
    expect(figuresOf(sandbox)[0].spec.controls).toBe('all');
    expect(sandbox.parts.map(({ summary }) => summary).join()).toMatch(
      /equations.*Sources.*leaves out/,
    );
    expect(lesson.notes).toMatch(/Aims.*Prerequisites.*Timing.*Discussion questions/s);
    expect(lesson.takeaways.length).toBeGreaterThanOrEqual(3);
  });
});
