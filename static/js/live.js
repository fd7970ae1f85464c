// On a page that updates as you type, the server's reply says where a change of language leads.
// So the change waits for the reply to the last keystroke.
{
  const editsSentWith = new WeakMap();
  let edits = 0;
  let answered = 0;
  let waiting = null;

  document.addEventListener("input", ({ target }) => {
    if (target.closest("form[hx-get]")) edits += 1;
  });
  document.addEventListener("htmx:beforeRequest", ({ detail }) => editsSentWith.set(detail.xhr, edits));
  document.addEventListener("htmx:afterRequest", ({ detail }) => {
    if (editsSentWith.get(detail.xhr) !== edits) return;
    answered = edits;
    // After a failure, stay with what is typed. A second press changes the language all the same.
    if (detail.successful) waiting?.click();
    waiting = null;
  });
  document.querySelector("form.languages").addEventListener("submit", (event) => {
    if (answered === edits || !window.htmx) return;
    event.preventDefault();
    waiting = event.submitter;
  });
}
