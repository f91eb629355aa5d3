"""Keeps a passing moment on the screen until a test has looked at it.

A simulated patient waits for no test, so a slow test would miss what is shown only briefly.
"""

import json

_HOLD_BACK_MESSAGES = """(moments) => {
  const isShown = ([selector, text]) =>
    [...document.querySelectorAll(selector)].some((each) => each.textContent.includes(text));
  let queue = Promise.resolve();
  let wake = () => {};
  window.unfreeze = () => {
    moments.shift();
    wake();
  };
  Object.defineProperty(WebSocket.prototype, "onmessage", {
    set(handle) {
      const listening = "handle" in this;
      this.handle = handle;
      if (listening) return;
      this.addEventListener("message", (event) => {
        queue = queue.then(async () => {
          while (moments.length && isShown(moments[0])) await new Promise((go) => (wake = go));
          this.handle?.(event);
        }).catch(reportError);
      });
    },
  });
}"""


def freeze_at(page, *selectors, text=""):
    """Hold back the socket's messages while the first selector matches an element with that text.

    This applies from the next time that the page loads. No message is lost or changed.
    """
    moments = json.dumps([[selector, text] for selector in selectors])
    page.add_init_script(f"({_HOLD_BACK_MESSAGES})({moments})")


def unfreeze(page):
    """Let the page go on as far as the next selector."""
    page.evaluate("unfreeze()")
