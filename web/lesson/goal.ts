/** A goal to reach with the sliders. Each condition shows how it stands. */
import { html, nothing, type TemplateResult } from 'lit';
import type { FigureUpdate } from '../figure/element.ts';
import { amountIn, quantityOf, type Run } from '../figure/scene.ts';
import { formatSetting, formatValue } from '../text/numbers.ts';
import { text } from '../text/strings.ts';
import { figureNamed } from './evaluate.ts';
import { meets } from './marking.ts';
import { TaskElement } from './task-element.ts';
import type { Condition, GoalTask } from './tasks.ts';

// A slider that merely sweeps through the goal has not reached it.
const dwellMs = 400;

const wording = {
  '<': text.figure.below,
  '<=': text.figure.atMost,
  '>': text.figure.above,
  '>=': text.figure.atLeast,
};

export class GoalElement extends TaskElement<GoalTask> {
  #run: Run | undefined;
  #dwelling: ReturnType<typeof setTimeout> | undefined;
  #wantsHint = false;

  protected override firstUpdated(): void {
    this.figure.addEventListener('ballast:update', ({ detail }) => this.#watch(detail));
  }

  #watch(update: FigureUpdate): void {
    clearTimeout(this.#dwelling);
    if (update.progress !== undefined) return;
    const run = { settings: update.settings, result: update };
    this.#run = run;
    this.requestUpdate();
    if (this.progress === 'open' && this.task.reach.every((condition) => meets(run, condition))) {
      this.#dwelling = setTimeout(() => this.finish('done'), dwellMs);
    }
  }

  #condition(condition: Condition): TemplateResult {
    const { label, unit } = quantityOf(figureNamed(this.task.figure).experiment, condition.name);
    const isMet = this.#run !== undefined && meets(this.#run, condition);
    return html`
      <li data-met=${isMet}>
        <span>${label} ${wording[condition.comparison](formatSetting(condition.bound, unit))}</span>
        <span class="spoken">${isMet ? text.task.met : text.task.notMet}</span>
        <small>${this.#run ? text.task.now(formatValue(amountIn(this.#run, condition.name), unit)) : nothing}</small>
      </li>`;
  }

  #askForHint(): void {
    this.#wantsHint = true;
    this.requestUpdate();
  }

  #showSolution(): void {
    this.finish('helped');
    this.showOnFigure(this.task.solution);
  }

  protected override render(): TemplateResult {
    const isOpen = this.progress === 'open';
    const lead = { open: '', done: text.task.goalReached, helped: text.task.oneWay }[this.progress];
    const help = this.#wantsHint
      ? this.button(text.task.showSolution, () => this.#showSolution())
      : this.button(text.task.hint, () => this.#askForHint());
    return html`
      <ul class="conditions">${this.task.reach.map((condition) => this.#condition(condition))}</ul>
      ${this.reply(this.progress === 'done' ? 'right' : 'neutral', lead, isOpen ? undefined : this.task.explain)}
      <div aria-live="polite">${isOpen && this.#wantsHint ? this.hint(this.task.hint) : nothing}</div>
      <div class="actions">${isOpen ? help : nothing}</div>`;
  }
}
