// Shows one page of a report at a time, and rotates and zooms photos. Their files never change.

(() => {
  const viewer = document.querySelector(".viewer");
  if (!viewer) return;
  const STEP = 1.4;
  const MOST = 12;
  const pages = [...viewer.querySelectorAll(":scope > figure")];
  const tabs = [...viewer.querySelectorAll("[data-page]")];
  const photos = new Map();
  let place = 0;

  const within = (x, limit) => Math.min(Math.max(x, -limit), limit);

  function photoOn(stage) {
    const image = stage.querySelector("img");
    const memory = `rotation of photo ${stage.dataset.photo}`;
    const fingers = new Map();
    let [angle, zoom, x, y] = [0, 1, 0, 0];
    try {
      angle = Number(localStorage.getItem(memory)) || 0;
    } catch {}

    function draw() {
      if (!image.naturalWidth || !stage.clientWidth) return;
      const sides = [image.naturalWidth, image.naturalHeight];
      const [width, height] = angle % 180 ? sides.reverse() : sides;
      const scale = zoom * Math.min(stage.clientWidth / width, stage.clientHeight / height);
      x = within(x, Math.max(0, (width * scale - stage.clientWidth) / 2));
      y = within(y, Math.max(0, (height * scale - stage.clientHeight) / 2));
      stage.classList.add("live");
      stage.classList.toggle("zoomed", zoom > 1);
      image.style.transform = `translate(-50%, -50%) translate(${x}px, ${y}px) rotate(${angle}deg) scale(${scale})`;
    }

    // What is under the pointer stays there.
    function zoomBy(factor, pointer) {
      const box = stage.getBoundingClientRect();
      const atX = pointer ? pointer.clientX - box.left - box.width / 2 : 0;
      const atY = pointer ? pointer.clientY - box.top - box.height / 2 : 0;
      const wanted = Math.min(Math.max(zoom * factor, 1), MOST);
      x = atX + ((x - atX) * wanted) / zoom;
      y = atY + ((y - atY) * wanted) / zoom;
      zoom = wanted;
      draw();
    }

    function turn(degrees) {
      angle = (angle + degrees + 360) % 360;
      [x, y] = degrees > 0 ? [-y, x] : [y, -x];
      draw();
      try {
        localStorage.setItem(memory, angle);
      } catch {}
    }

    const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;
    stage.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      fingers.set(event.pointerId, event);
      stage.setPointerCapture(event.pointerId);
    });
    stage.addEventListener("pointermove", (event) => {
      const before = fingers.get(event.pointerId);
      if (!before) return;
      const other = [...fingers.values()].find((finger) => finger !== before);
      fingers.set(event.pointerId, event);
      if (other) return zoomBy(apart(event, other) / apart(before, other), other);
      x += event.clientX - before.clientX;
      y += event.clientY - before.clientY;
      draw();
    });
    for (const end of ["pointerup", "pointercancel"]) {
      stage.addEventListener(end, (event) => fingers.delete(event.pointerId));
    }
    // Or the browser takes a pinch for a scroll.
    stage.addEventListener("touchmove", (event) => event.touches.length > 1 && event.preventDefault(), { passive: false });
    stage.addEventListener("dblclick", (event) => zoomBy(zoom > 1 ? 0 : 2.5, event));
    // A pinch on a touchpad comes as the wheel with Ctrl.
    stage.addEventListener(
      "wheel",
      (event) => {
        if (!event.ctrlKey && zoom === 1) return;
        event.preventDefault();
        if (event.ctrlKey) return zoomBy(Math.exp(-within(event.deltaY, 30) / 100), event);
        x -= event.deltaX;
        y -= event.deltaY;
        draw();
      },
      { passive: false },
    );
    image.addEventListener("load", draw);
    new ResizeObserver(draw).observe(stage);
    return { zoomBy, turn };
  }

  function open(wanted) {
    place = (wanted + pages.length) % pages.length;
    pages.forEach((page, index) => {
      page.hidden = index !== place;
      tabs[index].setAttribute("aria-pressed", index === place);
    });
    for (const tool of viewer.querySelectorAll(".turns button")) tool.disabled = !photos.has(pages[place]);
  }

  for (const stage of viewer.querySelectorAll(".stage")) photos.set(stage.parentElement, photoOn(stage));
  viewer.querySelector(".tools").addEventListener("click", ({ target }) => {
    const { turn, zoom } = target.dataset;
    if (tabs.includes(target)) open(tabs.indexOf(target));
    else if (turn) photos.get(pages[place]).turn(Number(turn));
    else if (zoom) photos.get(pages[place]).zoomBy(zoom === "0" ? 0 : STEP ** Number(zoom));
  });
  window.turnPage = (by) => open(place + by);
  for (const part of viewer.querySelectorAll(".tools, .keys")) part.hidden = false;
  viewer.querySelector(".turns").hidden = !photos.size;
  open(0);
})();
