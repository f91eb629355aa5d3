"""Today's engine finds a release's repetitions again, and says that its rules are newer."""

import json

import pytest

from tests.release.comparing import key_paths
from tests.support.processes import run


@pytest.mark.parametrize(
    "name", ["range", "course", "free", "interrupted", "assessment", "imported", "unsent"]
)
def test_rescore_finds_the_same_repetitions_under_todays_rules(release, tmp_path, name):
    old = release.answers["rescore"][name]
    folder = release.copy("station" if name == "unsent" else "clinic", tmp_path)

    result = run("rescore", old["session"], "--json", "--data-dir", folder)

    new = json.loads(result.stdout)
    assert (new["session"], new["origin"]) == (old["session"], old["origin"])
    assert (new["played_under_rules"], new["rules"]) == (1, 2)
    assert "scoring rules 1" in result.stderr
    for before, now in zip(old["repetitions"], new["repetitions"], strict=True):
        assert now["start_s"] == pytest.approx(before["start_s"], abs=0.3)
        assert now["reach"] == pytest.approx(before["reach"], abs=20)
    assert key_paths(old) - key_paths(new) == set()
