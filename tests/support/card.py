"""A simulated NI card: a loopback gRPC server that the real nidaqmx package talks to."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from types import SimpleNamespace

import grpc
import numpy as np
from nidaqmx._stubs import nidaqmx_pb2 as pb
from nidaqmx._stubs import nidaqmx_pb2_grpc
from session_pb2 import Session

from myolinks.sources.pacing import Pacer


class Card(nidaqmx_pb2_grpc.NiDAQmxServicer):
    def __init__(self):
        self.devices = ["Dev1"]
        self.n_inputs = 8
        self.fastest_hz = 250_000  # over all channels
        self.coercion = 1.0
        self.start_error = None
        self.read_error = None
        self.volts = lambda name, time_s: np.zeros_like(time_s)
        self.pacer = Pacer(speed=1000)
        self.open_tasks = 0
        self.tasks = {}
        # Of the second card's clock against the first's.
        self.second_late_s, self.second_pace = 0.0, 1.0

    @property
    def channels(self):
        return [*self.tasks.values()][-1].channels

    @property
    def rate_hz(self):
        return self.timing.rate * self.coercion

    def _clock(self, task):
        """Return the time of the task's first sample, and its true sample rate."""
        if task.channels[0].physical_channel.startswith("Dev2"):
            return self.second_late_s, self.rate_hz * self.second_pace
        return 0, self.rate_hz

    def _time_s(self, task, n_samples):
        began_s, rate_hz = self._clock(task)
        return began_s + n_samples / rate_hz

    def _fail(self, context, code):
        context.set_trailing_metadata([("ni-error", str(code))])
        context.abort(grpc.StatusCode.UNKNOWN, "The driver's own long explanation.")

    def GetSystemInfoAttributeString(self, request, context):
        return pb.GetSystemInfoAttributeStringResponse(value=", ".join(self.devices))

    def GetDeviceAttributeString(self, request, context):
        inputs = ", ".join(f"{request.device_name}/ai{n}" for n in range(self.n_inputs))
        is_product = request.attribute_raw == pb.DEVICE_ATTRIBUTE_PRODUCT_TYPE
        return pb.GetDeviceAttributeStringResponse(value="USB-6210" if is_product else inputs)

    def CreateTask(self, request, context):
        self.open_tasks += 1
        name = f"task {len(self.tasks)}"
        self.tasks[name] = SimpleNamespace(channels=[], n_read=0)
        return pb.CreateTaskResponse(task=Session(name=name), new_session_initialized=True)

    def GetTaskAttributeString(self, request, context):
        names = ", ".join(
            channel.physical_channel for channel in self.tasks[request.task.name].channels
        )
        is_name = request.attribute_raw == pb.TASK_ATTRIBUTE_NAME
        return pb.GetTaskAttributeStringResponse(value=request.task.name if is_name else names)

    def CreateAIVoltageChan(self, request, context):
        device, _, number = request.physical_channel.partition("/ai")
        if device not in self.devices:
            self._fail(context, -200220)
        if int(number) >= self.n_inputs:
            self._fail(context, -200170)
        self.tasks[request.task.name].channels.append(request)
        return pb.CreateAIVoltageChanResponse()

    def CfgSampClkTiming(self, request, context):
        self.timing = request
        return pb.CfgSampClkTimingResponse()

    def GetTimingAttributeDouble(self, request, context):
        return pb.GetTimingAttributeDoubleResponse(value=self.rate_hz)

    def StartTask(self, request, context):
        if self.start_error:
            self._fail(context, self.start_error)
        if self.rate_hz * len(self.tasks[request.task.name].channels) > self.fastest_hz:
            self._fail(context, -200081)
        return pb.StartTaskResponse()

    def GetReadAttributeUInt32(self, request, context):
        task = self.tasks[request.task.name]
        if request.attribute_raw != pb.READ_ATTRIBUTE_AVAIL_SAMP_PER_CHAN:
            return pb.GetReadAttributeUInt32Response(value=len(task.channels))
        now_s = max(self._time_s(each, each.n_read) for each in self.tasks.values())
        began_s, rate_hz = self._clock(task)
        return pb.GetReadAttributeUInt32Response(
            value=round((now_s - began_s) * rate_hz) - task.n_read
        )

    def ReadAnalogF64(self, request, context):
        if self.read_error:
            self._fail(context, self.read_error)
        n_samples = request.num_samps_per_chan
        self.pacer.wait_for(n_samples / self.rate_hz)
        task = self.tasks[request.task.name]
        time_s = self._time_s(task, task.n_read + np.arange(n_samples))
        task.n_read += n_samples
        volts = [self.volts(c.physical_channel.split("/")[1], time_s) for c in task.channels]
        return pb.ReadAnalogF64Response(
            read_array=np.concatenate(volts), samps_per_chan_read=n_samples
        )

    def StopTask(self, request, context):
        return pb.StopTaskResponse()

    def ClearTask(self, request, context):
        self.open_tasks -= 1
        return pb.ClearTaskResponse()


@contextmanager
def serve_card():
    card = Card()
    with ThreadPoolExecutor(2) as threads:
        card.server = grpc.server(threads)
        nidaqmx_pb2_grpc.add_NiDAQmxServicer_to_server(card, card.server)
        card.address = f"127.0.0.1:{card.server.add_insecure_port('127.0.0.1:0')}"
        card.server.start()
        try:
            yield card
        finally:
            card.server.stop(0).wait()
