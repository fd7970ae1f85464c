// Edits that the server does not have yet. They stay on the device, sealed, until it says it has them.
{
  const prefix = `edits ${window.vault?.owner} `;
  // For a browser that allows no storage.
  const inMemory = new Map();

  // By the address that takes them: for each answer, its text, when it was typed, and in what language.
  function waiting(address) {
    try {
      const sealed = Uint8Array.from(atob(localStorage.getItem(prefix + address)), (c) => c.charCodeAt());
      return inMemory.get(address) ?? JSON.parse(new TextDecoder().decode(vault.open(sealed)));
    } catch {
      return inMemory.get(address) ?? {};
    }
  }

  function keep(address, edits) {
    try {
      const sealed = vault.seal(new TextEncoder().encode(JSON.stringify(edits)));
      const text = Array.from(sealed, (byte) => String.fromCharCode(byte)).join("");
      if (Object.keys(edits).length) localStorage.setItem(prefix + address, btoa(text));
      else localStorage.removeItem(prefix + address);
      inMemory.delete(address);
    } catch {
      inMemory.set(address, edits);
    }
  }

  function forget(address, sent) {
    const isNewer = ([name, edit]) => edit.at !== sent[name]?.at || edit.text !== sent[name].text;
    keep(address, Object.fromEntries(Object.entries(waiting(address)).filter(isNewer)));
  }

  // The reply's JSON, or `{failure}`: "offline", "signedOut" or "refused".
  async function post(address, body, { patience = 15_000, keepalive = false } = {}) {
    body.set("csrfmiddlewaretoken", currentToken() ?? "");
    const giveUp = new AbortController();
    const timer = setTimeout(() => giveUp.abort(), patience);
    try {
      const headers = { Accept: "application/json" };
      const reply = await fetch(address, { method: "POST", body, headers, keepalive, signal: giveUp.signal });
      if ([401, 403, 404].includes(reply.status)) return { failure: "signedOut" };
      return reply.ok ? await reply.json() : { failure: "refused" };
    } catch {
      return { failure: "offline" };
    } finally {
      clearTimeout(timer);
    }
  }

  // Ages, not times, so that a device's clock may be wrong.
  function asField(edits) {
    const aged = ([name, { text, at, language }]) => [name, { text, language, age: Date.now() - at }];
    return JSON.stringify(Object.fromEntries(Object.entries(edits).map(aged)));
  }

  async function send(address, options) {
    const edits = waiting(address);
    const reply = await post(address, new URLSearchParams({ edits: asField(edits) }), options);
    if (!reply.failure) forget(address, edits);
    return reply;
  }

  function add(address, name, text) {
    const edit = { text, at: Date.now(), language: document.documentElement.lang };
    keep(address, { ...waiting(address), [name]: edit });
  }

  window.outbox = { waiting, add, send, post, forget, asField, isOnDevice: (address) => !inMemory.has(address) };

  // What was left unsent in other tasks.
  function sendTheRest() {
    const here = document.querySelector("[data-draft]")?.dataset.draft;
    try {
      const addresses = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
      for (const key of addresses) if (key !== prefix + here) send(key.slice(prefix.length));
    } catch {}
  }
  addEventListener("online", sendTheRest);
  sendTheRest();
}
