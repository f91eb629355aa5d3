"""The open play pages, and the therapists behind the switchboard. Any thread may publish."""

import threading
from uuid import UUID

from myolinks.relay.mailbox import Letter, Mailbox
from myolinks.relay.switchboard import Switchboard
from myolinks.station.messages import Levels, Scope, State, ToPage


def letter(message: ToPage | Scope) -> Letter:
    is_frame = isinstance(message, Levels | Scope)
    return Letter(message.model_dump_json(), message.type if is_frame else None)


class Audience:
    def __init__(self, state: State, patient_id: UUID, switchboard: Switchboard) -> None:
        self.state = state
        self._patient_id = patient_id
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
            playing = self.state.session is not None and self.state.session.summary is None
            self._switchboard.publish(self._patient_id, written, playing=playing)
