"""A simulated station for `bench clinic`.

It speaks the real link protocol, and uploads copies of one real session's rows.
"""

import asyncio
import random
import uuid
from collections.abc import Mapping
from typing import Any

from websockets import Subprotocol
from websockets.asyncio.client import ClientConnection, connect

from myolinks.relay import protocol
from myolinks.relay.orders import Refresh
from myolinks.store.rows import now
from myolinks.store.transfer import encode

# The time between a brisk patient's repetitions. Each comes with a chunk of raw signal.
_EVERY_S = 5.0


class SimulatedStation:
    def __init__(self, token: str, samples: Mapping[str, dict[str, Any]]) -> None:
        """Take the station's token, and one sample row for each table."""
        self.n_sent = 0
        self._token, self._samples = token, samples
        self._ids = {"session_id": uuid.uuid4(), "calibration_id": uuid.uuid4()}
        self.refreshed: asyncio.Queue[None] = asyncio.Queue()
        self._answers: asyncio.Queue[None] = asyncio.Queue()

    async def connect(self, address: str) -> None:
        self._socket: ClientConnection = await connect(
            address.replace("http", "ws") + protocol.LINK_PATH,
            subprotocols=[Subprotocol(protocol.VERSION)],
            additional_headers={"Authorization": f"Bearer {self._token}"},
            proxy=None,
            open_timeout=120,
            ping_interval=None,
        )
        (patient,) = protocol.Roster.model_validate_json(await self._socket.recv()).patients
        self._ids |= {"patient_id": patient.id, "prescription_id": patient.prescription_id}
        self.patient_id = patient.id
        self._listening = asyncio.create_task(self._listen())
        await self._socket.send(
            protocol.ActivePatient(patient_id=patient.id, playing=True).model_dump_json()
        )
        await self._upload(
            sessions={"id": self._ids["session_id"]},
            calibrations={"id": self._ids["calibration_id"]},
        )

    async def play(self, seconds: float) -> None:
        loop = asyncio.get_running_loop()
        end_s, due_s = (
            loop.time() + seconds,
            loop.time() + random.uniform(0, min(_EVERY_S, seconds)),
        )
        while due_s < end_s:
            await asyncio.sleep(due_s - loop.time())
            self.n_sent += 1
            await self._upload(repetitions={"number": self.n_sent})
            await self._upload(signal_chunks={"first_sample": 5000 * self.n_sent})
            due_s += _EVERY_S

    async def close(self) -> None:
        await self._socket.close()
        await self._listening

    async def _listen(self) -> None:
        async for text in self._socket:
            match protocol.DOWN.validate_json(text):
                case protocol.Stored():
                    self._answers.put_nowait(None)
                case protocol.PatientOrder(order=Refresh(difficulty=int())):
                    self.refreshed.put_nowait(None)

    async def _upload(self, **rows: dict[str, Any]) -> None:
        """Send a row for each named table, with the given values, and wait for the answer."""
        records = []
        for number, (table, own) in enumerate(rows.items()):
            sample = self._samples[table]
            ids = {name: value for name, value in self._ids.items() if name in sample}
            row = encode(table, sample | ids | {"id": uuid.uuid4(), "created_at": now()} | own)
            records.append(protocol.Record(number=number, table=table, row=row))
        await self._socket.send(protocol.Records(sent_at=now(), records=records).model_dump_json())
        await asyncio.wait_for(self._answers.get(), 120)
