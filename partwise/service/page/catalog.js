// Browsing the catalogue.

import { ask, go, link } from "./address.js";
import { figures } from "./checks.js";
import { card, h, right, table } from "./dom.js";
import { valuesOf } from "./form.js";
import { figure, label, splitUnit } from "./format.js";

const PAGE_SIZE = "25";

function search(path, given, ...more) {
  const onsubmit = (event) => { event.preventDefault(); go(path, valuesOf(event.target)); };
  return h("form", { class: "search", role: "search", onsubmit },
    h("div", { class: "field" }, h("label", { for: "search" }, "Maker, name or type"),
      h("input", { id: "search", name: "search", type: "search", value: given.fields.get("search") })),
    more, h("button", { id: "find", class: "primary" }, "Search"));
}

async function families(given) {
  const found = Object.entries((await ask("catalog", given.fields)).families).filter(([, count]) => count);
  return card(null, h("h1", {}, "Catalogue"), search("catalog", given),
    !found.length && h("p", { role: "status" }, "No part matches."),
    h("div", { class: "tiles" }, found.map(([name, count]) =>
      h("a", { href: link(`catalog/${name.replaceAll("_", "-")}`, given.fields) }, h("b", {}, label(name)), h("small", {}, `${count} ${count === 1 ? "part" : "parts"}`)))));
}

function partRows(part, shown, verify) {
  const onclick = () => { name.ariaExpanded = String(rest.hidden); rest.hidden = !rest.hidden; };
  const name = h("button", { class: "link", "aria-expanded": "false", onclick }, part.designation);
  const check = verify && h("a", { class: "button", href: link(verify, { name: part.designation, maker: part.maker, _draft: 1 }) }, "Verify this part");
  const rest = h("tr", { hidden: true }, h("td", { colspan: shown.length + 2, class: "opened" }, figures(part), check));
  return [[name, part.maker, ...shown.map((value) => right(figure(value).replaceAll("_", " ")))], rest];
}

export async function catalog(forms, given) {
  if (!given.name) return families(given);
  const path = `catalog/${given.name}`, fields = Object.fromEntries(given.fields);
  const found = await ask(path, { page_size: PAGE_SIZE, ...fields });
  const verify = forms.verify[given.name]?.fields.some((field) => field.key === "name") && `verify/${given.name}`;
  const turn = (id, text, page) => page >= 1 && page <= found.pages
    ? h("a", { id, class: "button", href: link(path, { ...fields, page }) }, text)
    : h("span", { class: "button off" }, text);
  const makers = h("div", { class: "field" }, h("label", { for: "maker" }, "Maker"),
    h("select", { id: "maker", name: "maker" }, h("option", { value: "" }, "all"),
      found.makers.map((maker) => h("option", { value: maker, selected: maker === fields.maker }, maker))));
  const headings = Object.entries(found.columns).map(([title, key]) => right([title, h("small", {}, splitUnit(key)[1])], "th"));
  return card(null, h("h1", {}, h("a", { href: link("catalog") }, "Catalogue"), ` / ${label(found.family)}`),
    search(path, given, makers),
    found.parts.length > 0 && table("Parts", ["Designation", "Maker", ...headings],
      found.parts.flatMap((part, index) => partRows(part, Object.values(found.shown[index]), verify))),
    h("nav", { class: "paging", "aria-label": "Pages" },
      turn("previous", "Previous", Math.min(found.page - 1, found.pages)),
      h("span", { role: "status" }, found.total ? `Page ${found.page} of ${found.pages}, ${found.total} in all` : "No part matches."),
      turn("next", "Next", found.page + 1)));
}
