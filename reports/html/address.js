// Keeps filters and folds in the address, so that Back, a reload and a link that is sent on all show the same view.
// They go in the query, which a link within the page leaves as it is: `?TABLE.status=failed&open=ID,12#ANCHOR`.

const forms = [...document.querySelectorAll("form[data-filter]")];
const fields = forms.flatMap((form) =>
  [...form.querySelectorAll("input, select")].map((field) => ({
    field,
    key: `${form.dataset.filter}.${field.name || "search"}`,
    property: field.type === "checkbox" ? "checked" : "value",
  })),
);
const folds = [...document.querySelectorAll("details")].map((fold, index) => ({
  fold,
  key: fold.id || String(index),
  usual: fold.open,
}));
const KEYS = ["open", "shut", ...fields.map(({ key }) => key)];
let printing = false;

const refilter = (form) => form.dispatchEvent(new Event("filter"));

function restore() {
  const query = new URLSearchParams(location.search);
  for (const { field, key, property } of fields) field[property] = query.get(key) ?? "";
  forms.forEach(refilter);
  const changed = new Set(["open", "shut"].flatMap((key) => query.get(key)?.split(",") ?? []));
  for (const { fold, key, usual } of folds) fold.open = usual !== changed.has(key);
}

/** Also gives this entry of the history a name, by which a return to it is known. */
function save(anchor) {
  if (printing) return;
  const url = new URL(location.href);
  const changed = (to) => folds.flatMap(({ fold, key, usual }) => (fold.open === to && usual !== to ? key : [])).join();
  const values = [changed(true), changed(false), ...fields.map(({ field, property }) => field[property])];
  KEYS.forEach((key, index) => {
    if (values[index]) url.searchParams.set(key, values[index]);
    else url.searchParams.delete(key);
  });
  url.search = url.search.replace(/%3A|%2C/g, decodeURIComponent);
  if (anchor) url.hash = anchor;
  // A browser may refuse, in a sandbox or after many changes in a second. The page works on without its address.
  try {
    if (url.href !== location.href || !history.state) history.replaceState(history.state ?? Math.random(), "", url);
  } catch {}
}

const target = () => document.getElementById(decodeURIComponent(location.hash.slice(1)));

/** A link may lead into something that is folded or filtered away. */
function reveal() {
  const element = target();
  for (const form of forms) {
    const scope = document.getElementById(form.dataset.filter);
    if (!scope.contains(element?.closest(".filtered-out") ?? null)) continue;
    form.reset();
    refilter(form);
  }
  for (let fold = element?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

/** How far each entry of the history was scrolled. After a reload, the browser knows. */
const places = new Map();
const notePlace = () => history.state && places.set(history.state, scrollY);

function arrive(followed) {
  restore();
  if (!history.state) {
    if (followed) reveal();
    target()?.scrollIntoView();
    save();
  }
  // After Back, Chromium may scroll to the anchor once this has run.
  const top = places.get(history.state);
  if (top !== undefined) requestAnimationFrame(() => scrollTo({ top }));
}

for (const form of forms) {
  form.id ||= `${form.dataset.filter}:filter`;
  form.autocomplete = "off";
  form.addEventListener("input", () => save(form.id));
}
document.addEventListener("toggle", () => save(), true);
addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (!link) {
    // So that the address leads to what was opened last.
    const fold = event.target.closest("summary")?.parentElement;
    if (fold?.id && !fold.open) save(fold.id);
  } else if (link.href === location.href) reveal();
  else notePlace();
});
addEventListener("scroll", notePlace);
addEventListener("popstate", () => arrive(true));
arrive(!KEYS.some((key) => new URLSearchParams(location.search).has(key)));

let unfolded = [];
addEventListener("beforeprint", () => {
  printing = true;
  unfolded.push(...document.querySelectorAll("details:not([open])"));
  for (const fold of unfolded) fold.open = true;
});
addEventListener("afterprint", () => {
  for (const fold of unfolded) fold.open = false;
  unfolded = [];
  printing = false;
});
