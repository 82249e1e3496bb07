/** Traces as Chart.js datasets. Colour says which variable; line style says which scenario. */
import type { ChartDataset } from 'chart.js';
import { colourOf, translucent } from '../look.ts';
import type { Point, Scene } from '../scene.ts';
import type { Trace } from './traces.ts';

export type Dataset = ChartDataset<'line' | 'bar', Point[]>;

const dashes: Record<string, number[]> = { dashed: [9, 5], dotted: [0.1, 6], ghost: [5, 5] };

export function datasetOf(trace: Trace, all: readonly Trace[], scene: Scene): Dataset {
  const colour = colourOf(scene, trace.topic);
  const weight = scene.look.fontSize / 5.5;
  const style =
    trace.role === 'guess' ? 'dotted' : trace.role === 'ghost' ? 'ghost' : trace.line.style;
  const common = { data: trace.points, borderColor: colour, order: trace.role === 'ghost' ? 2 : 1 };
  if (style === 'bars') {
    return {
      ...common,
      type: 'bar',
      backgroundColor: translucent(colour, 0.85),
      borderRadius: 3,
      maxBarThickness: 64,
      grouped: false,
    };
  }
  if (style === 'points') {
    return {
      ...common,
      type: 'line',
      showLine: false,
      pointRadius: weight * 1.2,
      pointBorderWidth: 0,
      backgroundColor: translucent(colour, 0.5),
    };
  }

  // With one variable on the chart, the gap to its ghost is the effect, and is shaded.
  const ghost = all.findIndex(({ role }) => role === 'ghost');
  const showsGap =
    style === 'solid' && ghost >= 0 && all.filter(({ role }) => role === 'now').length === 1;
  return {
    ...common,
    type: 'line',
    pointRadius: 0,
    borderWidth: style === 'ghost' ? weight * 0.55 : style === 'dotted' ? weight * 1.2 : weight,
    borderDash: dashes[style] ?? [],
    borderCapStyle: style === 'dotted' ? 'round' : 'butt',
    borderJoinStyle: 'round',
    // Any tension turns off a shortcut that draws dense lines jagged.
    tension: 1e-6,
    fill: style === 'area' ? 'origin' : showsGap ? ghost : false,
    backgroundColor: translucent(colour, style === 'area' ? 0.12 : 0.08),
  };
}
