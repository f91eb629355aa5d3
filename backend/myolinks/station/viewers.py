"""Who can see a station: play pages beside the patient, and therapists from afar."""

from myolinks.relay.send_queue import SendQueue


class Viewers:
    def __init__(self) -> None:
        self.pages: list[SendQueue] = []  # those in sight, the latest last
        self.therapists: tuple[str, ...] = ()

    def set_visible(self, page: SendQueue, visible: bool) -> None:
        others = [each for each in self.pages if each is not page]
        self.pages = [*others, page] if visible else others

    def can_lead(self, *, assessment: bool) -> bool:
        """Return whether anyone follows the session. A therapist alone can lead an assessment."""
        return bool(self.pages or (assessment and self.therapists))
