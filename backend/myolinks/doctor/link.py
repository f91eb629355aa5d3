"""Checks that the clinic answers and knows this station."""

import asyncio
import ssl
from socket import gaierror

from websockets.exceptions import ConnectionClosed, InvalidStatus, WebSocketException

from myolinks.errors import MyolinksError
from myolinks.relay import protocol
from myolinks.station.link.open_socket import OTHER_VERSION, REVOKED, connect_to_clinic
from myolinks.store.link_tables import ClinicRow

_TIMEOUT_S = 20
_CAUSES = ((ConnectionRefusedError, "no clinic runs there"), (gaierror, "its name is not found"))


def check_link(clinic: ClinicRow, n_waiting: int) -> str:
    try:
        asyncio.run(asyncio.wait_for(_probe_clinic(clinic), _TIMEOUT_S))
    except ConnectionClosed as closed:
        code, reason = (closed.rcvd.code, closed.rcvd.reason) if closed.rcvd else (None, "")
        if code == protocol.WRONG_VERSION:
            if f" {protocol.VERSION}." not in reason:
                raise MyolinksError(OTHER_VERSION) from None
            backlog = f"{n_waiting} records wait to be sent" if n_waiting else "it has every record"
            return f"{clinic.address} knows this station, and {backlog}."
    except InvalidStatus as error:
        if error.response.status_code == 403:
            raise MyolinksError(REVOKED) from None
    except ssl.SSLCertVerificationError as error:
        raise MyolinksError(
            f"The certificate of {clinic.address} is not trusted ({error.verify_message}); "
            "check this computer's date, or else tell the clinic."
        ) from None
    except (OSError, EOFError, WebSocketException) as error:
        cause = next((words for kind, words in _CAUSES if isinstance(error, kind)), str(error))
        raise MyolinksError(
            f"{clinic.address} cannot be reached ({cause or 'no answer'}); check this "
            "computer's network, or else tell the clinic. Play goes on, and is sent later."
        ) from None
    raise MyolinksError(f"{clinic.address} answers, but its clinic is not working; tell them.")


async def _probe_clinic(clinic: ClinicRow) -> None:
    """Connect without offering a protocol version, so that the clinic refuses the connection.

    The clinic checks the token, and then closes the socket with its own version as the reason. That
    tests the link without replacing the connection of a station that is playing.
    """
    async with connect_to_clinic(clinic, None) as socket:
        await socket.recv()
