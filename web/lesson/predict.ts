/** A guess made before the result shows. It is never marked. */
import { html, nothing, type TemplateResult } from 'lit';
import { messageOf } from '../../wasm/api/error.ts';
import type { Point } from '../figure/scene.ts';
import { formatSetting } from '../text/numbers.ts';
import { text } from '../text/strings.ts';
import { evaluate, figureNamed } from './evaluate.ts';
import { formatProbe, type Probe, probedQuantity } from './probe.ts';
import { type Progress, TaskElement } from './task-element.ts';
import type { PredictTask } from './tasks.ts';

export class PredictElement extends TaskElement<PredictTask> {
  #chosen: number | undefined;
  #points: Point[] = [];
  #comparison = '';

  protected override firstUpdated(): void {
    this.figure.addEventListener('ballast:sketch', ({ detail }) => this.#draw(detail));
    this.#tellFigure();
  }

  #tellFigure(): void {
    const { guess, hide } = this.task;
    const sketch = 'sketch' in guess ? { ...guess.sketch, points: this.#points } : undefined;
    this.figure.prediction = { open: this.progress === 'open', hide, sketch };
  }

  #draw(points: Point[]): void {
    this.#points = points;
    this.complain('');
    this.#tellFigure();
  }

  #reveal(progress: Progress): void {
    this.finish(progress);
    this.#tellFigure();
    this.showOnFigure(this.task.show);
  }

  #choose(index: number): void {
    this.#chosen = index;
    this.#reveal('done');
  }

  async #guessNumber(probe: Probe, guess: number): Promise<void> {
    const { experiment } = figureNamed(probe.figure);
    try {
      const result = formatProbe(probe, experiment, await evaluate(probe));
      this.#comparison = text.task.guessAndResult(
        formatSetting(guess, probedQuantity(probe, experiment).unit),
        result,
      );
      this.#reveal('done');
    } catch (error) {
      this.complain(messageOf(error));
    }
  }

  #commitSketch(): void {
    if (this.#points.length < 2) {
      this.complain(text.task.drawFirst);
      return;
    }
    this.#comparison = text.task.sketchKept;
    this.#reveal('done');
  }

  #entry(): TemplateResult | typeof nothing {
    const { guess } = this.task;
    if ('choices' in guess) {
      const stateOf = (index: number): string => (index === this.#chosen ? 'chosen' : 'plain');
      return this.choiceList(guess.choices, stateOf, (index) => this.#choose(index));
    }
    if (this.progress !== 'open') return nothing;
    if ('number' in guess) {
      const { unit } = probedQuantity(guess.number, figureNamed(guess.number.figure).experiment);
      return this.numberForm(text.task.yourGuess, unit, text.task.commit, (value) =>
        this.#guessNumber(guess.number, value),
      );
    }
    return html`
      <p class="aside">${text.task.orChoose}</p>
      <div class="shapes">
        ${guess.sketch.shapes.map(
          ({ label, points }) =>
            html`<button type="button" aria-pressed=${points === this.#points} @click=${() => this.#draw(points)}>${label}</button>`,
        )}
      </div>`;
  }

  protected override render(): TemplateResult {
    const { guess } = this.task;
    const reply = 'choices' in guess ? guess.choices[this.#chosen ?? -1]?.reply : undefined;
    const actions = html`
      <div class="actions">
        ${'sketch' in guess ? this.button(text.task.commit, () => this.#commitSketch(), 'primary') : nothing}
        ${this.button(text.task.skip, () => this.#reveal('helped'))}
      </div>`;
    return html`${this.#entry()}${this.reply('neutral', this.#comparison, reply)}${this.progress === 'open' ? actions : nothing}`;
  }
}
