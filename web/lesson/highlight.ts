/** Pointing at a coloured term, slider or readout picks out the same topic everywhere else. */
import type { Topic } from '../../wasm/api/description.ts';
import { findFigure } from '../figure/catalogue.ts';
import { runtime } from '../figure/runtime.ts';
import { drawnTopics } from './drawn-topics.ts';

function highlight(topic: Topic | undefined, inFigures: boolean): void {
  for (const term of document.querySelectorAll<HTMLElement>('.step [data-topic]')) {
    term.classList.toggle('lit', topic !== 'none' && term.dataset.topic === topic);
  }
  // A figure that draws nothing on this topic would only fade away.
  for (const element of document.querySelectorAll('ballast-figure')) {
    const figure = inFigures && topic && findFigure(runtime().catalogue, element.figure ?? '');
    element.highlight = figure && drawnTopics(figure).includes(topic) ? topic : undefined;
  }
}

export function linkHighlights(): void {
  const fromProse = ({ target }: Event): void => {
    if (!(target instanceof Element) || target.closest('ballast-figure')) return;
    highlight(
      target.closest<HTMLElement>('[data-topic]')?.dataset.topic as Topic | undefined,
      true,
    );
  };
  document.addEventListener('pointerover', fromProse);
  document.addEventListener('focusin', fromProse);
  // A slider's own figure is never faded: its effect on the other topics is what matters.
  document.addEventListener('ballast:highlight', ({ detail }) => highlight(detail, false));
}
