"use strict";
(() => {
  const RELOAD_MS = 5000;
  const table = document.getElementById("trials");
  const folds = [...document.querySelectorAll("details")];

  // What the reader has chosen is kept in the history's entry, which outlasts a reload.
  const state = history.state || {};
  const keep = () => history.replaceState(state, "");

  const keyOf = cell => {
    if (!("key" in cell.dataset)) return cell.textContent || null;
    return cell.dataset.key === "" ? null : Number(cell.dataset.key);
  };

  // Unknown values come last in both directions.
  function sort(column, direction) {
    const body = table.tBodies[0];
    const rows = [...body.rows].map(row => ({ row, key: keyOf(row.cells[column]) }));
    rows.sort((a, b) =>
      a.key === null || b.key === null
        ? (a.key === null) - (b.key === null)
        : direction * ((a.key > b.key) - (a.key < b.key)));
    body.append(...rows.map(item => item.row));
    [...table.tHead.rows[0].cells].forEach((title, k) => {
      if (k === column) title.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      else title.removeAttribute("aria-sort");
    });
    Object.assign(state, { column, direction });
  }

  if (table) {
    table.tHead.addEventListener("click", event => {
      const title = event.target.closest("th");
      if (!title || !title.querySelector("button")) return;
      sort(title.cellIndex, state.column === title.cellIndex ? -state.direction : 1);
      keep();
    });
    const known = state.column < table.tHead.rows[0].cells.length;
    sort(known ? state.column : 0, known ? state.direction : 1);
    table.parentElement.scrollTo(state.left || 0, state.top || 0);
  }
  folds.forEach(fold => { fold.open = (state.open || []).includes(fold.id); });

  function reload() {
    if (document.hidden || String(getSelection())) return;
    state.open = folds.filter(fold => fold.open).map(fold => fold.id);
    state.left = table ? table.parentElement.scrollLeft : 0;
    state.top = table ? table.parentElement.scrollTop : 0;
    keep();
    location.reload();
  }
  if ("live" in document.body.dataset) setInterval(reload, RELOAD_MS);
})();
