/** What predictions, questions and goals have in common. The build writes the prompt; these add the rest. */
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import type { Unit } from '../../wasm/api/description.ts';
import type { Settings } from '../../wasm/api/run.ts';
import type { FigureElement } from '../figure/element.ts';
import { readTyped, unshown } from '../text/numbers.ts';
import { text } from '../text/strings.ts';
import { figureNamed } from './evaluate.ts';
import type { Choice, Html, Task } from './tasks.ts';

/** `helped` means that the learner skipped it or asked for the answer. */
export type Progress = 'open' | 'done' | 'helped';

export abstract class TaskElement<T extends Task = Task> extends LitElement {
  readonly task: T = JSON.parse(this.dataset.task ?? '{}');
  progress: Progress = 'open';
  /** Why the last entry could not be used. It does not count as an attempt. */
  protected problem = '';

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected get figure(): FigureElement {
    const figure = document.querySelector<FigureElement>(
      `ballast-figure[figure="${this.task.figure}"]`,
    );
    if (!figure) throw new Error(`The page has no figure "${this.task.figure}".`);
    return figure;
  }

  protected finish(progress: Progress): void {
    const hadFocus = this.contains(document.activeElement);
    this.progress = progress;
    this.problem = '';
    this.closest('.task')?.setAttribute('data-progress', progress);
    this.dispatchEvent(new CustomEvent('ballast:progress', { bubbles: true }));
    this.requestUpdate();
    // The button that was pressed is about to go, and must not take the keyboard's place with it.
    if (hadFocus)
      void this.updateComplete.then(() =>
        this.querySelector<HTMLElement>('.reply')?.focus({ preventScroll: true }),
      );
  }

  protected complain(problem: string): void {
    this.problem = problem;
    this.requestUpdate();
  }

  /** From the figure's starting settings, so that it shows what the task speaks of. */
  protected showOnFigure(settings: Settings): void {
    void this.figure.apply({ ...figureNamed(this.task.figure).start, ...settings });
    this.figure.scrollIntoView({ block: 'nearest' });
  }

  protected button(label: string, action: () => void, kind = 'quiet'): TemplateResult {
    return html`<button type="button" class=${kind} @click=${action}>${label}</button>`;
  }

  protected choiceList(
    choices: readonly Choice[],
    stateOf: (index: number) => string,
    choose: (index: number) => void,
  ): TemplateResult {
    return html`
      <div class="choices">
        ${choices.map(
          (choice, index) => html`
            <button type="button" data-state=${stateOf(index)} ?disabled=${this.progress !== 'open'} @click=${() => choose(index)}>
              ${unsafeHTML(choice.text)}
            </button>`,
        )}
      </div>`;
  }

  /** Hands over the number in the model's units. */
  protected numberForm(
    label: string,
    unit: Unit,
    action: string,
    submit: (value: number) => void,
  ): TemplateResult {
    const read = (event: SubmitEvent): void => {
      event.preventDefault();
      const value = readTyped(
        String(new FormData(event.target as HTMLFormElement).get('answer')),
        unit,
      );
      this.complain(value === undefined ? text.task.typeNumber : '');
      if (value !== undefined) submit(unshown(value, unit));
    };
    const closed = this.progress !== 'open';
    return html`
      <form class="answer" @submit=${read}>
        <label>
          <span class="spoken">${label}</span>${unit.prefix}
          <input name="answer" type="text" autocomplete="off" spellcheck="false" ?disabled=${closed} />${unit.suffix}
        </label>
        ${closed ? nothing : html`<button class="primary">${action}</button>`}
      </form>`;
  }

  protected reply(
    tone: 'right' | 'wrong' | 'neutral',
    lead: string,
    ...parts: (Html | undefined)[]
  ): TemplateResult {
    const isEmpty = !lead && !parts.some(Boolean) && !this.problem;
    const content = this.problem
      ? html`<b>${this.problem}</b>`
      : html`${lead ? html`<b>${lead}</b> ` : nothing}${parts.map((part) => html`${unsafeHTML(part)} `)}`;
    return html`<div class="reply" role="status" tabindex="-1" data-tone=${isEmpty ? 'none' : this.problem ? 'wrong' : tone}>${isEmpty ? nothing : content}</div>`;
  }

  protected hint(hint: Html): TemplateResult {
    return html`<div class="hint"><b>${text.task.hint}.</b> ${unsafeHTML(hint)}</div>`;
  }
}
