/** Chart.js options. Animation, parsing and its own event handling are off, for speed in a drag. */
import type { ChartOptions, Scale } from 'chart.js';
import { formatBare } from '../../text/numbers.ts';
import type { Look } from '../scene.ts';
import type { Window } from './axes.ts';
import type { ChartSpec } from './spec.ts';

interface Layout {
  spec: ChartSpec;
  window: Window;
  xTitle: string;
  categories: string[] | undefined;
  /** Dates get ticks on whole years only. */
  isDated: boolean;
  look: Look;
}

export function chartOptions({
  spec,
  window,
  xTitle,
  categories,
  isDated,
  look,
}: Layout): ChartOptions<'line' | 'bar'> {
  const { muted, grid } = look.colours;
  const font = { family: look.fontFamily, size: look.fontSize };
  const ticks = {
    color: muted,
    font,
    maxRotation: 0,
    includeBounds: false,
    callback: (value: string | number) => formatBare(Number(value)),
  };
  const showsScale = spec.y.ticks ?? true;
  const byCategory = categories && {
    afterBuildTicks: (scale: Scale): void => {
      scale.ticks = categories
        .map((_, value) => ({ value }))
        .filter(({ value }) => value >= window.x[0] && value <= window.x[1]);
    },
    ticks: {
      ...ticks,
      autoSkip: false,
      callback: (index: string | number) => categories[Number(index)]?.split(' '),
    },
  };
  return {
    animation: false,
    parsing: false,
    events: [],
    maintainAspectRatio: false,
    layout: { padding: { top: look.fontSize * 0.6, right: 8 }, autoPadding: false },
    scales: {
      x: {
        type: 'linear',
        min: window.x[0],
        max: window.x[1],
        offset: false,
        grid: { drawOnChartArea: false, offset: false, tickLength: 4, tickColor: muted },
        border: { color: muted },
        ticks: {
          ...ticks,
          ...(isDated && { precision: 0 }),
          maxTicksLimit: 9,
          padding: 3,
          display: spec.x.ticks ?? true,
        },
        title: {
          display: xTitle !== '' && !categories,
          text: xTitle,
          color: muted,
          font,
          padding: 0,
        },
        ...byCategory,
      },
      y: {
        type: 'linear',
        min: window.y[0],
        max: window.y[1],
        grid: {
          display: showsScale,
          drawTicks: false,
          color: ({ tick }) => (tick?.value === 0 ? muted : grid),
        },
        border: { display: false },
        ticks: { ...ticks, maxTicksLimit: 7, padding: 6, display: showsScale },
        // A steady width lines up stacked charts.
        afterFit: (scale: Scale): void => {
          if (showsScale) scale.width = Math.max(scale.width, look.fontSize * 2.6);
        },
      },
    },
  };
}
