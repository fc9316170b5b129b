import { PEER_CASES } from "./peer_cases.ts";
import { load } from "./peers.ts";
import { label } from "./markdown.ts";
import type { Results } from "./results.ts";
import { OURS } from "./timing.ts";

/** An SVG of this library's time on Deno beside the fastest seedable JavaScript peer's. */
export async function chart(results: Results): Promise<string> {
  const Plot = await load("@observablehq/plot"), { parseHTML } = await load("linkedom");
  const works = Object.keys(PEER_CASES).filter((work) => !/and draw|summed|Sampler/.test(work));
  const bars = works.flatMap((work) => {
    const timed = (name: string) => ({ work, name, time: results("Deno", "peers", work, name) });
    const [peer] = Object.keys(PEER_CASES[work]).filter((name) =>
      name !== OURS && name !== "Math.random"
    ).map(timed).sort((a, b) => a.time - b.time);
    return [{ ...timed(OURS), side: "ours" }, { ...peer, side: "peer" }].map((bar) => ({
      ...bar,
      text: `${bar.time.toFixed(1)}  ${label(bar.name)}`,
    }));
  });
  const position = { x: "time", y: "side", fy: "work" };
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 760,
    height: 540,
    marginLeft: 185,
    marginRight: 110,
    marginBottom: 44,
    x: {
      label: "ns a value on Deno, against the fastest seedable peer (shorter is faster)",
      grid: true,
    },
    y: { axis: null },
    fy: { domain: works, label: null, axis: "left" },
    color: { domain: ["ours", "peer"], range: ["#2563eb", "#9ca3af"] },
    marks: [
      Plot.barX(bars, { ...position, fill: "side" }),
      Plot.text(bars, { ...position, text: "text", textAnchor: "start", dx: 4 }),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("style", "background: white; color: black; font-size: 12px");
  return `${svg.outerHTML}\n`;
}
