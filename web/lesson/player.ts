/** Shows a lesson one step at a time. The page holds every step, so it reads whole without this. */
import { text } from '../text/strings.ts';
import type { TaskElement } from './task-element.ts';

function all<T extends HTMLElement>(selector: string, within: ParentNode = document): T[] {
  return [...within.querySelectorAll<T>(selector)];
}

function tasksIn(within: ParentNode): TaskElement[] {
  return all<TaskElement>('[data-task]', within);
}

function showStep(steps: readonly HTMLElement[], moveFocus: boolean): void {
  const wanted = document.getElementById(location.hash.slice(1))?.closest('.step');
  const current = wanted ?? steps.find((step) => !step.hidden);
  for (const step of steps) step.hidden = step !== (location.hash === '' ? steps[0] : current);
  const shown = steps.find((step) => !step.hidden);
  for (const link of all<HTMLAnchorElement>('.step-links a')) {
    link.ariaCurrent = link.hash === `#${shown?.id}` ? 'step' : null;
  }
  if (moveFocus && (wanted || location.hash === ''))
    shown?.querySelector('h2')?.focus({ preventScroll: true });
  if (wanted || location.hash === '') scrollTo(0, 0);
}

/** What follows an open prediction would give its answer away. */
function revealUpToPrediction(step: HTMLElement): void {
  let waiting = false;
  for (const block of all('.step-text > :not(.step-turn)', step)) {
    block.hidden = waiting;
    waiting ||= block.matches('.task[data-kind=predict]:not([data-progress])');
  }
}

function showProgress(steps: readonly HTMLElement[]): void {
  for (const step of steps) {
    revealUpToPrediction(step);
    const tasks = tasksIn(step);
    const isDone = tasks.length > 0 && tasks.every(({ progress }) => progress !== 'open');
    document
      .querySelector(`.step-links a[href="#${step.id}"]`)
      ?.toggleAttribute('data-done', isDone);
    step.toggleAttribute('data-waiting', tasks.length > 0 && !isDone);
  }
  const count = (kind: string): [done: number, all: number] => {
    const tasks = tasksIn(document).filter(({ task }) => task.kind === kind);
    return [tasks.filter(({ progress }) => progress === 'done').length, tasks.length];
  };
  for (const tally of all('.tally'))
    tally.textContent = text.lesson.tally(...count('question'), ...count('goal'));
}

function connectTabs(group: HTMLElement): void {
  const tabs = all('.figure-tabs button', group);
  const figures = all('ballast-figure', group);
  const select = (chosen: number): void => {
    for (const [i, tab] of tabs.entries()) tab.ariaPressed = String(i === chosen);
    for (const [i, figure] of figures.entries()) figure.hidden = i !== chosen;
  };
  for (const [i, tab] of tabs.entries()) tab.addEventListener('click', () => select(i));
  select(0);
}

export function startPlayer(): void {
  const steps = all('.step');
  if (steps.length === 0) return;
  document.documentElement.classList.add('playing');
  for (const group of all('.step-figure')) connectTabs(group);
  showStep(steps, false);
  showProgress(steps);
  addEventListener('hashchange', () => showStep(steps, true));
  document.addEventListener('ballast:data', () => document.body.toggleAttribute('data-pack', true));
  document.addEventListener('ballast:progress', () => showProgress(steps));
}
