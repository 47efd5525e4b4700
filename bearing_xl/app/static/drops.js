// Files that are chosen or dropped, each with the folders that it was in.

export function filesIn(form) {
  return [...form.querySelectorAll("[type=file]")].flatMap((input) =>
    [...input.files].map((file) => ({ field: input.name, file, path: file.webkitRelativePath || file.name })),
  );
}

async function filesUnder(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    return [{ field: "files", file, path: entry.fullPath.slice(1) }];
  }
  const reader = entry.createReader(), found = [];
  for (;;) { // A folder gives its entries a hundred at a time.
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!entries.length) return found;
    found.push(...(await Promise.all(entries.map(filesUnder))).flat());
  }
}

function filesOf(item) {
  const entry = item.webkitGetAsEntry(), file = item.getAsFile();
  return entry?.isDirectory ? filesUnder(entry) : [{ field: "files", file, path: file.name }];
}

export function watchDrops(take, failed) {
  const target = () => document.querySelector("[data-drop]");
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault(); // Or the browser would leave the page for the file.
    event.dataTransfer.dropEffect = target() ? "copy" : "none";
    document.body.classList.toggle("is-dragging", Boolean(target()));
  });
  document.addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("is-dragging"));
  document.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("is-dragging");
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    if (target()) Promise.all(items.map(filesOf)).then((found) => take(target(), found.flat()), failed);
  });
}
