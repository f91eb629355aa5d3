"""Today's engine scores a release's sessions as that release did."""

import json

import pytest

from tests.release.comparing import key_paths
from tests.support.processes import run

SCORES = (
    *("start_s", "end_s", "score", "reach", "form", "isolation", "success"),
    *("distance_m", "offline_m"),
)


def scores(result):
    return [{key: each[key] for key in SCORES} for each in result["repetitions"]]


@pytest.mark.parametrize(
    "name", ["range", "course", "free", "interrupted", "assessment", "imported", "unsent"]
)
def test_rescore_gives_the_same_scores_as_before(release, tmp_path, name):
    old = release.answers["rescore"][name]
    folder = release.copy("station" if name == "unsent" else "clinic", tmp_path)

    result = run("rescore", old["session"], "--json", "--data-dir", folder)

    assert result.returncode == 0, result.stderr
    new = json.loads(result.stdout)
    assert (new["session"], new["origin"]) == (old["session"], old["origin"])
    assert scores(new) == scores(old)
    assert key_paths(old) - key_paths(new) == set()
