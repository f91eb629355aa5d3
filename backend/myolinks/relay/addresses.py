"""Checks a clinic's address as someone typed it, and tells whether it is on this computer."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from myolinks.errors import MyolinksError


def is_loopback(address: str) -> bool:
    host = urlsplit(address).hostname or ""
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def clinic_address(typed: str, *, allow_http: bool) -> str:
    """Return the address's scheme, host and port. The default is HTTPS, except on loopback."""
    text = typed.strip()
    try:
        if "://" not in text:
            text = f"{'http' if is_loopback(f'//{text}') else 'https'}://{text}"
        parts = urlsplit(text)
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        valid = False
    if not valid or "@" in parts.netloc or any(each.isspace() for each in parts.netloc):
        raise MyolinksError("That is not a web address; give one such as https://clinic.example.")
    address = f"{parts.scheme}://{parts.netloc.lower()}"
    if parts.scheme == "http" and not (allow_http or is_loopback(address)):
        raise MyolinksError(
            "Plain http would send health data unencrypted; use the clinic's https address, or "
            "'myolinks pair --allow-http' on a network that you trust."
        )
    return address
