/** A histogram of a project's cost, above its cumulative curve, as an SVG file. */

import type { Histogram } from "../../mod.ts";
import { formatTo } from "./format.ts";

export interface Chart {
  readonly title: string;
  readonly subtitle: string;
  readonly axis: string;
  readonly histogram: Histogram;
  /** Points of the curve to label. */
  readonly marks: readonly { label: string; cost: number; chance: number }[];
  readonly budget?: { label: string; cost: number };
}

const WIDTH = 820, HEIGHT = 620, LEFT = 60, RIGHT = WIDTH - 50;
const BARS = { top: 100, bottom: 290 }, CURVE = { top: 340, bottom: 560 };
const WITHIN = "#6baed6", OVER = "#e6785a", LINE = "#08519c", ALERT = "#b2182b", GRID = "#e3e3e3";

type Panel = typeof BARS;
type Scale = (value: number) => number;

export function chartOf({ title, subtitle, axis, histogram, marks, budget }: Chart): string {
  const { edges, counts, below, above } = histogram, min = edges[0], max = edges.at(-1)!;
  const trials = counts.reduce((sum, count) => sum + count, below + above);
  const x = scale(min, max, LEFT, RIGHT), isShown = (cost: number) => cost >= min && cost <= max;

  const highest = 1.05 * Math.max(...counts) / trials,
    barY = scale(0, highest, BARS.bottom, BARS.top);
  const bars = counts.map((count, i) => {
    const left = x(edges[i]), right = x(edges[i + 1]), top = barY(count / trials);
    const fill = budget && (edges[i] + edges[i + 1]) / 2 > budget.cost ? OVER : WITHIN;
    return tag("rect", {
      x: left,
      y: top,
      width: right - left - 1,
      height: BARS.bottom - top,
      fill,
    });
  });

  const curveY = scale(0, 1, CURVE.bottom, CURVE.top);
  let sum = 0;
  const points = [below, ...counts]
    .map((count, i) => `${round(x(edges[i]))},${round(curveY((sum += count) / trials))}`);
  const dots = marks.filter(({ cost }) => isShown(cost)).flatMap(({ label, cost, chance }) => [
    tag("circle", { cx: x(cost), cy: curveY(chance), r: 4, fill: LINE }),
    labelBeside(x(cost), curveY(chance) + 15, label, LINE),
  ]);

  const costs = ticks(min, max, 9), format = formatTo(costs.step / 3);
  const beyond = below + above > 0 ? `; ${percent((below + above) / trials)} are off the axis` : "";
  const parts = [
    tag("rect", { width: WIDTH, height: HEIGHT, fill: "white" }),
    text(LEFT, 32, title, { "font-size": 18, "font-weight": "bold" }),
    text(LEFT, 52, subtitle + beyond, { fill: "#666" }),
    ...frame(BARS, "Share of trials", ticks(0, highest, 4).values, barY, costs.values.map(x)),
    ...frame(
      CURVE,
      "Chance of costing no more",
      [0, 0.25, 0.5, 0.75, 1],
      curveY,
      costs.values.map(x),
    ),
    ...costs.values.map((cost) => text(x(cost), CURVE.bottom + 18, format(cost), MIDDLE)),
    text((LEFT + RIGHT) / 2, HEIGHT - 16, axis, MIDDLE),
    ...bars,
    tag("polyline", { points: points.join(" "), fill: "none", stroke: LINE, "stroke-width": 2 }),
    ...budget && isShown(budget.cost) ? budgetLine(x(budget.cost), budget.label) : [],
    ...dots,
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" ` +
    `width="${WIDTH}" height="${HEIGHT}" font-family="sans-serif" font-size="12" fill="#222">\n${
      parts.join("\n")
    }\n</svg>\n`;
}

const MIDDLE = { "text-anchor": "middle" }, END = { "text-anchor": "end" };

/** A panel's name, and its grid. */
function frame(panel: Panel, name: string, shares: number[], y: Scale, xs: number[]): string[] {
  return [
    text(LEFT, panel.top - 12, name, { "font-weight": "bold" }),
    ...xs.map((x) => tag("line", { x1: x, x2: x, y1: panel.top, y2: panel.bottom, stroke: GRID })),
    ...shares.flatMap((share) => [
      tag("line", {
        x1: LEFT,
        x2: RIGHT,
        y1: y(share),
        y2: y(share),
        stroke: share ? GRID : "#222",
      }),
      text(LEFT - 8, y(share) + 4, percent(share), END),
    ]),
  ];
}

function budgetLine(x: number, label: string): string[] {
  const dashed = { x1: x, x2: x, stroke: ALERT, "stroke-dasharray": "5 4" };
  return [
    ...[BARS, CURVE].map(({ top, bottom }) => tag("line", { ...dashed, y1: top, y2: bottom })),
    labelBeside(x, BARS.top + 12, label, ALERT),
  ];
}

/** To the right of `x` if there is room, with a white halo against the lines behind it. */
function labelBeside(x: number, y: number, label: string, fill: string): string {
  const style = { fill, stroke: "white", "stroke-width": 4, "paint-order": "stroke" };
  const fits = x + 8 + 7 * label.length < WIDTH;
  return fits ? text(x + 8, y, label, style) : text(x - 8, y, label, { ...style, ...END });
}

function scale(min: number, max: number, start: number, end: number): Scale {
  return (value) => start + (value - min) / (max - min) * (end - start);
}

/** At most `most` + 1 multiples of a step of 1, 2, 2.5 or 5 times a power of ten. */
function ticks(min: number, max: number, most: number): { values: number[]; step: number } {
  const least = (max - min) / most, power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 2.5, 5, 10].find((factor) => factor * power >= least)!;
  const first = Math.ceil(min / step), length = Math.floor(max / step) - first + 1;
  return { values: Array.from({ length }, (_, i) => (first + i) * step), step };
}

const round = (pixels: number): number => Math.round(10 * pixels) / 10;
const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

type Attributes = Record<string, string | number>;

function text(x: number, y: number, content: string, style: Attributes = {}): string {
  const escaped = content.replace(/\p{Cc}/gu, " ").replace(
    /[&<>]/g,
    (c) => `&#${c.charCodeAt(0)};`,
  );
  return tag("text", { x, y, ...style }, escaped);
}

function tag(name: string, attributes: Attributes, content = ""): string {
  const pairs = Object.entries(attributes)
    .map(([key, value]) => `${key}="${typeof value === "number" ? round(value) : value}"`);
  return `<${name} ${pairs.join(" ")}>${content}</${name}>`;
}
