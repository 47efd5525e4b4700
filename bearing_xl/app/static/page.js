// Sends the page's forms and links without leaving it, so that the focus and the scrolling stay where they were.
// Every figure and verdict comes from the server.
import { filesIn, watchDrops } from "./drops.js";
import { showSheet, watchSheet } from "./sheet.js";
import { typingDone, watchTyping } from "./typing.js";

const POLL = 200, PAUSE = 250; // Milliseconds.
let latest = 0, poller, searcher;

function complain(text) {
  const failure = document.getElementById("failure");
  failure.textContent = text;
  failure.hidden = false;
  failure.scrollIntoView({ block: "nearest" });
}

function lostTheServer() {
  document.body.classList.add("is-stale");
  complain(document.body.dataset.offline);
}

async function go(address, request = {}, { toTop = false } = {}) {
  const turn = ++latest;
  document.body.classList.add("is-waiting");
  try {
    await typingDone();
    const response = await fetch(address, request);
    const text = await response.text();
    if (turn !== latest) return;
    if (response.headers.get("content-type")?.startsWith("text/html")) show(text, response, toTop);
    else complain(text);
  } catch {
    // A file that has changed since it was chosen fails in the same way as a server that has gone.
    await fetch("ping").then(() => complain(document.body.dataset.notSent), lostTheServer);
  } finally {
    if (turn === latest) document.body.classList.remove("is-waiting");
  }
}

function show(html, response, toTop) {
  const fresh = new DOMParser().parseFromString(html, "text/html");
  const isAnotherPage = new URL(response.url).pathname !== location.pathname;
  const restore = isAnotherPage ? () => scrollTo(0, 0) : remember();
  if (response.redirected || response.ok && !response.url.endsWith("/quit")) {
    history[isAnotherPage ? "pushState" : "replaceState"](null, "", response.url);
  }
  document.title = fresh.title;
  document.documentElement.lang = fresh.documentElement.lang;
  document.body.replaceWith(fresh.body);
  restore();
  if (toTop) document.getElementById("panel").scrollTop = 0;
  if (toTop || document.activeElement === document.body) {
    (document.getElementById("question") ?? document.getElementById("main")).focus({ preventScroll: true });
  }
  if (!document.getElementById("failure").hidden) scrollTo(0, 0);
  start();
}

function remember() {
  const { id, value, selectionStart, type } = document.activeElement;
  const scrolled = [...document.querySelectorAll("[data-scroll]")].map((each) => [each.id, each.scrollLeft, each.scrollTop]);
  const opened = [...document.querySelectorAll("details[id][open]:not(.title-block)")].map((each) => each.id);
  return () => {
    opened.forEach((each) => document.getElementById(each)?.setAttribute("open", ""));
    scrolled.forEach(([each, left, top]) => document.getElementById(each)?.scrollTo(left, top));
    const focused = document.getElementById(id);
    focused?.focus({ preventScroll: true });
    if (focused && type === "search") {
      focused.value = value;
      focused.setSelectionRange(selectionStart, selectionStart);
    }
  };
}

function start() {
  showSheet();
  document.getElementById("remedy-place")?.append(document.getElementById("remedy") ?? "");
  clearTimeout(poller);
  poller = setTimeout(poll, POLL);
  const download = document.querySelector("[data-start]");
  if (download && sessionStorage.getItem(document.baseURI) !== download.dataset.start) {
    sessionStorage.setItem(document.baseURI, download.dataset.start);
    download.click();
  }
}

async function poll() {
  const forms = document.querySelectorAll("[data-poll]");
  for (const form of forms) {
    const state = await fetch(`progress/${form.dataset.poll}`).then((response) => response.json()).catch(lostTheServer);
    if (state === undefined || !form.isConnected) return;
    if (state === null && !document.body.classList.contains("is-waiting")) return go(location.href);
    if (state?.total) {
      Object.assign(form.querySelector("progress"), { max: state.total, value: state.done });
      form.querySelector("output").value = `${state.done} / ${state.total}`;
    }
  }
  if (forms.length) poller = setTimeout(poll, POLL);
}

// A box named "method" or "action" hides the form's own property of that name.
function send(form, submitter = null, files = filesIn(form)) {
  const address = new URL(submitter?.getAttribute("formaction") ?? form.getAttribute("action"), document.baseURI);
  const body = new FormData(form, submitter);
  // What is on this screen goes along, as another tab may have typed something else since.
  if (form.dataset.with) new FormData(document.getElementById(form.dataset.with)).forEach((value, name) => body.set(name, value));
  if (form.getAttribute("method") === "get") return go(`${address}?${new URLSearchParams(body)}`);
  const { mostFiles, mostBytes, tooMuch } = document.body.dataset;
  form.querySelectorAll("[type=file]").forEach((input) => {
    body.delete(input.name);
    input.value = "";
  });
  if (files.length > mostFiles || files.reduce((sum, each) => sum + each.file.size, 0) > mostBytes) return complain(tooMuch);
  if (files.length > 1 && form.dataset.onlyOne) return complain(form.dataset.onlyOne);
  files.forEach(({ field, file, path }) => body.append(field, file, path));
  return go(address, { method: "POST", body });
}

function keep({ name, value }) {
  fetch("keep", { method: "POST", body: JSON.stringify({ [name]: value }) }).catch(lostTheServer);
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const { confirm: question } = event.target.dataset;
  if (!question || confirm(question)) send(event.target, event.submitter);
});
document.addEventListener("change", ({ target }) => "submit" in target.dataset && send(target.form));
document.addEventListener("input", ({ target }) => {
  if ("keep" in target.dataset) keep(target);
  if ("search" in target.dataset) {
    clearTimeout(searcher);
    searcher = setTimeout(() => send(document.getElementById("search").form), PAUSE);
  }
});
watchSheet();
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-stay]");
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  go(link.href, {}, { toTop: "top" in link.dataset });
});
addEventListener("popstate", () => location.hash || go(location.href));
addEventListener("pageshow", (event) => event.persisted && go(location.href));
watchDrops((form, files) => send(form, null, files), () => complain(document.body.dataset.notSent));
watchTyping(lostTheServer, () => go(location.href));
start();
