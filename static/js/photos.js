// Sends each photo as soon as it is chosen, and again until the server takes or refuses it.

(() => {
  const FIRST_PAUSE = 2000;
  const LONGEST_PAUSE = 30000;
  const LONGEST_SILENCE = 90000;
  const TONES = { attached: "success", refused: "error", waiting: "warning", signedOut: "warning" };

  const card = document.getElementById("attachments");
  const words = card.dataset;
  // Those that the server has neither taken nor refused.
  const pending = new Set();
  let preparing = Promise.resolve();
  const onSettled = [];
  let isSending = false;
  let pause = FIRST_PAUSE;
  let timer;

  const token = () => document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? "";
  const isSettled = () => [...pending].every((photo) => photo.isKept);
  window.photosOnTheirWay = () => [...pending];
  window.photosSettled = () => new Promise((resolve) => (isSettled() ? resolve() : onSettled.push(resolve)));

  function show(photo, state = photo.state, detail = "") {
    photo.state = state;
    const isHeld = state === "waiting" || state === "signedOut";
    const [said, signIn, cancel] = photo.row.querySelectorAll("span, a, button");
    said.textContent = `${words[state]} ${isHeld ? words[photo.isKept ? "kept" : "unkept"] : detail}`;
    said.className = TONES[state] ?? "muted";
    signIn.hidden = state !== "signedOut";
    signIn.target = isSettled() ? "" : "_blank";
    cancel.hidden = !isHeld;
    if (isSettled()) for (const resolve of onSettled.splice(0)) resolve();
  }

  function enlist(photo) {
    photo.row = card.querySelector("template").content.firstElementChild.cloneNode(true);
    const name = photo.row.querySelector("strong");
    name.textContent = photo.address === words.address ? photo.name : `${photo.task}: ${photo.name}`;
    photo.row.style.overflowWrap = "anywhere";
    photo.row.querySelector("button").addEventListener("click", async () => {
      await finish(photo, "refused");
      photo.row.remove();
    });
    card.querySelector(".uploads").append(photo.row);
    card.hidden = false;
    pending.add(photo);
    show(photo, "sending");
  }

  async function finish(photo, state, detail) {
    pending.delete(photo);
    show(photo, state, detail);
    await photo.keeping;
    photo.bytes = null;
    await window.photoShelf.remove(photo).catch(() => {});
  }

  async function prepare(photo, file) {
    try {
      photo.bytes = await window.shrinkPhoto(new Uint8Array(await file.arrayBuffer()));
    } catch {
      return finish(photo, "refused", words.unreadable);
    }
    photo.keeping = window.photoShelf.put(photo).then(
      () => {
        photo.isKept = true;
        if (pending.has(photo)) show(photo);
      },
      () => {},
    );
    sendAll();
  }

  // Not `fetch`, which cannot tell a slow upload from a dead one.
  function post(photo) {
    const body = new FormData();
    body.append("csrfmiddlewaretoken", (photo.token = token()));
    body.append("files", new Blob([photo.bytes]), photo.name);
    return new Promise((resolve) => {
      const request = new XMLHttpRequest();
      let watchdog;
      request.upload.onprogress = request.onloadstart = () => {
        clearTimeout(watchdog);
        watchdog = setTimeout(() => request.abort(), LONGEST_SILENCE);
      };
      request.onloadend = () => {
        clearTimeout(watchdog);
        resolve(request);
      };
      request.open("POST", photo.address);
      request.setRequestHeader("Accept", "application/json");
      request.responseType = "json";
      request.send(body);
    });
  }

  async function send(photo) {
    if (!navigator.onLine && photo.state === "waiting") return;
    show(photo, "sending");
    const { status, response, responseURL } = await post(photo);
    const signIn = photo.row.querySelector("a").pathname;
    if (status === 200 && response?.refusals) {
      if (photo.address === words.address) {
        card.querySelector(".attachments").outerHTML = response.list;
        for (const state of card.querySelectorAll("#photos-state")) state.outerHTML = response.state;
      }
      finish(photo, response.refusals.length ? "refused" : "attached", response.refusals.join(" "));
    } else if (status === 413) finish(photo, "refused", words.tooLarge);
    // A 404 is what anyone else gets, who has signed in since.
    else if (status === 403 || status === 404 || responseURL.includes(signIn)) show(photo, "signedOut");
    else show(photo, "waiting");
  }

  async function sendAll() {
    if (isSending) return;
    isSending = true;
    clearTimeout(timer);
    for (const photo of pending) {
      // Signing in changes the token. Until then, sending again is of no use.
      if (photo.bytes && !(photo.state === "signedOut" && photo.token === token())) await send(photo);
    }
    isSending = false;
    if (pending.size) timer = setTimeout(sendAll, pause);
    pause = pending.size ? Math.min(pause * 1.5, LONGEST_PAUSE) : FIRST_PAUSE;
  }

  const input = card.querySelector("input[type=file]");
  function takeChosen() {
    for (const file of input.files) {
      const id = `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))}`;
      const photo = { id, name: file.name, address: words.address, task: words.task };
      enlist(photo);
      // One at a time, for a phone's memory.
      preparing = preparing.then(() => prepare(photo, file));
    }
    input.value = "";
  }
  if (input) {
    input.form.querySelector("button").hidden = true;
    input.addEventListener("change", takeChosen);
    // On a slow network, one may be chosen before this script arrives.
    takeChosen();
  }

  window.photoShelf.all().then(
    (photos) => {
      for (const photo of photos) enlist({ ...photo, isKept: true });
      sendAll();
    },
    () => {},
  );
  for (const event of ["online", "focus", "visibilitychange"]) window.addEventListener(event, sendAll);
  window.addEventListener("beforeunload", (event) => isSettled() || event.preventDefault());
})();
