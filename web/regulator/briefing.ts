/** What the player is told before the game. */
import { html, type TemplateResult } from 'lit';
import { words } from '../text/regulator.ts';

/** A sketch for each rule, on a canvas of 240 by 70: its line, and where its label goes. */
const sketches = [
  { topic: 'policy', line: '0,58 90,58 200,8 240,8', label: [4, 48] },
  { topic: 'policy', line: '0,8 120,8 122,58 240,58', label: [132, 36] },
  {
    topic: 'loss',
    line: '0,8 30,30 60,46 90,55 120,58 150,55 180,46 210,30 240,8',
    label: [74, 30],
  },
] as const;

export function rulesView(): TemplateResult {
  const items = sketches.map(({ topic, line, label: [x, y] }, i) => {
    const [title, rule] = words.briefing.rules[i] ?? [];
    return html`
      <li>
        <svg viewBox="0 0 240 70" data-topic=${topic} aria-hidden="true"><path d="M0,70 ${line} 240,70z" /><polyline points=${line} /><text x=${x} y=${y}>${words.briefing.sketches[i]}</text></svg>
        <strong>${title}</strong>${rule}
      </li>`;
  });
  return html`<div class="about game-rules"><ul>${items}</ul></div>`;
}

export function briefingView(seed: number, begin: () => void): TemplateResult {
  return html`
    <div class="game-briefing">
      <p class="eyebrow">${words.site.eyebrow}</p>
      <h1>${words.title}</h1>
      <p class="introduction">${words.briefing.introduction}</p>
      ${rulesView()}
      <p class="calls">
        <button type="button" class="primary" @click=${begin}>${words.briefing.begin}</button>
        <span class="aside"><b>${words.economy(seed)}.</b> ${words.briefing.sameSeed}</span>
      </p>
    </div>`;
}
