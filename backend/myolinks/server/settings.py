"""How a server is run. It is plain data, so that it can be handed to a worker."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Settings:
    demo: bool = False
    allow_http: bool = False  # from beyond this computer
    keep_signal_days: int | None = None  # None keeps it for good
    metrics_token: str | None = field(default=None, repr=False)
