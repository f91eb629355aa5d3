import pytest

from myolinks.recordings.read_options import ReadOptions, parse_sites
from myolinks.recordings.reading import read_recording


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Whatever the content, the file is called leg.csv."""
    path = tmp_path_factory.mktemp("recording") / "leg.csv"

    def read(content, mapped=None, **read_options):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_recording(
            path, ReadOptions(sites=parse_sites((mapped or {}).items()), **read_options)
        )

    return read
