// A row of signs under the answer that is being typed, since a phone's number pad has none.
if (!window.hasSigns) {
  window.hasSigns = true;
  const { label, tangent } = document.currentScript.dataset;
  const signs = ["√(", "(", ")", "·", "/", "²", "π", "=", "+", "−", "³", "^", "∛(", "sin(", "cos(", `${tangent}(`];
  const row = Object.assign(document.createElement("div"), { className: "signs", role: "group", ariaLabel: label });
  let field;

  for (const sign of signs) {
    // A keyboard has them all, so they stay out of the way of Tab.
    const button = Object.assign(document.createElement("button"), { type: "button", tabIndex: -1, value: sign });
    button.textContent = sign.length > 1 ? sign.slice(0, -1) : sign;
    row.append(button);
  }

  // The field keeps its cursor, and the phone its keypad.
  row.addEventListener("mousedown", (event) => event.preventDefault());
  row.addEventListener("click", ({ target }) => {
    if (!target.value) return;
    field.focus();
    field.setRangeText(target.value, field.selectionStart, field.selectionEnd, "end");
    if (field.selectionEnd === field.value.length) field.scrollLeft = field.scrollWidth;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });

  // It stays when the focus goes to a button or a list, or what is being tapped would move away.
  document.addEventListener("focusin", ({ target }) => {
    if (!target.matches("[data-working]") || target === field) return;
    const top = target.getBoundingClientRect().top;
    field = target;
    target.parentElement.after(row);
    scrollBy({ top: target.getBoundingClientRect().top - top, behavior: "instant" });
  });
}
