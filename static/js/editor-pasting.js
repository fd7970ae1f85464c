// What is pasted or dropped: a table from Word or Excel, or a picture.
{
  const { form, area } = editor;
  const tidy = (cell) => cell.replace(/\s+/g, " ").replaceAll("|", "/").trim();
  const RAISED = Object.fromEntries([..."0123456789-−"].map((sign, place) => [sign, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻"[place]]));
  // Older Word documents set Greek letters as Latin ones in the Symbol font.
  const GREEK = Object.fromEntries([..."abgdezhqklmnxprstjfcywDS"].map((sign, place) => [sign, "αβγδεζηθκλμνξπρστφφχψωΔΣ"[place]]));

  function textOf(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data.replace(/\s+/g, " ");
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches("style, script, title")) return "";
    if (node.matches("table")) return `\n${rowsOf(node).map((row) => row.join("\t")).join("\n")}\n\n`;
    const inside = [...node.childNodes].map(textOf).join("");
    const spelled = (letters) => [...inside].map((sign) => letters[sign] ?? sign).join("");
    if (node.matches("sub") && inside.trim()) return `_${inside.trim()}`;
    if (node.matches("sup")) return spelled(RAISED);
    if (/^["']?symbol/i.test(node.style?.fontFamily || node.getAttribute("face"))) return spelled(GREEK);
    return node.matches("p, div, br, li, h1, h2, h3, h4") ? `${inside}\n` : inside;
  }

  // A merged cell is repeated in each place that it covers.
  function rowsOf(table) {
    const rows = [...table.rows].map(() => []);
    [...table.rows].forEach((row, top) => {
      let left = 0;
      for (const cell of row.cells) {
        while (rows[top][left] !== undefined) left += 1;
        const text = tidy(textOf(cell));
        for (const covered of rows.slice(top, top + (cell.rowSpan || 1))) {
          for (let step = 0; step < cell.colSpan; step += 1) covered[left + step] = text;
        }
      }
    });
    const filled = rows.map((row) => Array.from(row, (cell) => cell ?? ""));
    // A caption over the columns, such as "Variant" above their numbers, is no row of its own.
    const [first, second] = filled;
    const isCaption = second && first.length > 2 && [...table.rows[0].cells].some((cell) => cell.colSpan > 1);
    if (!isCaption) return filled;
    if (VARIANT.test(first.at(-1))) second[0] = first.at(-1);
    return filled.slice(1);
  }

  const VARIANT = /^(?:№|no\b|(?:номер\s*)?(?:вар|variant))|цифр|шифр|digit/i;

  function asTable(rows, hasHeading) {
    const widths = [];
    for (const row of rows) row.forEach((cell, place) => (widths[place] = Math.max(widths[place] ?? 0, cell.length)));
    const lines = rows.map((row) => {
      const line = row.map((cell, place) => cell.padEnd(widths[place])).join(" | ").trimEnd();
      // Outer bars keep an empty cell at either end, and keep "#" from starting a note.
      return row[0] && row.at(-1) && !line.startsWith("#") ? line : `| ${line} |`;
    });
    const number = (area.value.match(new RegExp(`^${form.dataset.table} `, "gim"))?.length ?? 0) + 1;
    const heading = VARIANT.test(rows[0][0]) ? form.dataset.variants : `${form.dataset.table} ${number}`;
    return [...(hasHeading ? [] : [`${heading}:`]), ...lines].join("\n");
  }

  // Runs of lines with tabs become tables. Null if there is none.
  function withTables(text, before) {
    let found = false;
    const changed = text.replace(/(?:^.*\S.*\t.*(?:\n|$)|^\t.*\S.*\t?.*(?:\n|$)){2,}/gm, (run, at) => {
      const rows = run.replace(/\n$/, "").split("\n").map((line) => line.split("\t").map(tidy));
      // Lines that are only indented, or formulas with their numbers at a tab stop.
      if (rows.some((row) => row.length !== rows[0].length || row[0].includes("=")) || rows.every((row) => !row[0])) return run;
      found = true;
      const above = (before + text.slice(0, at)).trimEnd().split("\n").at(-1);
      const opensTable = editor.heading.test(above) && /^\s*(?:табл|table|вар|variant)/i.test(above);
      const continues = /[|\t]/.test((before + text.slice(0, at)).split("\n").at(-2) ?? "");
      return `${asTable(rows, opensTable || (continues && !VARIANT.test(rows[0][0])))}\n`;
    });
    return found ? changed : null;
  }

  function pasteTable(data) {
    const { body } = new DOMParser().parseFromString(data.getData("text/html"), "text/html");
    const plain = data.getData("text/plain").replace(/\r\n?/g, "\n");
    const text = body.querySelector("table") ? textOf(body).replace(/^ +| +$/gm, "").replace(/\n{3,}/g, "\n\n").replace(/^\n+|\n+$/g, "") : plain;
    // Past the format's limit it is refused anyway.
    if (text.length > 65_536 || text.split("\n").some((line) => line.length > 4000)) return false;
    const before = area.value.slice(0, area.selectionStart);
    const lineBreak = /[^\n]$/.test(before) ? "\n" : "";
    const changed = withTables(text, before + lineBreak);
    if (changed) editor.replace(area.selectionStart, area.selectionEnd, lineBreak + changed);
    return changed !== null;
  }

  async function upload(files) {
    const unsent = document.getElementById("picture-unsent");
    unsent.hidden = true;
    for (const file of files) {
      const reply = await editor.send([["picture", file]]);
      if (reply.failure) unsent.hidden = false;
      for (const name of reply.added ?? []) editor.addFigure(name);
    }
  }

  area.addEventListener("paste", (event) => {
    const data = event.clipboardData;
    // Word and Excel put a picture of the copied text beside the text itself.
    const isPicture = data.files.length > 0 && !/\s/.test(data.getData("text/plain").trim()) && !/<table/i.test(data.getData("text/html"));
    if (isPicture) upload([...data.files]);
    if (isPicture || pasteTable(data)) event.preventDefault();
  });

  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("is-target", name === "dragover");
      if (name === "drop") upload([...event.dataTransfer.files]);
    });
  }

  form.elements.picture.addEventListener("change", async ({ target }) => {
    await upload([...target.files]);
    target.value = "";
  });
}
