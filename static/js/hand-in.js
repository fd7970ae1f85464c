// A report waits for the photos that are still on their way. A second press sends it without them.

(() => {
  const PAUSE = 300;
  let timer;
  let isCleared = false;
  let hasWarned = false;

  const refusals = () => document.querySelectorAll(".uploads .error").length;
  // A photo that was attached meanwhile has drawn the button anew.
  const button = () => document.querySelector("[data-hand-in]");

  function isPhotoOnItsWay() {
    const addresses = button().dataset.handIn.split(" ");
    const photos = window.photosOnTheirWay?.() ?? [];
    return photos.some((photo) => addresses.includes(photo.address));
  }

  function sendWhenReady(refusedBefore) {
    const isWaiting = isPhotoOnItsWay();
    hasWarned = isWaiting;
    document.querySelector("[data-photo-waits]").hidden = !isWaiting;
    if (isWaiting) timer = setTimeout(sendWhenReady, PAUSE, refusedBefore);
    else if (refusals() === refusedBefore) {
      isCleared = true;
      button().form.requestSubmit(button());
      isCleared = false;
    }
  }

  document.addEventListener(
    "submit",
    (event) => {
      if (!event.submitter?.matches("[data-hand-in]")) return;
      clearTimeout(timer);
      if (isCleared || hasWarned) return;
      event.preventDefault();
      event.stopPropagation();
      // A form cannot be sent from within its own event.
      timer = setTimeout(sendWhenReady, 0, refusals());
    },
    true,
  );
})();
