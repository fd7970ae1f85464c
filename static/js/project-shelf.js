// Texts of a project report that the server does not have yet. They stay on the device, for each tab
// apart. A visitor's are not sealed: their whole report is open to whoever has this browser.
{
  const prefix = `project ${window.vault?.owner ?? "visitor"} `;

  function write(key, texts) {
    if (!texts.length) return localStorage.removeItem(key);
    const bytes = new TextEncoder().encode(JSON.stringify(texts));
    const sealed = window.vault?.seal(bytes) ?? bytes;
    localStorage.setItem(key, btoa(Array.from(sealed, (byte) => String.fromCharCode(byte)).join("")));
  }

  function read(key) {
    const sealed = Uint8Array.from(atob(localStorage.getItem(key)), (c) => c.charCodeAt());
    return JSON.parse(new TextDecoder().decode(window.vault ? vault.open(sealed) : sealed));
  }

  // A browser may allow no storage. The page then still warns before it is left.
  window.projectShelf = {
    keep(tab, texts) {
      try {
        write(prefix + tab, texts);
      } catch {}
    },
    // Those for which `take` gives false stay.
    takeEach(tab, take) {
      try {
        const others = Object.keys(localStorage).filter((key) => key.startsWith(prefix) && key !== prefix + tab);
        for (const key of others) write(key, read(key).filter((text) => !take(text)));
      } catch {}
    },
  };
}
