"""The optional Python packages that some devices need."""

import sys
from dataclasses import dataclass
from importlib import import_module

from myolinks.errors import MyolinksError


@dataclass(frozen=True)
class Driver:
    title: str
    package: str
    module: str  # the Myolinks module that imports the package

    def load(self) -> None:
        try:
            import_module(self.module)
        except ImportError:
            raise MyolinksError(
                f"{self.title} needs one more package; "
                f"add it with '{sys.executable} -m pip install {self.package}'."
            ) from None
        except (OSError, RuntimeError) as error:  # Its native library did not load.
            cause = str(error).strip().partition("\n")[0].rstrip(".")
            raise MyolinksError(
                f"{self.title} does not load ({cause}); install {self.package} again."
            ) from None


DRIVERS = {
    "lsl": Driver("Lab Streaming Layer", "pylsl", "myolinks.sources.lsl"),
    "brainflow": Driver("BrainFlow", "brainflow", "myolinks.sources.brainflow_board"),
    "serial": Driver("A serial port", "pyserial", "myolinks.sources.serial_port"),
}
