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
  for (const said of form?.querySelectorAll(".feedback, .hand-in [role=status]") ?? []) {
    if (target.compareDocumentPosition(said) & Node.DOCUMENT_POSITION_FOLLOWING) said.replaceChildren();
  }
});

// Signing in from another tab changes the CSRF token, which would get this tab's answers refused.
function currentToken() {
  return document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
}
document.addEventListener("submit", ({ target }) => {
  const field = target.elements.csrfmiddlewaretoken;
  if (field) field.value = currentToken() ?? field.value;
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
