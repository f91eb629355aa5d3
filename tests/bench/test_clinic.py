import json

from tests.support.processes import run


def test_the_load_benchmark_stores_all_that_it_sends():
    figures = json.loads(run("bench", "clinic", "--stations", 5, "--seconds", 1, "--json").stdout)

    assert figures["repetitions_stored"] == figures["repetitions_sent"] == 5
