// A department files reports in the ESKD style, each under its title page.
document.querySelector(".order").addEventListener("change", ({ target: { name, value, form } }) => {
  if (name !== "kind" || value !== "reports") return;
  form.elements.style.value = "eskd";
  form.elements.title_page.checked = true;
});
