import * as Plot from '@observablehq/plot';
import { toHash } from '../state/address.ts';
import type { Chart, Point } from './chart.ts';

const BAR = 'var(--accent-bar)';
const CHOSEN = 'var(--text)';
const RANK_HEIGHT = 20;
const link = {
  href: ({ route }: Point): string | undefined => route && toHash(route),
  title: 'title',
  fill: 'transparent',
};
const colour = ({ chosen }: Point): string => (chosen ? CHOSEN : BAR);
const left = (point: Point): number => Number(point.at) - 0.5;
const right = (point: Point): number => Number(point.at) + 0.5;
const wholeOnly = (value: number): string => (Number.isInteger(value) ? value.toLocaleString('en') : '');

function alongLength({
  form,
  points,
  axis = 'Sentence length in tokens',
  height = 210,
}: Chart): Plot.PlotOptions {
  const data =
    form === 'histogram'
      ? Plot.rectY(points, {
          x1: left,
          x2: right,
          y: 'value',
          fill: colour,
          insetRight: points.length < 150 ? 1 : 0,
        })
      : Plot.dot(points, { x: 'at', y: 'value', r: 'weight', fill: BAR, fillOpacity: 0.85 });
  return {
    height,
    marginLeft: 44,
    marginTop: 12,
    marginBottom: 36,
    x: {
      label: axis,
      labelAnchor: 'center',
      labelArrow: false,
      tickSize: 0,
      tickPadding: 6,
      tickFormat: wholeOnly,
    },
    y: {
      label: null,
      grid: true,
      nice: true,
      ticks: 5,
      tickSize: 0,
      tickPadding: 6,
      tickFormat: form === 'histogram' ? wholeOnly : undefined,
    },
    r: { range: [1.5, 4.5] },
    marks: [data, Plot.rectX(points, { x1: left, x2: right, ...link })],
  };
}

function alongRounds(chart: Chart): Plot.PlotOptions {
  const { points } = chart;
  const frame = alongLength(chart);
  const place = { x: 'at', y: 'value' };
  return {
    ...frame,
    x: { ...frame.x, label: 'Round', ticks: points.map(({ at }) => at), inset: 16 },
    marks: [
      Plot.line(points, { ...place, stroke: BAR }),
      Plot.dot(points, { ...place, r: 4, fill: BAR, title: 'title' }),
    ],
  };
}

function trials(chart: Chart): Plot.PlotOptions {
  const { points, means = [] } = chart;
  const frame = alongLength(chart);
  const place = { x: 'at', y: 'value' };
  const band = means.map(({ at, value, deviation }) => ({
    at,
    low: value - deviation,
    high: value + deviation,
  }));
  return {
    ...frame,
    x: { ...frame.x, inset: 16 },
    marks: [
      Plot.areaY(band, { x: 'at', y1: 'low', y2: 'high', fill: BAR, fillOpacity: 0.18 }),
      Plot.line(means, { ...place, stroke: BAR, strokeWidth: 2 }),
      Plot.dot(points, { ...place, r: 3, fill: CHOSEN, fillOpacity: 0.7 }),
      Plot.dot(points, { ...place, filter: 'chosen', r: 6, stroke: CHOSEN }),
      Plot.dot(points, { ...place, r: 8, ...link }),
    ],
  };
}

/** 1, 10, 100, … up to `most`. */
function powersOfTen(most: number): number[] {
  return Array.from({ length: Math.floor(Math.log10(most)) + 1 }, (_, power) => 10 ** power);
}

function curve(chart: Chart): Plot.PlotOptions {
  const { points, form } = chart;
  const frame = alongLength(chart);
  const place = { x: 'at', y: 'value' };
  const logarithmic = form === 'log-curve';
  const scale = (values: readonly number[]): Plot.ScaleOptions => {
    const most = Math.max(2, ...values);
    return logarithmic
      ? { type: 'log', domain: [1, most], nice: false, ticks: powersOfTen(most), tickFormat: wholeOnly }
      : { domain: [0, most], ticks: 4, tickFormat: wholeOnly };
  };
  const places = points.map(({ at }) => Number(at));
  const halfway = (index: number, step: number): number => {
    const [here, next = here] = [places[index], places[index + step]];
    return logarithmic ? Math.sqrt(here * next) : (here + next) / 2;
  };
  return {
    ...frame,
    marginLeft: 56,
    x: { ...frame.x, ...scale(places), inset: 4 },
    y: { ...frame.y, ...scale(points.map(({ value }) => value)) },
    marks: [
      Plot.line(points, { ...place, stroke: BAR, strokeWidth: 2 }),
      Plot.dot(points, { ...place, filter: 'chosen', r: 4, fill: CHOSEN }),
      Plot.rectX(points, {
        x1: (_, index) => halfway(index, -1),
        x2: (_, index) => halfway(index, 1),
        ...link,
      }),
    ],
  };
}

function ranking({ points }: Chart): Plot.PlotOptions {
  const longest = Math.max(...points.map(({ at }) => String(at).length));
  return {
    height: points.length * RANK_HEIGHT,
    margin: 0,
    marginLeft: Math.min(160, 16 + 8 * longest),
    marginRight: 56,
    x: { axis: null },
    y: { label: null, domain: points.map(({ at }) => at), tickSize: 0, tickPadding: 8, padding: 0 },
    marks: [
      Plot.barX(points, { y: 'at', x: 'value', fill: colour, insetTop: 4, insetBottom: 4, rx: 2 }),
      Plot.text(points, {
        y: 'at',
        x: 'value',
        text: ({ value }: Point) => wholeOnly(value),
        textAnchor: 'start',
        dx: 6,
      }),
      Plot.barX(points, { y: 'at', x1: 0, x2: Math.max(...points.map(({ value }) => value)), ...link }),
    ],
  };
}

/** Each point lies under a link as tall or as wide as the plot, so that a small one is as easy to hit as a large one. */
export function draw(chart: Chart, width: number): Element {
  const forms = {
    histogram: alongLength,
    dots: alongLength,
    rounds: alongRounds,
    curve,
    'log-curve': curve,
    ranking,
    trials,
  };
  const svg = Plot.plot({ width, color: { type: 'identity' }, ...forms[chart.form](chart) });
  // The content security policy forbids Plot's style element, and ARIA its labels on groups without a role.
  svg.querySelector('style')?.remove();
  for (const group of svg.querySelectorAll('g[aria-label]')) group.removeAttribute('aria-label');
  for (const anchor of svg.querySelectorAll('a')) anchor.setAttribute('aria-label', anchor.textContent);
  return svg;
}
