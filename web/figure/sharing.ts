/** A figure as it stands, as a link and as the two forms of embed. */
import { html, type TemplateResult } from 'lit';
import { type FigureState, hashFor } from '../formats/link.ts';
import { text } from '../text/strings.ts';
import { copyField } from './copy-field.ts';
import { runtime } from './runtime.ts';

/** The page that shows this figure alone. */
export function figureAddress(id: string, state: FigureState): string {
  return runtime().address('figure/', hashFor('', { figure: id, figures: { [id]: state } }));
}

function attribute(name: string, value: string): string {
  return (
    value &&
    ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;')}"`
  );
}

export function sharingView(
  id: string,
  title: string,
  state: FigureState,
  height: number,
): TemplateResult {
  const { address } = runtime();
  const settings = Object.entries(state.set ?? {}).map(([name, value]) => `${name}=${value}`);
  const attributes =
    attribute('figure', id) +
    attribute('set', settings.join(', ')) +
    attribute('lock', state.lock?.join(' ') ?? '') +
    attribute('hide', state.hide?.join(' ') ?? '');
  const script = `<script${attribute('src', address('ballast.js'))} charset="utf-8"></script>\n<ballast-figure${attributes}></ballast-figure>`;
  const frame = `<iframe${attribute('src', figureAddress(id, state))}${attribute('title', title)} width="100%" height="${height}" loading="lazy" frameborder="0"></iframe>`;
  return html`
    <div class="sharing">
      ${copyField(text.figure.asLink, figureAddress(id, state))}
      ${copyField(text.figure.asScript, script)}
      ${copyField(text.figure.asFrame, `${frame}\n<script${attribute('src', address('ballast-frame.js'))} async></script>`)}
    </div>`;
}
