import pytest

from myolinks.recordings.hints import Hints, sites_from
from myolinks.recordings.reading import read_recording


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Whatever the content, the file is called leg.csv."""
    path = tmp_path_factory.mktemp("recording") / "leg.csv"

    def read(content, mapped=None, **hints):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_recording(path, Hints(sites=sites_from((mapped or {}).items()), **hints))

    return read
