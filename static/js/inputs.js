// A calculator's inputs: modes that show and hide fields, and tables of rows.

// As in calculators/engine/rows.py.
const MOST_ROWS = 200;

document.addEventListener("input", ({ target }) => {
  if (!target.form) return;
  // Choosing a steel drops the yield strength that was typed for the one before.
  if (target.dataset.clears && target.value) target.form.elements.namedItem(target.dataset.clears).value = "";
  const offered = JSON.parse(target.dataset.offers ?? "{}")[target.value] ?? {};
  for (const [name, value] of Object.entries(offered)) target.form.elements.namedItem(name).value = value;
  for (const field of target.form.querySelectorAll("[data-mode]")) {
    const choice = target.form.elements[field.dataset.mode];
    field.hidden = choice.closest(".field").hidden || !field.dataset.options.split(" ").includes(choice.value);
  }
});

function cellsOf(text) {
  return text.split(/\r\n?|\n/).filter((line) => line.trim()).map((line) => line.split("\t"));
}

function enhance(box) {
  const area = box.querySelector("textarea");
  const grid = box.querySelector(".grid");
  const body = grid.querySelector("tbody");
  const blankRow = grid.querySelector("template").content.firstElementChild;
  const width = blankRow.querySelectorAll("input").length;
  const inputsOf = (row) => [...row.querySelectorAll("input")];
  const addRow = () => body.appendChild(blankRow.cloneNode(true));

  function number() {
    [...body.rows].forEach((row, index) => (row.cells[0].textContent = index + 1));
  }
  function fill(rows, firstRow, firstColumn) {
    rows.forEach((cells, index) => {
      const inputs = inputsOf(body.rows[firstRow + index] ?? addRow());
      cells.forEach((cell, column) => (inputs[firstColumn + column].value = cell));
    });
    number();
  }
  function showAsText(shown) {
    grid.hidden = shown;
    area.parentElement.hidden = !shown;
  }
  function write(text) {
    area.value = text ?? [...body.rows].map((row) => inputsOf(row).map((input) => input.value).join("\t")).join("\n");
    area.dispatchEvent(new Event("input", { bubbles: true }));
  }

  // What does not fit the table stays as text, where the server reads it or says why it cannot.
  const rows = cellsOf(area.value);
  if (rows.length > MOST_ROWS || rows.some((cells) => cells.length !== width)) return;
  fill(rows.length ? rows : [[]], 0, 0);
  showAsText(false);

  grid.addEventListener("input", () => write());
  grid.addEventListener("click", ({ target }) => {
    if (target.closest(".add")) inputsOf(addRow())[0].focus();
    else if (target.closest(".remove")) {
      target.closest("tr").remove();
      grid.querySelector(".add").focus();
      write();
    }
    number();
  });
  grid.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text");
    const row = event.target.closest("tr");
    if (!row || !/[\t\n;]/.test(text.trim())) return;
    event.preventDefault();
    const pasted = cellsOf(text);
    const column = inputsOf(row).indexOf(event.target);
    // Without tabs, a space may stand between two cells. Such text, or one with a header, is a
    // whole table for the server to read.
    const plain = text.includes("\t") ? /^([-+−]?[.,]?\d.*)?$/ : /^[-+−]?[.,]?\d[^; ]*$/;
    const isPlain = (cell) => plain.test(cell.trim());
    if (pasted.length <= MOST_ROWS && pasted.every((cells) => column + cells.length <= width && cells.every(isPlain))) {
      fill(pasted, row.sectionRowIndex, column);
      write();
    } else {
      showAsText(true);
      write(text);
    }
  });
}

document.querySelectorAll(".rows-input").forEach(enhance);
