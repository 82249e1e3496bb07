/** The course as the classroom and review pages see it. The build writes it into them. */
import type { Html, QuestionTask } from '../lesson/tasks.ts';

export interface OutlineQuestion {
  /** LESSON/TASK. */
  key: string;
  lesson: string;
  step: string;
  title: string;
  ask: Html;
  task: QuestionTask;
}

export interface OutlineLesson {
  id: string;
  title: string;
  steps: { id: string; title: string; figures: string[] }[];
  questions: OutlineQuestion[];
}

export function readOutline(): OutlineLesson[] {
  return JSON.parse(document.getElementById('ballast-outline')?.textContent ?? '[]');
}

export function questionsOf(outline: readonly OutlineLesson[]): OutlineQuestion[] {
  return outline.flatMap(({ questions }) => questions);
}
