// Sends each keystroke of a bearing, one request at a time, so that the last answer is always for the last keystroke.

const PAUSE = 120; // Milliseconds without a keystroke, after which the slower parts are fetched.
const byId = (id) => document.getElementById(id);
let sending = null, isBehind = false, pause, turn = 0;

export const typingDone = () => sending;

async function sendAll(outOfDate) {
  while (isBehind) {
    isBehind = false;
    const body = JSON.stringify(Object.fromEntries(new FormData(byId("typed"))));
    const response = await fetch("design/keystroke", { method: "POST", body });
    if (response.status === 409) return setTimeout(outOfDate);
    show(await response.json());
  }
  pause = setTimeout(fetchDepth, PAUSE);
}

function show({ outcome, faults, idle }) {
  byId("outcome").innerHTML = outcome;
  byId("depth").classList.add("is-old");
  byId("export")?.querySelector("[data-start]")?.closest("#export").remove();
  document.body.classList.remove("is-stale");
  byId("failure").hidden = true;
  if (byId("spoken").textContent !== byId("verdict").textContent) byId("spoken").textContent = byId("verdict").textContent;
  for (const field of document.querySelectorAll("[data-input]")) {
    const id = field.dataset.input, box = byId(`in_${id}`);
    field.classList.toggle("idle", idle.includes(id));
    field.hidden = idle.includes(id) && !box.value && box !== document.activeElement;
    box.setAttribute("aria-invalid", id in faults);
    byId(`fault-${id}`).textContent = faults[id] ?? "";
  }
}

async function fetchDepth() {
  const mine = turn, html = await fetch("design/depth").then((response) => (response.ok ? response.text() : ""), () => "");
  if (mine !== turn || !byId("depth")) return;
  const isOpen = byId("working")?.open;
  byId("remedy")?.remove();
  byId("depth").innerHTML = html;
  byId("depth").classList.remove("is-old");
  if (isOpen) byId("working")?.setAttribute("open", "");
  byId("remedy-place")?.append(byId("remedy") ?? "");
}

export function watchTyping(failed, outOfDate) {
  document.addEventListener("input", ({ target }) => {
    if (!target.closest("#typed") || "keep" in target.dataset) return;
    turn += 1;
    isBehind = true;
    clearTimeout(pause);
    sending ??= sendAll(outOfDate).catch(failed).finally(() => (sending = null));
  });
  // Enter would press the form's first button, which replaces what was typed.
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches("#typed input")) event.preventDefault();
  });
}
