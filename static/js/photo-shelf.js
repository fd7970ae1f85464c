// Keeps photos on the device until the server has them, sealed so that only their owner reads them.

window.photoShelf = (() => {
  const NEWLINE = 10;

  function inStore(mode, act) {
    return new Promise((resolve, reject) => {
      const opening = indexedDB.open("joints-photos");
      opening.onupgradeneeded = () => opening.result.createObjectStore("waiting");
      opening.onerror = reject;
      opening.onsuccess = () => resolve(opening.result);
    }).then((database) =>
      new Promise((resolve, reject) => {
        const transaction = database.transaction("waiting", mode, { durability: "strict" });
        const request = act(transaction.objectStore("waiting"));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = reject;
      }).finally(() => database.close()),
    );
  }

  // Each fails where there is no vault, no storage or no room.
  return {
    async put({ id, name, address, task, bytes }) {
      const label = new TextEncoder().encode(JSON.stringify({ id, name, address, task }) + "\n");
      const plain = new Uint8Array(label.length + bytes.length);
      plain.set(label);
      plain.set(bytes, label.length);
      const sealed = window.vault.seal(plain);
      await inStore("readwrite", (store) => store.put(sealed, [window.vault.owner, id]));
    },
    async remove({ id }) {
      const key = [window.vault.owner, id];
      await inStore("readwrite", (store) => store.delete(key));
    },
    async all() {
      const own = IDBKeyRange.bound([window.vault.owner], [window.vault.owner, []]);
      const sealed = await inStore("readonly", (store) => store.getAll(own));
      return sealed.map((one) => window.vault.open(one)).filter(Boolean).map((plain) => {
        const end = plain.indexOf(NEWLINE);
        return { ...JSON.parse(new TextDecoder().decode(plain.subarray(0, end))), bytes: plain.subarray(end + 1) };
      });
    },
  };
})();
