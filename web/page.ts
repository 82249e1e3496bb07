/** The script of every page of the lab's own site. */
import wasmUrl from '../build/wasm/wasm/core.wasm?url';
import { connectDataImport } from './data/connect.ts';
import { FigureElement } from './figure/element.ts';
import { startRuntime } from './figure/runtime.ts';
import { GoalElement } from './lesson/goal.ts';
import { linkHighlights } from './lesson/highlight.ts';
import { LiveNumber } from './lesson/live-number.ts';
import { startPlayer } from './lesson/player.ts';
import { PredictElement } from './lesson/predict.ts';
import { QuestionElement } from './lesson/question.ts';
import { connectThemeSwitch } from './site/theme.ts';
import './styles/site.css';

async function fetchWasm(): Promise<Uint8Array> {
  const response = await fetch(wasmUrl, { signal: AbortSignal.timeout(60_000) });
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Some hosts and captive portals answer with a page of their own, and call it success.
  if (!response.ok || new TextDecoder().decode(bytes.subarray(0, 4)) !== '\0asm')
    throw new Error(`${wasmUrl} did not load.`);
  return bytes;
}

connectThemeSwitch();
startRuntime(
  JSON.parse(document.getElementById('ballast-catalogue')?.textContent ?? '{}'),
  fetchWasm,
);
connectDataImport();
customElements.define('ballast-figure', FigureElement);
customElements.define('ballast-number', LiveNumber);
customElements.define('ballast-predict', PredictElement);
customElements.define('ballast-question', QuestionElement);
customElements.define('ballast-goal', GoalElement);
startPlayer();
linkHighlights();
