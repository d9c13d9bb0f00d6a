// A `form[data-filter=ID]` hides the `[data-row]`s in the element ID, and any `[data-group]` that is left empty.
//
//   <select name="status">      keeps the rows whose `data-status` has the chosen word
//   <input type="search">       keeps the rows that have every word, in their text or their `data-row`
//   data-ref="4.2"              on a row or its group: a search for that number finds this section and those under it
//   data-noun, data-key         on a row: what it is counted as, and once for all rows of that key

const refOf = (row) => row.closest("[data-ref]")?.dataset.ref.toLowerCase() ?? "";

function search(text, rows) {
  const numbers = new Set(rows.map(refOf).filter((ref) => /\d/.test(ref)));
  const whole = text.toLowerCase().replace(/§\s*/g, "").trim();
  const terms = numbers.has(whole) ? [whole] : whole.split(/\s+/).filter(Boolean);
  return terms.map((term) => (row) => {
    if (numbers.has(term)) return `${refOf(row)}.`.startsWith(`${term.replace(/\.0$/, "")}.`);
    return `${row.dataset.row} ${row.textContent}`.toLowerCase().includes(term);
  });
}

function counts(rows, shown) {
  const number = (some, noun) =>
    new Set(some.filter((row) => row.dataset.noun === noun).map((row) => row.dataset.key ?? row)).size;
  const nouns = [...new Set(shown.map((row) => row.dataset.noun))];
  const parts = nouns.map((noun) => `${number(shown, noun)} of ${number(rows, noun)} ${noun ?? "shown"}`);
  return parts.join(", ") || "Nothing matches";
}

function filter(form) {
  const scope = document.getElementById(form.dataset.filter);
  const rows = [...scope.querySelectorAll("[data-row]")];
  const choices = [...form.querySelectorAll("select")].filter((select) => select.value);
  const tests = [
    ...choices.map((select) => (row) => row.dataset[select.name]?.split(" ").includes(select.value)),
    ...search(form.querySelector("input[type=search]")?.value ?? "", rows),
  ];
  const shown = rows.filter((row) => !row.classList.toggle("filtered-out", !tests.every((test) => test(row))));
  for (const group of scope.querySelectorAll("[data-group]")) {
    group.classList.toggle("filtered-out", tests.length > 0 && !group.querySelector("[data-row]:not(.filtered-out)"));
  }
  const output = form.querySelector("output");
  if (output) output.value = tests.length > 0 ? counts(rows, shown) : "";
}

for (const form of document.querySelectorAll("form[data-filter]")) {
  form.hidden = false;
  // address.js sends `filter` when it has set the fields.
  for (const type of ["input", "filter"]) form.addEventListener(type, () => filter(form));
  form.addEventListener("submit", (event) => event.preventDefault());
}
