// A bearing's life against load, on logarithmic axes. Every point is the service's own verdict.

import { ask } from "./address.js";
import { badge } from "./checks.js";
import { fill, h, right, svg, table } from "./dom.js";
import { figure, nameOf, quantity } from "./format.js";
import { problem } from "./query.js";

function axis(values, from, to) {
  const [low, high] = [Math.min(...values), Math.max(...values)].map(Math.log10);
  const span = high - low || 1, ticks = [];
  for (let power = Math.floor(low); power <= high; power += Math.ceil(span / 7)) {
    for (const step of span < 2 ? [1, 2, 5] : [1]) ticks.push(step * 10 ** power);
  }
  return {
    at: (value) => from + (Math.log10(value) - low) / span * (to - from),
    ticks: ticks.filter((tick) => Math.log10(tick) >= low && Math.log10(tick) <= high),
  };
}

function draw(curve, width) {
  const points = curve.points.filter((point) => point.life > 0 && point.load_n > 0);
  if (points.length < 2) return h("p", { class: "muted" }, "The life cannot be calculated, so there is no curve.");
  const [left, end, top, bottom] = [76, width - 24, 26, 216];
  const x = axis(points.map((point) => point.load_n), left, end);
  const y = axis([...points.map((point) => point.life), curve.required], bottom, top);
  const place = (point) => ({ cx: x.at(point.load_n), cy: y.at(point.life) });
  const line = (x1, y1, x2, y2, kind) => svg("line", { x1, y1, x2, y2, class: kind });
  const text = (x, y, anchor, words, kind) => svg("text", { x, y, "text-anchor": anchor, class: kind }, words);
  const own = points.find((point) => point.factor === 1), required = y.at(curve.required);
  const told = (point) => `${quantity(point.life, curve.unit)} at ${quantity(point.load_n, "N")}`;
  return [
    svg("svg", { viewBox: `0 0 ${width} 256`, width, role: "img", "aria-label": `Life of ${nameOf(curve)} against load` },
      x.ticks.map((tick) => [line(x.at(tick), top, x.at(tick), bottom, "grid"), text(x.at(tick), bottom + 16, "middle", figure(tick))]),
      y.ticks.map((tick) => [line(left, y.at(tick), end, y.at(tick), "grid"), text(left - 8, y.at(tick) + 4, "end", figure(tick))]),
      text(left - 8, 12, "end", `life, ${curve.unit}`), text((left + end) / 2, 251, "middle", `${curve.load} load, N`),
      line(left, required, end, required, "wanted"),
      text(left + 4, required + 15, "start", `required ${quantity(curve.required, curve.unit)}`),
      svg("polyline", { points: points.map((point) => Object.values(place(point))).join(" ") }),
      points.map((point) => svg("circle", { ...place(point), r: point === own ? 6.5 : 3, class: point.status },
        svg("title", {}, `${told(point)}: ${point.status}`))),
      own && text(end, 12, "end", `your load: ${told(own)}`, "own")),
    h("small", {}, "All forces are scaled together. Each dot has the status of all the checks at that load: ",
      [...new Set(points.map((point) => point.status))].map((status) => [badge(status), " "])),
    h("details", {}, h("summary", {}, "The curve as a table"),
      table("Life against load", [right("Load", "th"), right("Life", "th"), "Status", "Governing check"], points.map((point) =>
        [right(quantity(point.load_n, "N")), right(quantity(point.life, curve.unit)), badge(point.status), point.governing]))),
  ];
}

export function lifePlot(candidate, fields) {
  if (!candidate.checks.some((check) => check.name === "life")) return null;
  const asked = new URLSearchParams(fields), plot = h("figure", { class: "plot" });
  asked.set("name", candidate.designation);
  asked.set("maker", candidate.maker);
  ask("life-curve", asked).then(
    (curve) => fill(plot, draw(curve, Math.min(Math.max(plot.clientWidth, 280), 720))),
    (error) => fill(plot, problem(error)));
  return [h("h3", {}, "Life against load"), plot];
}
