// Ranked parts, each with its calculation and source, and a few side by side.

import { against, badge, bar, checkTable, figures, reason, stepTable } from "./checks.js";
import { card, h, table } from "./dom.js";
import { keyed, label, nameOf, splitUnit } from "./format.js";

function calculation(candidate, more) {
  return h("div", { class: "calculation" },
    h("h3", {}, "Checks"), checkTable(candidate.checks), more?.(candidate),
    candidate.steps.length > 0 && [h("h3", {}, "Calculation"), stepTable(candidate.steps)],
    h("h3", {}, "Figures"), figures(candidate.part),
    Object.entries(candidate.components).map(([role, part]) =>
      [h("h3", {}, label(role), part.designation ? `: ${nameOf(part)}` : ""), figures(part)]));
}

/** One part, which opens to its calculation. `more` adds to that, and `aside` stands beside it. */
export function partRow(candidate, columns, { title, open, ontoggle, more, aside } = {}) {
  const governing = candidate.checks.find((check) => check.name === candidate.governing);
  // Beside a failure, the checks that it made impossible are noise.
  const notes = candidate.checks.filter((check) =>
    check.status === "fail" || (check.status !== "pass" && candidate.status !== "fail"));
  const draw = () => { if (details.open && details.children.length === 1) details.append(calculation(candidate, more)); };
  const details = h("details", { open, ontoggle: () => { draw(); ontoggle?.(details.open); } },
    h("summary", {},
      h("span", { class: "what" },
        h("span", { class: "name" }, title ? h("span", { class: "rank" }, title) : null, nameOf(candidate)),
        h("span", { class: "shown" }, Object.entries(columns).map(([heading, key]) =>
          h("span", {}, h("span", { class: "muted" }, `${heading} `), keyed(key, candidate.shown[key]))))),
      h("span", { class: "governing" }, governing && [h("small", {}, governing.name), bar(governing, candidate.status)]),
      badge(candidate.status),
      notes.map((check) => h("small", { class: `note ${check.status}` }, `${label(check.name)} (${check.status}): ${reason(check)}`))));
  draw();
  return h("div", { class: "part" }, details, aside);
}

export function comparison(candidates) {
  const keys = (pick) => [...new Set(candidates.flatMap(pick))];
  const heading = (text) => h("tr", { class: "heading" }, h("th", { colspan: candidates.length + 1 }, text));
  const row = (name, cell) => [h("th", { scope: "row" }, name), ...candidates.map(cell)];
  const rows = (pick) => keys((each) => Object.keys(pick(each)))
    .filter((key) => !["maker", "designation"].includes(key) && candidates.some((each) => pick(each)[key] != null))
    .map((key) => row(label(splitUnit(key)[0]), (each) => {
      if (!(key in pick(each))) return "–";
      return key === "source" ? h("small", {}, each.part.source) : keyed(key, pick(each)[key]).replaceAll("_", " ");
    }));
  const checks = keys((each) => each.checks.map((check) => check.name)).map((name) => row(label(name), (each) => {
    const found = each.checks.filter((check) => check.name === name);
    if (!found.length) return h("small", {}, "does not apply");
    return found.map((check) => [h("span", { class: "together" }, badge(check.status), bar(check)), h("small", {}, against(check))]);
  }));
  return card("Side by side", table("Comparison", [h("td"), ...candidates.map(nameOf)], [
    row("Status", (each) => badge(each.status)),
    heading("Checks"), ...checks,
    heading("Figures"), ...rows((each) => each.part),
    heading("Calculated"), ...rows((each) => each.values),
  ]));
}
