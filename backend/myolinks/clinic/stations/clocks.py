"""Places a station's sessions in time, though its clock may be wrong or may have jumped."""

from datetime import datetime, timedelta

from myolinks.store.link_tables import StationRow

# Less than this is the network's delay, or too little to matter.
SLACK = timedelta(minutes=2)


def offset_of(sent_at: datetime, moment: datetime) -> timedelta:
    return moment - sent_at if abs(moment - sent_at) > SLACK else timedelta()


def place_session(
    station: StationRow, stated: datetime, offset: timedelta, moment: datetime
) -> datetime:
    """It began after the one before, and before now. Try the clock's error of today, then the last.

    Where nothing fits, its place in the order is all that is known.
    """
    for guess in (offset, timedelta(seconds=station.clock_offset_s), timedelta()):
        if station.settled_at - stated < guess <= moment + SLACK - stated:
            station.settled_at = stated + guess
            return station.settled_at
    earliest = max(station.settled_at, station.created_at)
    station.settled_at = earliest + timedelta(seconds=1)
    return station.settled_at
