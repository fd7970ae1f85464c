// Saves the project report's texts, headings and title page as they are typed, and before the page is left.

(() => {
  const TYPING_PAUSE = 400;
  const RETRY_PAUSE = 3000;
  const LONGEST_WAIT = 8000;
  const DOUBLE_TAP = 600;
  // Browsers refuse a longer request that is to outlive its page.
  const LONGEST_KEPT_ALIVE = 60_000;

  const form = document.getElementById("project");
  const status = document.getElementById("project-status");
  const signIn = document.getElementById("project-sign-in");
  // Only these are sent as changed, so an older tab leaves the other fields alone.
  const unsaved = new Set();
  // What the server holds for a sign-in that has expired. It stays on the device too.
  const held = new Set();
  const texts = [...form.querySelectorAll("textarea")];
  const seenOf = (name) => form.elements[name.replace(/^text-/, "seen-")];
  let edits = 0;
  let saving = null;
  let timer;
  let isReplaying = false;

  function show(state) {
    status.textContent = status.dataset[state];
    // Trouble floats over the page, since on a phone the buttons are far below.
    status.parentElement.className = state === "saved" || state === "saving" ? "muted" : "notice error offline";
    signIn.hidden = state !== "signedOut";
  }

  function measure(text) {
    const [length, longest] = [[...text.value].length, Number(form.dataset.longest)];
    const field = text.closest(".field");
    field.querySelector("output").value = length > 0.8 * longest ? `${length} / ${longest}` : "";
    field.querySelector(".too-long").hidden = length <= longest;
  }

  function shelve() {
    const names = [...unsaved, ...held].filter((name) => name.startsWith("text-"));
    projectShelf.keep(form.elements.tab.value, names.map((name) => [name, form.elements[name].value, seenOf(name).value]));
  }

  function notice({ order }) {
    document.getElementById("project-changed").hidden = order === form.dataset.order;
  }

  // Takes up what was written in another tab, so that typing here goes on from it.
  async function catchUp() {
    const editsBefore = edits;
    if (saving) return;
    const reply = await fetch(form.action, { headers: { Accept: "application/json" } }).catch(() => null);
    const state = await reply?.json().catch(() => null);
    if (state?.owner !== form.elements.owner.value || edits !== editsBefore) return;
    notice(state);
    for (const text of texts) {
      const stored = state.texts[text.name.replace("text-", "")];
      if (!stored || unsaved.has(text.name)) continue;
      if (text.value !== stored[0]) text.value = stored[0];
      seenOf(text.name).value = stored[1];
      measure(text);
    }
  }

  async function post() {
    const body = new URLSearchParams(new FormData(form));
    const names = [...unsaved];
    const sent = new Map(names.map((name) => [name, body.get(name)]));
    for (const { name } of texts) if (!unsaved.has(name)) body.delete(name);
    body.set("changed", names.join(" "));
    body.set("csrfmiddlewaretoken", document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "");
    const keepalive = String(body).length < LONGEST_KEPT_ALIVE;
    const options = { method: "POST", body, headers: { Accept: "application/json" }, keepalive, redirect: "manual" };
    const reply = await fetch(form.action, { ...options, signal: AbortSignal.timeout?.(LONGEST_WAIT) }).catch(() => null);
    // 202: the server holds it until its owner signs in again. 200: the list has changed.
    if (reply?.ok) {
      const now = new URLSearchParams(new FormData(form));
      for (const [name, value] of sent) {
        if (now.get(name) === value) unsaved.delete(name);
        held[reply.status === 202 ? "add" : "delete"](name);
      }
      shelve();
      if (reply.status === 200) reply.json().then(notice, () => {});
      show(reply.status === 202 ? "signedOut" : unsaved.size ? "saving" : "saved");
      return true;
    }
    const isSignedOut = reply?.status === 403 || reply?.type === "opaqueredirect";
    show(isSignedOut ? "signedOut" : reply?.status === 400 ? "refused" : "failed");
    return false;
  }

  // One request at a time, so that an earlier value never lands on a later one.
  function save() {
    clearTimeout(timer);
    saving ??= (async () => {
      while (unsaved.size && (await post()));
      if (unsaved.size) timer = setTimeout(save, RETRY_PAUSE);
    })().finally(() => (saving = null));
    return saving;
  }

  function changed(control) {
    edits += 1;
    unsaved.add(control.name);
    if (texts.includes(control)) measure(control);
    shelve();
    show("saving");
    clearTimeout(timer);
    timer = setTimeout(save, TYPING_PAUSE);
  }
  form.addEventListener("input", ({ target }) => changed(target));

  // A change of language may have brought words with it, typed on we know not what text.
  for (const control of form.querySelectorAll("textarea, input:not([type=hidden])")) {
    if (control.value === control.defaultValue) continue;
    if (texts.includes(control)) seenOf(control.name).value = "";
    changed(control);
  }
  for (const text of texts) {
    if (!text.closest(".field").querySelector(".too-long").hidden) changed(text);
    measure(text);
  }

  // What a page that was closed had not sent. A second version of a text waits for the next visit.
  projectShelf.takeEach(form.elements.tab.value, ([name, value, seen]) => {
    if (form.elements[name]?.value === value) return true;
    if (unsaved.has(name)) return false;
    // The text has been removed since, and the server will bring it back.
    for (const missing of form.elements[name] ? [] : [name, name.replace("text-", "seen-")]) {
      form.append(Object.assign(document.createElement("input"), { type: "hidden", name: missing }));
    }
    [form.elements[name].value, seenOf(name).value] = [value, seen];
    changed(form.elements[name]);
    return true;
  });

  // The second tap of two may land on the next page, where another calculation has taken the place.
  function isSecondTap({ clientX: x, clientY: y, detail }) {
    try {
      const last = JSON.parse(sessionStorage.getItem("project-tap"));
      sessionStorage.setItem("project-tap", JSON.stringify({ x, y, at: Date.now() }));
      return detail > 0 && Date.now() - last.at < DOUBLE_TAP && Math.hypot(x - last.x, y - last.y) < 20;
    } catch {
      return false;
    }
  }

  document.addEventListener("click", async (event) => {
    const pressed = event.target.closest("a[href], button");
    if (!pressed || isReplaying || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (pressed.matches("[name=up], [name=remove]") && isSecondTap(event)) return event.preventDefault();
    if (!unsaved.size) return;
    event.preventDefault();
    await save();
    isReplaying = true;
    pressed.click();
    isReplaying = false;
  });
  form.addEventListener("formdata", ({ formData }) => formData.set("changed", [...unsaved].join(" ")));

  window.addEventListener("online", save);
  window.addEventListener("focus", catchUp);
  document.addEventListener("visibilitychange", () => save().then(() => document.hidden || catchUp()));
  window.addEventListener("beforeunload", (event) => {
    if (!unsaved.size) return;
    save();
    event.preventDefault();
  });
})();
