// A calculator's inputs: modes that show and hide fields, and tables of rows.

// As in calculators/engine/rows.py.
const MOST_ROWS = 200;
const STARTS_AS_A_NUMBER = /^([^=≈]*[=≈])?[^\p{L}\p{N}]*\p{N}/u;

const DOUBLE_TAP_MS = 500;
const SPACE_BEFORE_A_NUMBER = /,? +(?=[-+−]?[.,]?\d(?!\/))/;
const THOUSANDS = /^[-+−]?[1-9]\d{0,2}( \d{3})+([.,]\d+)?( ?\D+)?$/;

document.addEventListener("input", ({ target }) => {
  if (!target.form) return;
  // Choosing a steel drops the yield strength that was typed for the one before.
  if (target.dataset.clears && target.value) target.form.elements.namedItem(target.dataset.clears).value = "";
  const offered = JSON.parse(target.dataset.offers ?? "{}")[target.value] ?? {};
  for (const [name, value] of Object.entries(offered)) target.form.elements.namedItem(name).value = value;
  // A size that is picked anew for every load sets no limit to the load, so it is kept as it is.
  for (const note of target.name === "solve_for" && target.value ? target.form.querySelectorAll("[data-picked]") : []) {
    const input = note.closest(".field").querySelector("input");
    if (input.name !== target.value) input.value ||= note.dataset.picked;
  }
  showWhatApplies(target.form);
});

function showWhatApplies(form) {
  const find = form.elements.solve_for;
  for (const field of form.querySelectorAll(".fields > .field")) {
    const choice = form.elements[field.dataset.mode];
    const isIdle = Boolean(choice) && (choice.closest(".field").hidden || !field.dataset.options.split(" ").includes(choice.value));
    const option = [...(find?.options ?? [])].find(({ value }) => field.id === `at-${value}`);
    if (option) option.hidden = option.disabled = isIdle && !option.selected;
    if (choice || option) field.hidden = isIdle || Boolean(option?.selected);
  }
}

// Only the list of unknowns: a field with an error stays in sight whatever its mode.
for (const option of document.querySelectorAll("[name=solve_for] option:not(:checked)")) {
  option.hidden = option.disabled = Boolean(document.getElementById(`at-${option.value}`)?.hidden);
}

const linesOf = (text) => text.split(/\r\n?|\n/);
const isBlank = (cells) => !cells.join("").trim();
const areHeadings = (cells) => !cells.some((cell) => STARTS_AS_A_NUMBER.test(cell.trim()));

function pastedCells(text) {
  let lines = linesOf(text).filter((line) => line.trim());
  if (text.includes("\t")) return lines.map((line) => line.split("\t"));
  lines = lines.map((line) => line.trim().replace(/;+$/, ""));
  if (lines.length === 1) {
    const parts = lines[0].split(";").map((part) => part.trim());
    const isRow = (part) => /\d,? +[-+−]?\d/.test(part) && !THOUSANDS.test(part);
    // As in a link, "0 0; 80 0" is two rows. But "300; 1 200" is one, and "1 200" is one cell.
    if (!parts.some(isRow)) return [parts];
    lines = parts;
  }
  const any = (pattern) => lines.some((line) => pattern.test(line));
  // A lone comma is a decimal one.
  const separator = [/;/, SPACE_BEFORE_A_NUMBER].find(any) ?? (any(/,.*[.,]|\..*,/) ? "," : "\t");
  return lines.map((line) => line.split(separator));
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
      cells.forEach((cell, column) => (inputs[firstColumn + column].value = cell.trim()));
    });
    number();
  }
  function showAsText(shown) {
    grid.hidden = shown;
    area.parentElement.hidden = !shown;
  }
  const lines = () => [...body.rows].map((row) => inputsOf(row).map((input) => input.value).join("\t"));
  function write(text = lines().join("\n")) {
    area.value = text;
    area.dispatchEvent(new Event("input", { bubbles: true }));
  }

  // What does not fit the table stays as text, where the server reads it or says why it cannot.
  // Blank rows stay too, since an error counts them.
  const rows = linesOf(area.value).map((line) => (line.trim() ? line.split("\t") : []));
  const filled = rows.filter((cells) => !isBlank(cells));
  if (rows.length > MOST_ROWS || filled.some((cells) => cells.length !== width)) return;
  if (filled.length && areHeadings(filled[0])) return;
  fill(rows, 0, 0);
  showAsText(false);

  let removedAt = -Infinity;
  grid.addEventListener("input", () => write());
  grid.addEventListener("click", ({ target, timeStamp }) => {
    // The second tap of two lands on whatever has moved up into the removed row's place.
    if (timeStamp - removedAt < DOUBLE_TAP_MS) return;
    if (target.closest(".add")) inputsOf(addRow())[0].focus();
    else if (target.closest(".remove")) {
      removedAt = timeStamp;
      target.closest("tr").remove();
      grid.querySelector(".add").focus({ preventScroll: true });
      write();
    }
    number();
  });
  grid.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text");
    const row = event.target.closest("tr");
    const pasted = pastedCells(text);
    if (!row || pasted.flat().length < 2) return;
    event.preventDefault();
    const widest = Math.max(...pasted.map((cells) => cells.length));
    const column = widest === width ? 0 : inputsOf(row).indexOf(event.target);
    const isWholeTable = pasted.length > 1 && areHeadings(pasted[0]) && !pasted.slice(1).every(areHeadings);
    const place = row.sectionRowIndex;
    if (!isWholeTable && column + widest <= width && place + pasted.length <= MOST_ROWS) {
      fill(pasted, place, column);
      return write();
    }
    // The server follows the headings, or says what is wrong with the rows that do not fit.
    const kept = lines();
    kept.splice(place, 1, text.replace(/[\r\n]+$/, ""));
    showAsText(true);
    write(isWholeTable ? text : kept.join("\n"));
  });
}

document.querySelectorAll(".rows-input").forEach(enhance);
