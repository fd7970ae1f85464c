// The editor's text: its numbered and marked lines, and changes to it that can be undone.
{
  const form = document.getElementById("editor");
  const area = form.elements.text;
  const copy = form.querySelector(".lines");
  const heading = new RegExp(`^\\s*(?:${form.dataset.headings})(?:\\s[^:=]*)?:\\s*$`, "i");
  const lines = () => area.value.split("\n");
  const startOf = (number) => lines().slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);

  function draw() {
    const typed = lines();
    while (copy.children.length > typed.length) copy.lastChild.remove();
    typed.forEach((line, place) => {
      const row = copy.children[place] ?? copy.appendChild(document.createElement("div"));
      if (row.textContent !== line) row.textContent = line;
      row.classList.toggle("section", heading.test(line));
    });
  }

  function mark() {
    for (const kind of ["faulty", "doubtful"]) {
      const numbers = [...form.querySelectorAll(`[data-${kind}]`)].map((remark) => Number(remark.dataset[kind]));
      [...copy.children].forEach((row, place) => row.classList.toggle(kind, numbers.includes(place + 1)));
    }
    area.setAttribute("aria-invalid", form.querySelector("[data-faulty]") !== null);
  }

  // Only this command leaves the change in the browser's own history.
  function replace(from, to, text) {
    area.focus({ preventScroll: true });
    area.setSelectionRange(from, to);
    if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
    area.setRangeText(text, from, to, "end");
    area.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function goTo(number) {
    const end = startOf(number) + (lines()[number - 1] ?? "").length;
    area.focus({ preventScroll: true });
    area.setSelectionRange(end, end);
    copy.children[number - 1]?.scrollIntoView({ block: "nearest" });
  }

  // At the end of the statement, since the cursor may be in the middle of a formula or a table.
  function addFigure(name) {
    const typed = lines();
    const line = `${form.dataset.figure}: ${name}`;
    if (typed.some((other) => other.trim() === line)) return;
    let last = typed.findIndex((other) => heading.test(other));
    if (last < 1) last = typed.length;
    while (last > 1 && !typed[last - 1].trim()) last -= 1;
    const end = startOf(last + 1) - 1;
    replace(end, end, `\n${line}`);
    goTo(last + 1);
  }

  function type(sign) {
    const [before, after] = sign.split("|");
    const { selectionStart: from, selectionEnd: to } = area;
    if (after === undefined) return replace(from, to, sign);
    replace(from, to, before + area.value.slice(from, to) + after);
    if (from === to) area.setSelectionRange(from + before.length, from + before.length);
  }

  form.addEventListener("click", (event) => {
    const pressed = event.target.closest("a, button");
    const { types, line } = pressed?.dataset ?? {};
    if (types) type(types);
    else if (line) goTo(Number(line));
    else if (pressed?.name === "cure") {
      const remark = pressed.closest("[data-faulty]");
      const number = Number(remark.dataset.faulty);
      const faulty = remark.querySelector(".quoted").textContent;
      // The line may have been changed or moved since the server saw it.
      if (lines()[number - 1] === faulty) replace(startOf(number), startOf(number) + faulty.length, pressed.value);
      goTo(number);
    } else if (pressed?.name === "show_picture") addFigure(pressed.value);
    else if (pressed?.matches(".more-signs")) pressed.ariaExpanded = pressed.ariaExpanded !== "true";
    else return;
    event.preventDefault();
  });

  // A phone's keyboard stays open, and Tab passes all the signs in one step.
  const signs = form.querySelector(".signs");
  signs.addEventListener("mousedown", (event) => event.preventDefault());
  for (const button of [...signs.children].slice(1)) button.tabIndex = -1;
  signs.addEventListener("keydown", ({ key, target }) => {
    const shown = [...signs.children].filter((button) => button.offsetParent);
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step) shown.at((shown.indexOf(target) + step) % shown.length).focus();
  });

  // The field is as tall as its text, so it is the sheet around it that must follow the cursor.
  function follow() {
    if (document.activeElement !== area) return;
    const sheet = copy.parentElement;
    const row = copy.children[area.value.slice(0, area.selectionEnd).split("\n").length - 1];
    const below = row.getBoundingClientRect().bottom + 8 - sheet.getBoundingClientRect().bottom;
    if (below > 0 && row.offsetHeight < sheet.clientHeight) sheet.scrollTop += below;
  }

  area.addEventListener("input", () => (draw(), follow()));
  // An error below takes some of its height.
  new ResizeObserver(follow).observe(copy.parentElement);
  area.addEventListener("scroll", () => (area.scrollTop = 0));
  area.rows = 1;
  form.classList.add("is-live");
  signs.hidden = false;
  draw();
  mark();
  window.editor = { form, area, heading, draw, mark, replace, addFigure };
}
