"""One connection to the clinic, from its opening to its loss."""

import asyncio
from contextlib import suppress
from dataclasses import asdict
from uuid import UUID

from pydantic import BaseModel
from sqlalchemy import select
from websockets.asyncio.client import ClientConnection
from websockets.exceptions import ConnectionClosed

from myolinks.bugs import restart_after_bugs
from myolinks.relay import protocol
from myolinks.relay.orders import Refresh, Viewers
from myolinks.relay.send_queue import SendQueue
from myolinks.relay.sockets import until_one_ends
from myolinks.station.host import StationHost
from myolinks.station.link.roster import match_photos, save_picture, save_roster
from myolinks.store import outbox
from myolinks.store.rows import now
from myolinks.store.tables import SessionRow, SignalChunkRow
from myolinks.store.transfer import encode

_LOOK_EVERY_S = 0.25
_REPORT_EVERY_S = 60
_PATIENCE_S = 120
# Half of the sliders' own rate is plenty for someone who watches, and spares a home line.
_LIVE_EVERY_S = 0.04


class ClinicConnection:
    def __init__(self, socket: ClientConnection, station_host: StationHost) -> None:
        self._greeted = asyncio.Event()
        self._after = (0, 0)  # the last record and the last chunk that were offered
        self._socket = socket
        self._station_host = station_host
        self._database, self._hub = station_host.database, station_host.hub
        self._applied: dict[UUID, UUID] = {}
        self._wanted_photos: list[UUID] = []
        self._report_due_s = 0.0
        self._answers: asyncio.Queue[protocol.Stored] = asyncio.Queue()
        self._watches: dict[UUID, tuple[SendQueue, asyncio.Task[None]]] = {}

    async def run(self) -> None:
        try:
            await until_one_ends(self._receive(), self._upload(), self._tell_who_is_seated())
        finally:
            for patient_id in list(self._watches):
                self._watch(patient_id, ())

    async def _receive(self) -> None:
        async for text in self._socket:
            match message := protocol.DOWN.validate_json(text):
                case protocol.Stored():
                    self._answers.put_nowait(message)
                case protocol.Roster():
                    await asyncio.to_thread(self._keep, message)
                    self._greeted.set()
                case protocol.Picture():
                    await asyncio.to_thread(self._save_picture, message)
                case protocol.Ordered(order=Viewers(names=names)):
                    self._watch(message.patient_id, names)
                case protocol.Ordered():
                    self._hub.order(message.patient_id, message.order)

    def _keep(self, roster: protocol.Roster) -> None:
        for patient_id in roster.erased:
            self._station_host.close_for(patient_id)
        with self._database.writing() as db:
            changed = save_roster(db, roster)
            lost_a_photo, wanted = match_photos(db, roster)
        if roster.erased or lost_a_photo:
            self._database.wipe_deleted()
        self._station_host.close_if_archived()
        for patient_id in changed | lost_a_photo:
            self._hub.order(patient_id, Refresh())
        applied = {each.id: each.prescription_id for each in roster.patients}
        if (applied, wanted) != (self._applied, self._wanted_photos):
            self._applied, self._wanted_photos, self._report_due_s = applied, wanted, 0

    def _save_picture(self, picture: protocol.Picture) -> None:
        with self._database.writing() as db:
            save_picture(db, picture)
        self._wanted_photos = [each for each in self._wanted_photos if each != picture.id]
        self._hub.order(picture.patient_id, Refresh())

    async def _upload(self) -> None:
        """One batch at a time. What the clinic will not take stays, for the next connection."""
        loop = asyncio.get_running_loop()
        await self._greeted.wait()
        while True:
            before = self._after
            records, done = await asyncio.to_thread(self._next_records)
            if loop.time() >= self._report_due_s:
                self._report_due_s = loop.time() + _REPORT_EVERY_S
                drained = not records and not await asyncio.to_thread(self._has_waiting)
                await self._send(
                    protocol.Report(
                        sent_at=now(),
                        applied=self._applied,
                        drained=drained,
                        wanted_photos=self._wanted_photos,
                    )
                )
            if records:
                await self._send(protocol.Records(sent_at=now(), records=records))
                async with asyncio.timeout(_PATIENCE_S):
                    done += (await self._answers.get()).numbers
            if done:
                await asyncio.to_thread(self._acknowledge, done)
            if self._after == before:
                await asyncio.sleep(_LOOK_EVERY_S)

    def _next_records(self) -> tuple[list[protocol.Record], list[int]]:
        """Of this clinic's patients alone; and the numbers of rows that no longer exist."""
        with self._database.reading() as db:
            rows = outbox.next_rows(db, self._after)
            if not rows:
                return [], []
            theirs = select(SessionRow.id).where(SessionRow.patient_id.in_(list(self._applied)))
            sessions = set(db.scalars(theirs))
        last, table, _ = rows[-1]
        is_signal = table == SignalChunkRow.__tablename__
        self._after = (self._after[0], last) if is_signal else (last, self._after[1])
        records = [
            protocol.Record(number=number, table=name, row=encode(name, row))
            for number, name, row in rows
            if row and row.get("session_id", row["id"]) in sessions
        ]
        return records, [number for number, _, row in rows if not row]

    def _has_waiting(self) -> bool:
        with self._database.reading() as db:
            return outbox.n_waiting(db) > 0

    def _acknowledge(self, numbers: list[int]) -> None:
        with self._database.writing() as db:
            outbox.acknowledge(db, numbers)

    async def _tell_who_is_seated(self) -> None:
        told = None
        while True:
            station = self._station_host.station
            patient_id = station.patient_id if station else None
            seated = protocol.ActivePatient(
                patient_id=patient_id, playing=bool(station and station.running_session_id)
            )
            if seated != told:
                await self._send(told := seated)
            await asyncio.sleep(_LOOK_EVERY_S)

    def _watch(self, patient_id: UUID, names: tuple[str, ...]) -> None:
        if names and patient_id not in self._watches:
            send_queue = SendQueue()
            self._watches[patient_id] = (
                send_queue,
                asyncio.create_task(self._pass_on(patient_id, send_queue)),
            )
        if patient_id in self._watches:
            self._hub.watch(patient_id, self._watches[patient_id][0], names)
            if not names:
                self._watches.pop(patient_id)[1].cancel()

    async def _pass_on(self, patient_id: UUID, send_queue: SendQueue) -> None:
        async def pass_on() -> None:
            with suppress(ConnectionClosed):
                while True:
                    for outgoing in await send_queue.all_waiting():
                        await self._send(
                            protocol.Live.model_validate(
                                {"patient_id": patient_id, **asdict(outgoing)}
                            )
                        )
                    await asyncio.sleep(_LIVE_EVERY_S)

        await restart_after_bugs("Sending the live view", pass_on)

    async def _send(self, message: BaseModel) -> None:
        await self._socket.send(message.model_dump_json())
