// Sends the text as it is typed, one request at a time, and shows the reply.
// Until the server has the text it waits on this device, sealed.
{
  const { form, area } = editor;
  const { version, variant } = form.elements;
  const byId = (id) => document.getElementById(id);
  const PAUSE = 400;
  const LONGEST_WAIT = 4000;
  const PATIENCE = 60_000;

  // Each tab has a place of its own, so that two that are offline keep both texts.
  const prefix = `problem ${vault.owner} ${new URL(form.action).pathname} `;
  const place = prefix + nacl.randomBytes(6).join("-");

  let saved = "unsaved" in form.dataset ? null : area.defaultValue;
  // The server may have these although its reply was lost. They are no one else's change.
  let unconfirmed = [];
  let trouble = saved === null ? "unsaved" : null;
  let isOnDevice = false;
  let isRecovering = false;
  let retry = 2000;
  let timer, waitingSince, pending;
  let turn = Promise.resolve();
  const isSaved = () => area.value === saved;
  const isClashing = () => byId("clash").childElementCount > 0;

  function keep() {
    try {
      isOnDevice = false;
      if (isSaved() && !unconfirmed.length) return localStorage.removeItem(place);
      const draft = { text: area.value, version: version.value, unconfirmed, at: Date.now() };
      const sealed = vault.seal(new TextEncoder().encode(JSON.stringify(draft)));
      localStorage.setItem(place, btoa(Array.from(sealed, (byte) => String.fromCharCode(byte)).join("")));
      isOnDevice = true;
    } catch {}
  }

  function recover() {
    isRecovering = false;
    try {
      for (const key of Object.keys(localStorage).filter((key) => key.startsWith(prefix) && key !== place)) {
        const sealed = vault.open(Uint8Array.from(atob(localStorage.getItem(key)), (c) => c.charCodeAt()));
        if (!sealed) continue;
        const draft = JSON.parse(new TextDecoder().decode(sealed));
        if (draft.text === saved) {
          localStorage.removeItem(key);
          continue;
        }
        [area.value, version.value, unconfirmed] = [draft.text, draft.version, draft.unconfirmed];
        editor.draw();
        keep();
        if (isOnDevice) localStorage.removeItem(key);
        isRecovering = true;
        return soon(0);
      }
    } catch {}
  }

  function say() {
    const state = isSaved() && !unconfirmed.length ? "saved" : (trouble ?? "saving");
    for (const said of byId("saving").querySelectorAll("[data-state]")) said.hidden = said.dataset.state !== state;
    byId("on-device").hidden = !isOnDevice || state === "saved" || state === "saving";
  }

  async function post(body) {
    body.set("csrfmiddlewaretoken", currentToken() ?? "");
    try {
      const headers = { Accept: "application/json" };
      const reply = await fetch(form.action, { method: "POST", body, headers, signal: AbortSignal.timeout(PATIENCE) });
      if (reply.ok) return await reply.json();
      return { failure: { 401: "signedOut", 403: "signedOut", 404: "gone" }[reply.status] ?? "offline" };
    } catch {
      return { failure: "offline" };
    }
  }

  const shown = new Map();
  function put(id, html) {
    if (shown.get(id) === html) return;
    shown.set(id, html);
    const part = byId(id);
    const focused = part.contains(document.activeElement) && document.activeElement.id;
    const opened = [...part.querySelectorAll("details")].map((details) => details.open);
    const { scrollTop } = part;
    part.innerHTML = html.trim();
    part.querySelectorAll("details").forEach((details, place) => (details.open = opened[place] ?? details.open));
    part.scrollTop = scrollTop;
    if (focused) byId(focused)?.focus({ preventScroll: true });
  }

  let wasRefused = false;
  function show(reply, wasPressed) {
    const wasClashing = isClashing();
    // A note answers a press, so it stays until the next one.
    if (!wasPressed && !reply.parts.notes && !wasRefused) delete reply.parts.notes;
    wasRefused = !reply.is_saved;
    for (const [id, html] of Object.entries(reply.parts)) put(id, html);
    if (reply.variant) variant.value = reply.variant;
    byId("stale").hidden = !reply.is_faulty || !byId("next-variant");
    byId("title").textContent = reply.title;
    document.title = `${reply.title} · Joints`;
    Object.assign(form.dataset, reply.words);
    editor.mark();
    if (isClashing() && !wasClashing) byId("clash").scrollIntoView({ block: "nearest" });
  }

  async function exchange(fields) {
    clearTimeout(timer);
    waitingSince = undefined;
    const text = area.value;
    const isUntouched = isSaved() && !unconfirmed.length;
    const earlier = unconfirmed;
    // The first may have arrived before the network went, and the latest since it came back.
    if (!isUntouched && !earlier.includes(text)) unconfirmed = [...earlier.slice(0, 1), ...earlier.slice(1).slice(-3), text];
    keep();
    const body = new FormData();
    const sent = { text, version: version.value, variant: variant.value };
    for (const [name, value] of [...Object.entries(sent), ...fields]) body.append(name, value);
    const reply = await post(body);
    if (reply.failure) {
      trouble = reply.failure;
      soon(retry);
      retry = Math.min(2 * retry, 20_000);
    } else {
      retry = 2000;
      unconfirmed = [];
      trouble = reply.is_saved ? null : "unsaved";
      // With nothing typed here, the page simply catches up with the other one.
      const isBehind = reply.is_clash && isUntouched && area.value === text;
      if (isBehind || (reply.is_clash && earlier.includes(reply.text))) {
        if (isBehind) area.value = reply.text;
        [saved, version.value, trouble] = [reply.text, reply.version, null];
        editor.draw();
        return exchange(fields);
      }
      if (!reply.is_replaced) saved = reply.is_saved ? text : null;
      // If they typed on after choosing the saved text, that clashes again and so is not lost.
      else if (area.value === text) editor.replace(0, text.length, (saved = reply.text));
      if (reply.is_saved && (!reply.is_replaced || isSaved())) version.value = reply.version;
      show(reply, fields.length > 0);
      if (isRecovering && isSaved()) recover();
    }
    keep();
    say();
    return reply;
  }

  // In turn. However many plain saves are asked for during a request, one follows it.
  function send(fields = []) {
    if (!fields.length && pending) return pending;
    const reply = turn.then(() => {
      if (!fields.length) pending = undefined;
      return exchange(fields);
    });
    turn = reply.catch(() => {});
    if (!fields.length) pending = reply;
    return reply;
  }

  function soon(delay) {
    clearTimeout(timer);
    timer = setTimeout(send, delay);
  }

  area.addEventListener("input", () => {
    keep();
    say();
    // Someone who never pauses is saved too.
    waitingSince ??= Date.now();
    soon(Math.min(PAUSE, waitingSince + LONGEST_WAIT - Date.now()));
  });

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const { name, value } = event.submitter ?? {};
    if (name === "solve") form.elements.view.value = "solution";
    if (name === "settle") send([[name, value], ["their_version", form.elements.their_version.value]]);
    else send(name ? [[name, value]] : []);
  });

  addEventListener("keydown", (event) => {
    if (event.code !== "KeyS" || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    send();
  });

  // An assignment or a file must be made of the text that is on the screen.
  document.querySelector("[data-once-saved]").addEventListener("click", async (event) => {
    const link = event.target.closest("a");
    if (!link || isSaved()) return;
    event.preventDefault();
    await send();
    if (isSaved()) location.assign(link.href);
    else byId("saving").scrollIntoView({ block: "nearest" });
  });

  addEventListener("online", () => soon(0));
  document.addEventListener("visibilitychange", () => (!document.hidden || !isSaved()) && send());
  addEventListener("beforeunload", (event) => isSaved() || isOnDevice || event.preventDefault());

  editor.send = send;
  if (isSaved()) recover();
  else {
    isRecovering = true;
    keep();
    soon(0);
  }
  say();
}
