"""Read and compare databases with sqlite3 alone, so that no Myolinks code migrates them."""

import socket
import sqlite3
from contextlib import closing, contextmanager
from uuid import UUID

DATABASE = "myolinks.sqlite3"
# A later release may work the first two out afresh. The last holds the format's number.
_FREE_TO_CHANGE = ("tallies", "standings", "alembic_version")


def query(path, sql, *parameters):
    assert path.is_file(), path
    with closing(sqlite3.connect(path, timeout=60)) as db, db:
        db.row_factory = sqlite3.Row
        return [dict(row) for row in db.execute(sql, parameters)]


def format_of(path):
    (row,) = query(path, "SELECT version_num FROM alembic_version")
    return row["version_num"]


def tables(path):
    """Return each table's rows by their keys."""
    listed = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'"
    names = [row["name"] for row in query(path, listed) if row["name"] not in _FREE_TO_CHANGE]
    return {
        name: {
            row.get("id") or row["number"]: row for row in query(path, f'SELECT * FROM "{name}"')
        }
        for name in names
    }


def ids(path, sql, *parameters):
    """Return the `id` of each row that the query finds, as an address spells it."""
    return [str(UUID(row["id"])) for row in query(path, sql, *parameters)]


def repetitions_of(path, session_id):
    sql = "SELECT * FROM repetitions WHERE session_id = ? ORDER BY number"
    return [row | {"id": str(UUID(row["id"]))} for row in query(path, sql, UUID(session_id).hex)]


def waiting_rows(station_folder):
    return query(station_folder / DATABASE, "SELECT table_name, row_id FROM outbox")


def unsent_records(station_folder):
    """Return what waits in the outbox, without the times, which a clinic sets by its own clock."""
    stored, records = tables(station_folder / DATABASE), {}
    for each in waiting_rows(station_folder):
        row = stored[each["table_name"]][each["row_id"]]
        del row["created_at"]
        records.setdefault(each["table_name"], {})[each["row_id"]] = row
    return records


def point_at(station_folder, clinic_url):
    """Change where a station looks for its clinic, since each test's has a port of its own."""
    query(station_folder / DATABASE, "UPDATE clinic SET address = ?", clinic_url)


@contextmanager
def absent_clinic(port=0):
    """Hold a port that refuses connections, and yield its address."""
    with socket.socket() as held:
        held.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        held.bind(("127.0.0.1", int(port)))
        yield f"http://127.0.0.1:{held.getsockname()[1]}"
