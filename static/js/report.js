// When a photo arrives, work.js asks the server how the report now stands, as it does on focus.
new MutationObserver((changes) => {
  const isList = (node) => node.matches?.(".attachments");
  if (changes.some(({ addedNodes }) => [...addedNodes].some(isList))) dispatchEvent(new Event("focus"));
}).observe(document.getElementById("attachments"), { childList: true });
