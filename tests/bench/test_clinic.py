from tests.support.processes import json_of


def test_the_load_benchmark_stores_all_that_it_sends():
    figures = json_of("bench", "clinic", "--stations", 5, "--seconds", 1)

    assert figures["repetitions_stored"] == figures["repetitions_sent"] == 5
