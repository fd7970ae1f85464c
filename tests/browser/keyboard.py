"""Someone with no pointer, who must see where the focus is after every key."""

_MOST_PRESSES = 60
# Shift+Tab if the target is above; nothing once it, or a radio button of its group, has the focus.
_KEY_TOWARDS = """(target) => {
  const at = document.activeElement;
  if (at === target || (target.type === "radio" && at.name === target.name)) return null;
  const isAbove = at.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_PRECEDING;
  return isAbove ? "Shift+Tab" : "Tab";
}"""
_FAULT = """() => {
  const at = document.activeElement;
  const fault = (words) => `${words}: ${at.cloneNode().outerHTML} on ${location.pathname}`;
  // A field's ring is drawn on the frame that also holds its symbol and unit.
  const ring = getComputedStyle(at.closest(".control") ?? at);
  const isClear = /^rgba.*, 0\\)$/.test(ring.outlineColor);
  if (ring.outlineStyle === "none" || !parseFloat(ring.outlineWidth) || isClear) {
    return fault("no focus ring");
  }
  const box = at.getBoundingClientRect();
  if (box.width < 8 || box.height < 8) return fault("too small to see");
  if (box.top < -1 || box.bottom > innerHeight + 1 || box.left < 0 || box.right > innerWidth) {
    return fault("off the screen");
  }
  const bar = document.querySelector(".hand-in");
  if (!bar || bar.contains(at)) return null;
  const { top, bottom } = bar.getBoundingClientRect();
  return box.bottom > top + 1 && box.top < bottom ? fault("under the hand-in bar") : null;
}"""


class Keyboard:
    def __init__(self, page):
        self.page = page

    def press(self, key):
        self.page.keyboard.press(key)
        fault = self.page.evaluate(_FAULT)
        assert fault is None, fault

    def enter(self):
        with self.page.expect_navigation():
            self.page.keyboard.press("Enter")

    def _press_until_none(self, target, next_key, argument=None):
        element = target.element_handle()
        for _press in range(_MOST_PRESSES):
            if not (key := element.evaluate(next_key, argument)):
                return
            self.press(key)
        raise AssertionError(f"the keyboard does not reach {target}")

    def tab_to(self, target):
        self._press_until_none(target, _KEY_TOWARDS)

    def follow(self, target):
        self.tab_to(target)
        self.enter()

    def type(self, field, text):
        self.tab_to(field)
        self.page.keyboard.type(text)

    def tick(self, box):
        self.tab_to(box)
        self._press_until_none(
            box, "(box) => !box.checked && (box === document.activeElement ? 'Space' : 'ArrowDown')"
        )

    def choose(self, choice, words):
        self.tab_to(choice)
        self._press_until_none(
            choice,
            "(list, words) => !list.selectedOptions[0].text.startsWith(words) && 'ArrowDown'",
            words,
        )
