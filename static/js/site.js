// Small conveniences. Every page works without them.

document.addEventListener("click", async (event) => {
  if (event.target.closest("[data-print]")) window.print();

  // Over plain HTTP there is no clipboard, and the link simply opens.
  const link = event.target.closest("a[data-copy]");
  if (link && navigator.clipboard) {
    event.preventDefault();
    try {
      await navigator.clipboard.writeText(link.href);
      link.textContent = link.dataset.copy;
    } catch {
      location.assign(link.href);
    }
  }
});

// Marks were given for the old values, so they go from the changed field down.
document.addEventListener("input", ({ target }) => {
  const form = target.closest("[data-marks-go-stale]");
  // A concept question stands alone.
  if (form?.dataset.marksGoStale === "own") {
    target.closest("li")?.querySelector(".feedback")?.replaceChildren();
    return form.querySelector(".hand-in [role=status]")?.replaceChildren();
  }
  for (const said of form?.querySelectorAll(".feedback, .hand-in [role=status]") ?? []) {
    if (target.compareDocumentPosition(said) & Node.DOCUMENT_POSITION_FOLLOWING) said.replaceChildren();
  }
});

// Signing in from another tab changes the CSRF token, which would get this tab's answers refused.
function currentToken() {
  return document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
}
const tokenAtFirst = currentToken();
document.addEventListener("submit", ({ target }) => {
  const field = target.elements.csrfmiddlewaretoken;
  if (!field || !currentToken() || currentToken() === tokenAtFirst) return;
  // By the page's own token the server knows a form that is sent twice.
  if (!target.elements.page) {
    target.append(Object.assign(document.createElement("input"), { type: "hidden", name: "page", value: field.value }));
  }
  field.value = currentToken();
});
document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.verb === "post" && currentToken()) detail.parameters.csrfmiddlewaretoken = currentToken();
});

for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, () => (document.getElementById("offline").hidden = false));
}
document.addEventListener("htmx:afterSettle", () => {
  document.getElementById("offline").hidden = true;
  for (const field of document.querySelectorAll(".field")) {
    const invalid = field.querySelector(".note .error") !== null;
    field.querySelector("input, select, textarea").setAttribute("aria-invalid", invalid);
  }
});

for (const list of document.querySelectorAll("select[data-guess-zone]")) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone.replace("Kiev", "Kyiv");
  if ([...list.options].some((option) => option.value === zone)) list.value = zone;
}

// A change of language loads the page again. What was typed and not yet sent comes with it.
{
  const STORE = "typed before a change of language";
  const controls = [...document.querySelectorAll("main form:not([hx-get], [data-draft]) :is(input, select, textarea)")]
    .filter(({ name, type }) => name && !["password", "file", "hidden"].includes(type));
  const isTick = ({ type }) => type === "radio" || type === "checkbox";
  const nameOf = (control) => `${control.name} ${controls.filter(({ name }) => name === control.name).indexOf(control)}`;
  const stateOf = (control) => (isTick(control) ? control.checked : control.value);
  // What the server put in is put in again, in the new language, unless it is the echo of a refusal.
  const isEcho = document.querySelector("main [aria-invalid=true], main .notice.error") !== null;
  const atFirst = new Map(controls.map((control) => [control, stateOf(control)]));
  try {
    const { path, typed, code } = JSON.parse(sessionStorage.getItem(STORE)) ?? {};
    sessionStorage.removeItem(STORE);
    for (const control of path === location.pathname ? controls : []) {
      const state = typed[nameOf(control)];
      if (state === undefined || state === stateOf(control)) continue;
      control[isTick(control) ? "checked" : "value"] = state;
      control.dispatchEvent(new Event("input", { bubbles: true }));
    }
    // The page was the answer to a code, so the code is sent again to get back to it.
    const codeField = code && path === location.pathname && document.querySelector("main [name=code]");
    if (codeField) {
      codeField.value = code;
      sessionStorage.setItem(STORE, JSON.stringify({ path, typed }));
      codeField.form.requestSubmit();
    }
    document.querySelector(".languages")?.addEventListener("submit", ({ target }) => {
      const changed = controls.filter((control) => isEcho || stateOf(control) !== atFirst.get(control));
      const typed = Object.fromEntries(changed.map((control) => [nameOf(control), stateOf(control)]));
      const path = new URL(target.elements.next.value, location).pathname;
      const code = document.querySelector("main [type=hidden][name=code]")?.value;
      sessionStorage.setItem(STORE, JSON.stringify({ path, typed, code }));
    });
  } catch {}
}
