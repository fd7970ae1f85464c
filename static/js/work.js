// A student's answer form: saves each field as it is typed, hands in, and says truly how both stand.
{
  const form = document.querySelector("[data-draft]");
  const address = form.dataset.draft;
  const line = document.getElementById("saving");
  const shown = form.elements.shown;
  const answerOf = (control) => control.name?.match(/^(?:answer|choice)-(.+)/)?.[1];
  const controlsOf = (name) => [...form.elements].filter((control) => answerOf(control) === name);
  const isTick = (control) => ["radio", "checkbox"].includes(control.type);
  const isWaiting = () => Object.keys(outbox.waiting(address)).length > 0;
  // `handingIn` is what was pressed, from then until the server has answered.
  let timer, isSending, handingIn, isLeaving, failure, failures = 0;

  function read(name) {
    return controlsOf(name).filter((c) => !isTick(c) || c.checked).map((c) => c.value).join(",");
  }

  function write(name, text) {
    if (read(name) === text) return;
    const [controls, parts] = [controlsOf(name), text.split(",")];
    controls.forEach((control, place) => {
      if (isTick(control)) control.checked = parts.includes(control.value);
      else control.value = control.name.startsWith("choice-") ? (parts[place] ?? "") : text;
    });
  }

  function say(state) {
    line.className = "muted";
    line.textContent = line.dataset[state];
  }

  function sayWhyNot(failure) {
    const where = outbox.isOnDevice(address) ? "onDevice" : "onPage";
    const states = [handingIn && "notHandedIn", failure, isWaiting() && where].filter(Boolean);
    line.className = "error";
    line.textContent = states.map((state) => `${line.dataset[state]} `).join("");
    if (failure !== "signedOut") return;
    line.append(Object.assign(document.createElement("a"), { href: line.dataset.signInAt, textContent: line.dataset.signIn }));
  }

  // What the server said of the answers before is not true of these.
  function outdate(name) {
    for (const said of form.querySelectorAll(".of-these")) said.remove();
    const unsent = form.querySelector("[data-once-edited]");
    if (unsent) Object.assign(unsent, { hidden: false, textContent: unsent.dataset.onceEdited });
    document.getElementById(`feedback-${name}`)?.replaceChildren();
  }

  function later(milliseconds) {
    clearTimeout(timer);
    timer = setTimeout(next, milliseconds);
  }

  async function next() {
    if (isSending || isLeaving) return;
    isSending = true;
    failure = await (handingIn ? handIn() : save());
    isSending = false;
    failures = failure ? failures + 1 : 0;
    if (failure && (handingIn || isWaiting())) sayWhyNot(failure);
    // It must not go off by itself hours later, when they sign in.
    if (failure === "signedOut") handingIn = null;
    if (handingIn || isWaiting()) later(failure ? Math.min(1000 * 2 ** failures, 15_000) : 0);
  }

  async function save() {
    const hadEdits = isWaiting() || line.className === "error";
    const reply = await outbox.send(address);
    if (reply.failure) return reply.failure;
    // Closed, or its last attempt or its numbers were used up elsewhere: the page must say so.
    if (!reply.can_send && !isWaiting()) return leaveFor(reply.page ?? location.href);
    if (isWaiting() || handingIn) return;
    const isAsShown = JSON.stringify(reply.draft) === JSON.stringify(JSON.parse(shown.value));
    if (!hadEdits && isAsShown && reply.sent === Number(form.dataset.sent)) return;
    form.dataset.sent = reply.sent;
    for (const [name, text] of Object.entries(reply.draft)) write(name, text);
    shown.value = JSON.stringify(reply.draft);
    htmx.swap(form, reply.html, { swapStyle: "none" });
    say("saved");
  }

  async function handIn() {
    if (!failures) say("handingIn");
    const [edits, body] = [outbox.waiting(address), new URLSearchParams(new FormData(form))];
    if (handingIn.name) body.set(handingIn.name, handingIn.value);
    const reply = await outbox.post(form.action, body, { patience: 90_000 });
    if (reply.failure) return reply.failure;
    outbox.forget(address, edits);
    // A photo that is still on its way holds the page, so meanwhile the outcome is shown here.
    handingIn = null;
    later(2000);
    Promise.resolve(window.photosSettled?.()).then(() => leaveFor(reply.page));
  }

  function leaveFor(page) {
    [isLeaving, handingIn] = [true, null];
    // The page's own address with another anchor would not load it again.
    history.replaceState(null, "", page);
    history.scrollRestoration = "manual";
    location.reload();
  }

  function edited({ target }) {
    const name = answerOf(target);
    if (!name) return;
    outbox.add(address, name, read(name));
    outdate(name);
    // These are no longer the answers that they pressed the button for.
    handingIn = null;
    if (failure) sayWhyNot(failure);
    else say("saving");
    later(400);
  }

  if (form.hasAttribute("data-open")) {
    form.addEventListener("input", edited);
    form.addEventListener("submit", (event) => {
      // Such a button leads to another page, and what waits here stays on the device.
      if (event.submitter?.hasAttribute("formaction")) return;
      event.preventDefault();
      handingIn ??= event.submitter ?? {};
      later(0);
    });
    addEventListener("online", () => later(0));
    addEventListener("focus", () => later(0));
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden) later(0);
      else if (isWaiting()) outbox.send(address, { keepalive: true });
    });
    // Another tab has the same edits, and may have sent them.
    addEventListener("storage", () => later(600));
    addEventListener("beforeunload", (event) => {
      const wouldBeLost = handingIn || (isWaiting() && !outbox.isOnDevice(address));
      if (wouldBeLost && !isLeaving) event.preventDefault();
    });
    for (const [name, { text }] of Object.entries(outbox.waiting(address))) {
      write(name, text);
      outdate(name);
    }
    if (isWaiting()) {
      say("saving");
      later(0);
    }
  } else if (isWaiting()) {
    outbox.send(address);
  }
  // The bar grows with what it has to say, and must not cover the field that is being typed in.
  new ResizeObserver(([{ target: bar }]) => {
    document.documentElement.style.scrollPaddingBottom = `${bar.offsetHeight + 48}px`;
    if (answerOf(document.activeElement)) document.activeElement.scrollIntoView({ block: "nearest" });
  }).observe(document.getElementById("outcome"));
  if (history.scrollRestoration === "manual") {
    // Any sooner, and the browser would go back to where the page stood before.
    addEventListener("pagehide", () => isLeaving || (history.scrollRestoration = "auto"));
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }
}
