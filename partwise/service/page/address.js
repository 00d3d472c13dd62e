// The address holds the whole query: #/select/bearing?load=5kN. Keys that begin with "_" say what
// is open on the page, and are not sent to the service.

export function here() {
  const [path, query = ""] = location.hash.replace(/^#\/?/, "").split(/\?(.*)/s);
  const [view, name] = path.split("/");
  const all = new URLSearchParams(query);
  const fields = new URLSearchParams([...all].filter(([key]) => !key.startsWith("_")));
  return { path, view: view || "select", name, all, fields };
}

export function link(path, fields = "") {
  const query = String(new URLSearchParams(fields));
  return `#/${path}${query && "?"}${query}`;
}

export function go(path, fields) {
  if (link(path, fields) === location.hash) dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = link(path, fields);
}

/** Note what is open, without a new step in the history. */
export function remember(key, values) {
  const { path, all } = here();
  all.delete(key);
  for (const value of values) all.append(key, value);
  history.replaceState(null, "", link(path, all));
}

/** The service's answer. A refusal is thrown, with the `field` that it names. */
export async function ask(path, fields = "") {
  let response, answer;
  try {
    response = await fetch(`api/${path}?${new URLSearchParams(fields)}`);
    answer = await response.json();
  } catch {
    throw new Error("The service does not answer. Is it still running?");
  }
  if (!response.ok) throw Object.assign(new Error(answer.error), { field: answer.field });
  return answer;
}
