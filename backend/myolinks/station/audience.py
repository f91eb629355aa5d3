"""The open play pages, and the therapists behind the switchboard. Any thread may publish."""

import threading

from myolinks.relay.mailbox import Letter, Mailbox
from myolinks.relay.switchboard import Port, Presence, Switchboard
from myolinks.station.messages import Levels, Scope, State, ToPage


def letter(message: ToPage | Scope) -> Letter:
    is_frame = isinstance(message, Levels | Scope)
    return Letter(message.model_dump_json(), message.type if is_frame else None)


class Audience:
    def __init__(self, state: State, port: Port, switchboard: Switchboard) -> None:
        self.state = state
        self._port = port
        self._switchboard = switchboard
        self._pages: list[Mailbox] = []
        self._lock = threading.Lock()

    def join(self) -> Mailbox:
        mailbox = Mailbox()
        with self._lock:
            self._pages.append(mailbox)
            mailbox.post(letter(self.state))
        return mailbox

    def leave(self, mailbox: Mailbox) -> None:
        with self._lock:
            self._pages.remove(mailbox)

    def publish(self, message: State | Levels | Scope) -> None:
        written = letter(message)
        with self._lock:
            if isinstance(message, State):
                self.state = message
            for mailbox in () if isinstance(message, Scope) else self._pages:
                mailbox.post(written)
            if isinstance(message, State):
                playing = message.session is not None and message.session.summary is None
                self._switchboard.place(
                    self._port, Presence.PLAYING if playing else Presence.SEATED
                )
            self._switchboard.publish(self._port, written)
