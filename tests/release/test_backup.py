"""Today's code restores a backup that a release made."""

import shutil
from contextlib import closing

from tests.release.clinic_client import read_csv, signed_in
from tests.release.comparing import losses
from tests.release.stored import DATABASE, format_of, tables
from tests.support.processes import Server, run


def test_the_backup_comes_back_whole_and_is_itself_untouched(release, tmp_path):
    original, folder = release.folder / "backup.sqlite3", tmp_path / "restored"
    backup = shutil.copy(original, tmp_path / "backup.sqlite3")

    restored = run("restore", backup, "--data-dir", folder)

    assert restored.returncode == 0, restored.stderr
    assert backup.read_bytes() == original.read_bytes()
    assert format_of(original) == release.format
    assert losses(tables(release.clinic_database), tables(folder / DATABASE)) == []
    with closing(Server(["serve"], folder)) as server, signed_in(server) as therapist:
        today = {name: read_csv(therapist, each) for name, each in release.patients.items()}
    assert losses(release.answers["csv"], today) == []
