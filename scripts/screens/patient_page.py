"""The real play page, shown messages that no station sent."""

import io
import json
import time
from collections.abc import Mapping
from typing import Any

from PIL import Image
from playwright.sync_api import Page, Route, WebSocketRoute

from myolinks.assets import BUNDLE
from myolinks.pages import render
from myolinks.station import messages as view
from scripts.screens.patient_states import READY, Screen, changed
from tests.support.processes import GIVE_UP_S

# Nothing is sent to it: each request is answered in this process.
_ADDRESS = "http://127.0.0.1"
_COUNT_MESSAGES = """
window.received = 0;
window.WebSocket = class extends WebSocket {
  constructor(...given) {
    super(...given);
    this.addEventListener("message", () => window.received++);
  }
};"""
# A test machine has no voice. This one speaks until it is cancelled or told that it has finished.
_VOICE = """
window.voice = { spoken: [], saying: null, refuses: %s };
Object.defineProperty(speechSynthesis, "speaking", { get: () => voice.saying !== null });
speechSynthesis.cancel = () => (voice.saying = null);
speechSynthesis.speak = (utterance) => {
  if (voice.refuses) return queueMicrotask(() => utterance.onerror({ error: "not-allowed" }));
  voice.spoken.push((voice.saying = utterance.text));
};
HTMLMediaElement.prototype.play = async () => {};"""
# The page's clock does not reach a worker, so the scene has to be drawn on the page.
_NO_WORKER = "delete HTMLCanvasElement.prototype.transferControlToOffscreen;"
# Without a GPU, painting the scene and the coach is most of the work.
_NO_PAINTING = """
window.Worker = class { postMessage() {} terminate() {} };
HTMLCanvasElement.prototype.getContext = () => null;"""
# The page's timers are stopped, but a message to itself still arrives.
_WHEN_RECEIVED = """async (n) => {
  const { port1, port2 } = new MessageChannel();
  do await new Promise((go) => { port2.onmessage = go; port1.postMessage(0); });
  while (window.received < n);
  return %s;
}"""
_GO_BACK = """async () => {
  for (const _ of [1, 2]) await document.querySelector(".sheet [data-first][data-escape]")?.click();
}"""
# A repetition that leaves its marks on the bars, and then the leg on its way back to rest.
_REPETITION = (
    view.Levels(values=[1.15, 0.68, 0.6], effort=0.9, active=True, held=1),
    view.Levels(values=[0.3, 0.2, 0.12], effort=0.1),
)
_FRAME_S = 0.02


class PatientPage:
    """Stands in for the station behind a page. Time on the page passes only in `wait`."""

    def __init__(self, page: Page, *, scenery: bool = False, refuses_speech: bool = False) -> None:
        self.page = page
        self.requests: list[dict[str, Any]] = []
        self._sockets: list[WebSocketRoute] = []
        self._n_sent = self._n_shown = 0
        page.route("**/*", _serve)
        page.route_web_socket("**/play/socket", self._accept)
        page.clock.install()
        page.add_init_script(_COUNT_MESSAGES)
        page.add_init_script(_VOICE % json.dumps(refuses_speech))
        page.add_init_script(_NO_WORKER if scenery else _NO_PAINTING)
        page.goto(f"{_ADDRESS}/play")
        give_up_s = time.monotonic() + GIVE_UP_S
        while not self._sockets:
            assert time.monotonic() < give_up_s, "The page opened no socket; is the bundle built?"
            page.evaluate("0")
        self.stop_the_clock()
        self.send(READY)
        page.evaluate("document.fonts.ready.then(() => {})")

    def send(self, *messages: view.Message, then: str = "null") -> Any:  # noqa: ANN401
        """Return the value of the script `then`, once the page has taken the messages in."""
        for message in messages:
            self._sockets[-1].send(message.model_dump_json())
        self._n_sent += len(messages)
        return self.page.evaluate(_WHEN_RECEIVED % then, self._n_sent)

    def move(self, *frames: view.Levels) -> None:
        """Show each slider frame for one screen frame."""
        for levels in frames:
            self.send(levels)
            self.wait(_FRAME_S)

    def stop_the_clock(self) -> None:
        self.page.clock.pause_at(self.page.evaluate("Date.now()") / 1000 + 600)

    def wait(self, duration_s: float) -> None:
        self.page.clock.run_for(round(1000 * duration_s))

    def show(self, screen: Screen, preferences: Mapping[str, object] | None = None) -> view.State:
        """Go to a screen from wherever the page is, and return the state that it then shows."""
        state = preferring(screen.state, preferences or {})
        self._n_shown += 1
        if session := state.session:
            state = changed(state, session=changed(session, id=f"session {self._n_shown}"))
        self.page.evaluate(_GO_BACK)
        self.send(*_lead_up_to(state, screen))
        if screen.is_play:
            self.move(*_REPETITION)
        self.send(state)
        for selector in screen.taps:
            self.page.evaluate("found => document.querySelector(found).click()", selector)
        if screen.after_s:
            self.page.clock.fast_forward(round(1000 * screen.after_s))
        return state

    def _accept(self, socket: WebSocketRoute) -> None:
        socket.on_message(lambda message: self.requests.append(json.loads(message)))
        self._sockets.append(socket)


def preferring(state: view.State, preferences: Mapping[str, object]) -> view.State:
    return changed(state, preferences={**dict(state.preferences), **preferences})


def _lead_up_to(state: view.State, screen: Screen) -> list[view.State]:
    """Return the states that come before this one. Any shot that it shows is yet to come."""
    session = state.session
    if session is None:
        return []
    if screen.before and screen.before.session:
        session = changed(screen.before.session, id=session.id)
    elif screen.after_s is not None:
        session = changed(session, shots=0, last=None, practice=None)
    phase = "play" if session.summary else session.phase
    running = changed(session, phase=phase, pause=None, summary=None)
    # A pause drops the shot that was on the screen.
    sessions = (changed(running, pause="away"), running)
    return [changed(state, session=each, trouble=None) for each in sessions]


def _serve(route: Route) -> None:
    path = route.request.url.removeprefix(_ADDRESS)
    if path == "/play":
        html = render("play.html", settings={"clinic": "/"}).body
        route.fulfill(body=bytes(html), content_type="text/html")
    elif path.startswith("/play/photos/"):
        photo = io.BytesIO()
        Image.new("RGB", (900, 1200), "#c9a488").save(photo, "JPEG")
        route.fulfill(body=photo.getvalue(), content_type="image/jpeg")
    elif (file := BUNDLE / path.removeprefix("/static/")).is_file():
        route.fulfill(path=file)
    else:
        route.fulfill(status=404)
