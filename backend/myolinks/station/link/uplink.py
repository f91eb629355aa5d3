"""Keeps a station connected to its clinic whenever that is possible. Play never waits for it."""

import asyncio
import logging
import random
from contextlib import suppress

from pydantic import ValidationError
from websockets.exceptions import ConnectionClosed, InvalidStatus, WebSocketException

from myolinks.bugs import log_bug
from myolinks.errors import MyolinksError
from myolinks.relay import protocol
from myolinks.relay.sockets import until_one_ends
from myolinks.station.host import StationHost
from myolinks.station.link.connection import ClinicConnection
from myolinks.station.link.open_socket import OTHER_VERSION, REVOKED, connect_to_clinic
from myolinks.station.link.roster import TOO_OLD, paired_clinic
from myolinks.store.link_tables import ClinicRow

_log = logging.getLogger(__name__)
_FIRST_WAIT_S = 0.5
_LONGEST_WAIT_S = 60.0
_LOOK_EVERY_S = 1.0
_BUG = "A fault in Myolinks broke the link. Play goes on, and the link is being tried again."
_UNREACHABLE = "The clinic cannot be reached. Play goes on, and is sent later."


def wait_s(n_failures: int) -> float:
    """Return a wait that doubles each time, with jitter, so that stations come back apart."""
    return random.uniform(0.5, 1) * min(_FIRST_WAIT_S * 2.0 ** min(n_failures, 20), _LONGEST_WAIT_S)


class Uplink:
    def __init__(self, station_host: StationHost) -> None:
        self.trouble: str | None = "Connecting; reload this page in a moment."
        self._station_host = station_host
        self._connection: ClinicConnection | None = None

    async def run(self) -> None:
        """Run until cancelled. A new pairing, also by another process, starts the link afresh."""
        while True:
            with suppress(MyolinksError):
                if clinic := await asyncio.to_thread(self._clinic):
                    await until_one_ends(
                        self._keep_connected(clinic), self._until_paired_anew(clinic)
                    )
                    continue
            await asyncio.sleep(_LOOK_EVERY_S)

    def _clinic(self) -> ClinicRow | None:
        with self._station_host.database.reading() as db:
            return paired_clinic(db)

    async def _until_paired_anew(self, clinic: ClinicRow) -> None:
        while (latest := await asyncio.to_thread(self._clinic)) and latest.id == clinic.id:
            await asyncio.sleep(_LOOK_EVERY_S)

    async def _keep_connected(self, clinic: ClinicRow) -> None:
        loop, n_failures = asyncio.get_running_loop(), 0
        while True:
            began_s, before = loop.time(), self.trouble
            self.trouble = await self._connect_once(clinic)
            if self.trouble != before:
                _log.warning("%s", self.trouble)
            # A clinic that answers and then fails, as with a full disk, is backed off from too.
            n_failures = 0 if loop.time() - began_s > _LONGEST_WAIT_S else n_failures + 1
            await asyncio.sleep(
                wait_s(n_failures if self._connection is None else min(n_failures, 3))
            )

    async def _connect_once(self, clinic: ClinicRow) -> str:
        """Run one connection, and return why it ended."""
        self._connection = None
        try:
            async with connect_to_clinic(clinic, protocol.VERSION) as socket:
                self._connection, self.trouble = ClinicConnection(socket, self._station_host), None
                await self._connection.run()
        except InvalidStatus as error:
            return REVOKED if error.response.status_code == 403 else _UNREACHABLE
        except ConnectionClosed as error:
            return (
                OTHER_VERSION
                if error.rcvd and error.rcvd.code == protocol.WRONG_VERSION
                else _UNREACHABLE
            )
        except (OSError, EOFError, WebSocketException):
            pass
        except ValidationError:
            return TOO_OLD
        except MyolinksError as error:
            return str(error)
        except Exception as error:
            log_bug("The link to the clinic", error)
            return _BUG
        return _UNREACHABLE
