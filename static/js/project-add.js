// The solution, and the address in its form, lag behind typing. The report gets what is typed now.

document.addEventListener("submit", ({ target }) => {
  if (!target.matches("[data-takes-inputs]")) return;
  const address = new URL(target.action);
  address.search = new URLSearchParams(new FormData(document.querySelector("form.inputs")));
  target.action = address;
});
