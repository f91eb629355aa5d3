import asyncio
import json

from myolinks.relay.send_queue import SendQueue
from myolinks.station.broadcaster import outgoing
from myolinks.station.messages import Levels, Refusal


def test_a_slow_viewer_loses_slider_frames_and_nothing_else():
    async def fall_behind():
        viewer = SendQueue()
        for n in range(3):
            viewer.post(outgoing(Levels(values=[n])))
            viewer.post(outgoing(Refusal(message=str(n))))
        return [json.loads(each.text) for each in await viewer.all_waiting()]

    received = asyncio.run(fall_behind())
    assert [each.get("message") or each["values"] for each in received] == ["0", "1", "2", [2]]
