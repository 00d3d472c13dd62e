// The layout that all calculations share: a form, and beside it the answer to the address.

import { ask, go } from "./address.js";
import { card, fill, h } from "./dom.js";
import { blame, form } from "./form.js";
import { prose } from "./format.js";

export const problem = (error) => h("p", { class: "banner fail", role: "alert" }, prose(error.message));

export function chooser(title, options, chosen, choose) {
  return h("div", { class: "field chooser" }, h("label", { for: "chooser" }, title),
    h("select", { id: "chooser", onchange: (event) => choose(event.target.value) },
      options.map(([value, text]) => h("option", { value, selected: value === chosen }, text))));
}

/**
 * `show` draws the answer. `empty` stands in its place until something is asked; without it, the
 * form's defaults are asked at once.
 */
export function query({ path, title, top, fields, given, action, show, empty }) {
  const answer = h("div", { class: "answer", tabindex: -1, role: "region", "aria-label": "Answer" });
  let submitted = false;
  const made = form(fields, given.fields, action, (values) => {
    submitted = true;
    go(path, values.size || !empty ? values : { _asked: 1 });
  });
  // An answer must not be taken for that of figures which have since been changed.
  const stale = h("p", { class: "banner warn", hidden: true }, `The form has changed. Press “${action}” to update this answer.`);
  made.addEventListener("input", () => { stale.hidden = false; });

  async function load(asked) {
    answer.ariaBusy = "true";
    fill(answer, h("p", { class: "muted" }, "Calculating…"));
    try {
      fill(answer, stale, show(await ask(path, given.fields)));
      if (asked && answer.isConnected) {
        answer.focus({ preventScroll: true });
        answer.scrollIntoView();
      }
    } catch (error) {
      fill(answer, problem(error));
      if (answer.isConnected) blame(made, error);
    }
    answer.ariaBusy = "false";
  }
  if (empty && (!given.all.size || given.all.has("_draft"))) fill(answer, empty);
  else load(justAsked());
  justAsked = () => submitted;
  return h("div", { class: "split" }, card(null, h("h1", {}, title), top, made), answer);
}

/** Whether the last form was submitted, in which case the keyboard moves on to its answer. */
let justAsked = () => false;
