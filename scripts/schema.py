"""Prints the JSON Schema of all that the browser reads or sends. `make lint` makes types of it."""

import json

from myolinks.clinic.imports.preview import Preview
from myolinks.clinic.placement.messages import PlacementProtocol
from myolinks.clinic.progress.charts import Chart
from myolinks.clinic.progress.recovery_charts import RecoveryChart
from myolinks.clinic.progress.repetition_signal import RepetitionSignal
from myolinks.station.messages import Protocol
from myolinks.station.setup.messages import SetupProtocol


class Everything(Protocol):
    chart: Chart
    recovery_chart: RecoveryChart
    setup: SetupProtocol
    placement: PlacementProtocol
    preview: Preview
    repetition_signal: RepetitionSignal


schema = Everything.model_json_schema(mode="serialization")
# A dataclass sends every field, though pydantic calls those with a default optional.
for shape in schema["$defs"].values():
    shape["required"] = list(shape.get("properties", ()))
# The maker of the types knows tuples only by their older keyword.
print(json.dumps(schema).replace('"prefixItems"', '"items"'))
