/** A map's colours: none at the centre, and deeper towards one topic's colour on each side of it. */
import type { Look } from '../scene.ts';
import type { Grid } from './grid.ts';
import type { MapSpec } from './spec.ts';

type Rgb = number[];

// Black and white both have a contrast of 4.6 with this luminance.
const midTone = 0.18;

export interface Palette {
  /** The values that the key names, from its left end to its right. */
  stops: number[];
  /** How far along the key a value lies, from 0 to 1. */
  shareOf(value: number): number;
  fillAt(share: number): string;
  /** Black or white, whichever reads better on that fill. */
  textAt(share: number): string;
}

function channelsOf(colour: string): Rgb {
  return (colour.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
}

function luminanceOf(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour.map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Absent until some cell has a value. */
export function paletteOf({ colours }: MapSpec, grid: Grid, look: Look): Palette | undefined {
  const [first, last] = [grid.solved[0], grid.solved.at(-1)];
  if (!first || !last) return undefined;
  const centre = colours.centre ?? first.value;
  const [low, high] = [Math.min(first.value, centre), Math.max(last.value, centre)];
  const scale = colours.logarithmic && low > 0 ? Math.log : (value: number): number => value;
  const [from, middle, to] = [scale(low), scale(centre), scale(high)];
  // One distance is one depth of colour, on either side.
  const reach = Math.max(middle - from, to - middle) || 1;

  const neutral = channelsOf(look.colours.grid);
  const below = channelsOf(look.colours[colours.below ?? 'policy']);
  const above = channelsOf(look.colours[colours.above ?? grid.quantity.topic]);
  const colourAt = (share: number): Rgb => {
    const depth = (from + share * (to - from) - middle) / reach;
    const end = depth < 0 ? below : above;
    const weight = Math.abs(depth) ** 1.15;
    return neutral.map((channel, i) => Math.round(channel + weight * ((end[i] ?? 0) - channel)));
  };
  return {
    stops: [...new Set([low, centre, high])],
    shareOf: (value) => (scale(value) - from) / (to - from || 1),
    fillAt: (share) => `rgb(${colourAt(share).join(', ')})`,
    textAt: (share) => (luminanceOf(colourAt(share)) > midTone ? '#000' : '#fff'),
  };
}
