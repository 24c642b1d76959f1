import * as Plot from '@observablehq/plot';
import { toHash } from '../state/address.ts';
import type { Chart, Point } from './chart.ts';

const BAR = 'var(--accent-bar)';
const RANK_HEIGHT = 20;
const link = {
  href: ({ route }: Point): string | undefined => route && toHash(route),
  title: 'title',
  fill: 'transparent',
};
const left = (point: Point): number => Number(point.at) - 0.5;
const right = (point: Point): number => Number(point.at) + 0.5;
const wholeOnly = (value: number): string => (Number.isInteger(value) ? value.toLocaleString('en') : '');

function alongLength({ form, points }: Chart): Plot.PlotOptions {
  const data =
    form === 'histogram'
      ? Plot.rectY(points, {
          x1: left,
          x2: right,
          y: 'value',
          fill: BAR,
          insetRight: points.length < 150 ? 1 : 0,
        })
      : Plot.dot(points, { x: 'at', y: 'value', r: 'weight', fill: BAR, fillOpacity: 0.85 });
  return {
    height: 210,
    marginLeft: 44,
    marginTop: 12,
    marginBottom: 36,
    x: {
      label: 'Sentence length in tokens',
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
      Plot.barX(points, { y: 'at', x: 'value', fill: BAR, insetTop: 4, insetBottom: 4, rx: 2 }),
      Plot.text(points, {
        y: 'at',
        x: 'value',
        text: ({ value }: Point) => wholeOnly(value),
        textAnchor: 'start',
        dx: 6,
      }),
      Plot.barX(points, { y: 'at', ...link }),
    ],
  };
}

/** Each point lies under a link as tall or as wide as the plot, so that a small one is as easy to hit as a large one. */
export function draw(chart: Chart, width: number): Element {
  const forms = { histogram: alongLength, dots: alongLength, rounds: alongRounds, ranking };
  const svg = Plot.plot({ width, ...forms[chart.form](chart) });
  // The content security policy forbids Plot's style element, and ARIA its labels on groups without a role.
  svg.querySelector('style')?.remove();
  for (const group of svg.querySelectorAll('g[aria-label]')) group.removeAttribute('aria-label');
  for (const anchor of svg.querySelectorAll('a')) anchor.setAttribute('aria-label', anchor.textContent);
  return svg;
}
