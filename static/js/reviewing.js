// The keys of the review page, and remarks that are still there after a look at another student.

(() => {
  const PAGES = { ArrowLeft: -1, ArrowRight: 1 };

  // By the key's place, so that a Russian or Ukrainian layout works too.
  function onKey(event) {
    const isTyping = event.target.closest?.("input, textarea, select");
    if (isTyping && event.code === "Escape") event.target.blur();
    if (isTyping || event.ctrlKey || event.metaKey || event.altKey || !event.code) return;
    const control = document.querySelector(`[data-keys~="${event.code}"]`);
    if (event.code in PAGES) window.turnPage?.(PAGES[event.code]);
    else if (!control) return;
    else if (!event.repeat || control.dataset.zoom) control.click();
    event.preventDefault();
  }
  document.addEventListener("keydown", onKey);

  for (const form of document.querySelectorAll("form[data-kept]")) {
    const fields = [...form.querySelectorAll("textarea, input[type=text]")];
    const memory = `unsent ${form.dataset.kept}`;
    let isAtRisk = false;
    function keep(isSent) {
      try {
        sessionStorage.setItem(memory, JSON.stringify({ typed: fields.map((field) => field.value), isSent }));
        isAtRisk = false;
      } catch {
        isAtRisk = !isSent;
      }
    }
    try {
      const { typed, isSent } = JSON.parse(sessionStorage.getItem(memory)) ?? {};
      // It is forgotten only once the server has said that it is saved.
      if (isSent && document.querySelector("main > .notice.success")) sessionStorage.removeItem(memory);
      else if (typed) {
        fields.forEach((field, index) => (field.value = typed[index]));
        if (typed.some(Boolean)) form.closest("details")?.setAttribute("open", "");
        keep(false);
      }
    } catch {}
    form.addEventListener("input", () => keep(false));
    form.addEventListener("submit", () => keep(true));
    window.addEventListener("beforeunload", (event) => isAtRisk && event.preventDefault());
  }
})();
