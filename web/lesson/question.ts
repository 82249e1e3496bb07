/** A marked question. Help grows with each miss: a reply, then the hint, then the answer. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Unit } from '../../wasm/api/description.ts';
import { messageOf } from '../../wasm/api/error.ts';
import type { Settings } from '../../wasm/api/run.ts';
import { text } from '../text/strings.ts';
import { evaluate, figureNamed } from './evaluate.ts';
import { mark } from './marking.ts';
import { formatProbe, probedQuantity } from './probe.ts';
import { TaskElement } from './task-element.ts';
import type { Choice, Html, NumberAnswer, QuestionTask } from './tasks.ts';

const missesBeforeHelp = 2;

function unitOf({ number }: NumberAnswer): Unit {
  return probedQuantity(number, figureNamed(number.figure).experiment).unit;
}

export class QuestionElement extends TaskElement<QuestionTask> {
  readonly #tried = new Set<number>();
  #misses = 0;
  #wantsHint = false;
  #lead = '';
  #reply: Html = '';
  /** Settings that show what would follow from the learner's own answer. */
  #consequence: Settings | undefined;

  #judge(isRight: boolean, lead: string, reply: Html, consequence?: Settings): void {
    this.#lead = isRight ? text.task.right : `${text.task.notYet} ${lead}`.trim();
    this.#reply = reply;
    this.#consequence = consequence;
    if (isRight) this.finish('done');
    else this.#misses += 1;
    this.requestUpdate();
  }

  #choose(choices: readonly Choice[], index: number): void {
    const choice = choices[index];
    this.#tried.add(index);
    if (choice) this.#judge(choice.correct ?? false, '', choice.reply, choice.show);
  }

  async #check(answer: NumberAnswer, given: number): Promise<void> {
    try {
      const expected = [answer.number, ...answer.mistakes.map((mistake) => mistake.answer)];
      const [right = Number.NaN, ...mistakes] = (await Promise.all(expected.map(evaluate))).map(
        (value) => value ?? Number.NaN,
      );
      const verdict = mark(given, {
        answer: right,
        unit: unitOf(answer),
        within: answer.within,
        mistakes,
      });
      const consequence = answer.slider
        ? { ...answer.number.set, [answer.slider]: given }
        : undefined;
      if (typeof verdict === 'object')
        this.#judge(false, '', answer.mistakes[verdict.mistake]?.reply ?? '', consequence);
      else this.#judge(verdict === 'right', text.task[verdict], '', consequence);
    } catch (error) {
      this.complain(messageOf(error));
    }
  }

  async #giveAnswer(): Promise<void> {
    const { answer } = this.task;
    try {
      if ('choices' in answer) {
        this.#lead = '';
        this.#reply = answer.choices.find(({ correct }) => correct)?.reply ?? '';
      } else {
        const { experiment } = figureNamed(answer.number.figure);
        this.#lead = text.task.answerIs(
          formatProbe(answer.number, experiment, await evaluate(answer.number)),
        );
        this.#reply = '';
      }
      this.finish('helped');
    } catch (error) {
      this.complain(messageOf(error));
    }
  }

  #entry(): TemplateResult {
    const { answer } = this.task;
    if ('number' in answer) {
      return this.numberForm(text.task.yourAnswer, unitOf(answer), text.task.check, (value) =>
        this.#check(answer, value),
      );
    }
    const stateOf = (index: number): string => {
      if (answer.choices[index]?.correct) return this.progress === 'open' ? 'plain' : 'right';
      return this.#tried.has(index) ? 'wrong' : 'plain';
    };
    return this.choiceList(answer.choices, stateOf, (index) => this.#choose(answer.choices, index));
  }

  #askForHint(): void {
    this.#wantsHint = true;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { explain, hint, show } = this.task;
    const isOpen = this.progress === 'open';
    const tone = ({ open: 'wrong', done: 'right', helped: 'neutral' } as const)[this.progress];
    const showsHint = isOpen && (this.#wantsHint || this.#misses >= missesBeforeHelp);
    const consequence = this.#consequence;
    const help = showsHint
      ? this.button(text.task.showAnswer, () => this.#giveAnswer())
      : this.button(text.task.hint, () => this.#askForHint());
    return html`
      ${this.#entry()}
      ${this.reply(tone, this.#lead, this.#reply, isOpen ? undefined : explain)}
      <div aria-live="polite">${showsHint ? this.hint(hint) : nothing}</div>
      <div class="actions">
        ${isOpen ? help : nothing}
        ${isOpen && consequence ? this.button(text.task.tryOnFigure, () => this.showOnFigure(consequence)) : nothing}
        ${!isOpen && show ? this.button(text.task.showOnFigure, () => this.showOnFigure(show)) : nothing}
      </div>`;
  }
}
