// Selecting a cell of the submitted sheet, by mouse or by keyboard, and showing what is said of it.

const GAP = 4; // Pixels between a cell and its callout.
const MARGINS = 234, SMALLEST = 0.82; // A wide sheet is made a little smaller, beside the rows' numbers and our margin.
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-20, 0], PageDown: [20, 0] };
const byId = (id) => document.getElementById(id);
const selected = () => byId("grid").querySelector("[aria-selected]");

function select(cell, block = "nearest") {
  const address = cell.id.replace("cell-", ""), marks = JSON.parse(cell.dataset.marks ?? "[]");
  selected()?.removeAttribute("aria-selected");
  cell.setAttribute("aria-selected", "true");
  byId("grid").setAttribute("aria-activedescendant", cell.id);
  byId("selected-name").textContent = address;
  byId("selected-content").textContent = cell.dataset.content ?? cell.querySelector("span")?.textContent ?? "";
  if (byId("cell")) byId("cell").value = address;
  byId("callout").replaceChildren(
    ...marks.map(([kind, text]) => Object.assign(document.createElement("p"), { className: `is-${kind}`, textContent: text })),
  );
  cell.scrollIntoView({ block, inline: "nearest" });
  byId("use-here")?.removeAttribute("hidden");
  // While a cell is being chosen, the callout would be in the way.
  byId("callout").hidden = !marks.length || Boolean(byId("use-here"));
  placeCallout(cell);
}

function placeCallout(cell) {
  const callout = byId("callout"), frame = byId("grid-frame");
  const [at, within] = [cell.getBoundingClientRect(), frame.getBoundingClientRect()];
  const left = Math.min(at.right - within.left + GAP, frame.clientWidth - callout.offsetWidth - GAP);
  callout.style.left = `${frame.scrollLeft + Math.max(0, left)}px`;
  const fitsBelow = at.bottom + GAP + callout.offsetHeight < within.top + frame.clientHeight;
  const top = fitsBelow ? at.bottom + GAP : at.top - GAP - callout.offsetHeight;
  callout.style.top = `${frame.scrollTop + top - within.top}px`;
}

// A merged area has only its first cell, so the search goes on until there is one.
function neighbour(cell, [down, right]) {
  const letters = [...byId("grid").tHead.querySelectorAll("th")].map((each) => each.textContent).slice(1, -1);
  const [, column, row] = cell.id.match(/^cell-([A-Z]+)(\d+)$/);
  const rows = byId("grid").tBodies[0].rows, first = Number(rows[0].cells[0].textContent);
  let [r, c] = [Math.min(Math.max(Number(row) + down, first), first + rows.length - 1), letters.indexOf(column) + right];
  while (r >= first && r < first + rows.length && letters[c]) {
    if (byId(`cell-${letters[c]}${r}`)) return byId(`cell-${letters[c]}${r}`);
    [r, c] = [r + Math.sign(down), c + right];
  }
  return cell;
}

export function showSheet() {
  const grid = byId("grid");
  if (!grid) return;
  const cell = byId(`cell-${grid.dataset.selected}`), frame = byId("grid-frame");
  const wanted = parseInt(grid.style.getPropertyValue("--width")) + MARGINS;
  grid.style.zoom = Math.max(SMALLEST, Math.min(1, frame.clientWidth / wanted));
  const shown = cell ?? grid.querySelector("[data-marks]");
  const depth = shown?.getBoundingClientRect().top - frame.getBoundingClientRect().top;
  const isInSight = depth > 0 && depth < frame.clientHeight * 0.8;
  if (cell) select(cell, isInSight ? "nearest" : "center");
  else if (!shown) frame.scrollTop = 0;
  else if (!isInSight) shown.scrollIntoView({ block: "center", inline: "nearest" });
}

export function watchSheet() {
  document.addEventListener("click", (event) => {
    const cell = event.target.closest("#grid td[id]"), pointer = event.target.closest("[data-cell]");
    if (cell) select(cell);
    const isOnThisSheet = pointer && pointer.dataset.sheet === byId("grid")?.dataset.sheet;
    if (isOnThisSheet && byId(`cell-${pointer.dataset.cell}`)) {
      event.preventDefault();
      select(byId(`cell-${pointer.dataset.cell}`), "center");
      byId("grid").focus({ preventScroll: true });
    }
  });
  document.addEventListener("keydown", (event) => {
    if (event.target.id !== "grid") return;
    if (event.key in STEPS) {
      event.preventDefault();
      select(selected() ? neighbour(selected(), STEPS[event.key]) : byId("grid").querySelector("td[id]"));
    }
    if (event.key === "Enter" && selected()) byId("use-here")?.click();
    if (event.key === "Escape") byId("callout").hidden = true;
  });
}
