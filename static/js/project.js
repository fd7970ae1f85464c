// Saves the project report's headings and title page as they are typed, and before the page is left.

(() => {
  const TYPING_PAUSE = 400;
  const RETRY_PAUSE = 3000;
  const LONGEST_WAIT = 8000;
  const DOUBLE_TAP = 600;

  const form = document.getElementById("project");
  const status = document.getElementById("project-status");
  const signIn = document.getElementById("project-sign-in");
  // Only these are sent as changed, so an older tab leaves the other fields alone.
  const unsaved = new Set();
  let saving = null;
  let timer;
  let isReplaying = false;

  function show(state) {
    status.textContent = status.dataset[state];
    // Trouble floats over the page, since on a phone the buttons are far below.
    status.parentElement.className = state === "saved" || state === "saving" ? "muted" : "notice error offline";
    signIn.hidden = state !== "signedOut";
  }

  async function post() {
    const body = new URLSearchParams(new FormData(form));
    const names = [...unsaved];
    body.set("changed", names.join(" "));
    body.set("csrfmiddlewaretoken", document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "");
    const options = { method: "POST", body, headers: { Accept: "application/json" }, keepalive: true, redirect: "manual" };
    const reply = await fetch(form.action, { ...options, signal: AbortSignal.timeout?.(LONGEST_WAIT) }).catch(() => null);
    // 202: the server holds it until its owner signs in again.
    if (reply?.status === 204 || reply?.status === 202) {
      const now = new FormData(form);
      for (const name of names) if (now.get(name) === body.get(name)) unsaved.delete(name);
      show(reply.status === 202 ? "signedOut" : unsaved.size ? "saving" : "saved");
      return true;
    }
    show(reply?.status === 403 || reply?.type === "opaqueredirect" ? "signedOut" : "failed");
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

  form.addEventListener("input", ({ target }) => {
    unsaved.add(target.name);
    show("saving");
    clearTimeout(timer);
    timer = setTimeout(save, TYPING_PAUSE);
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
  document.addEventListener("visibilitychange", save);
  window.addEventListener("beforeunload", (event) => {
    if (!unsaved.size) return;
    save();
    event.preventDefault();
  });
})();
