import uuid
from contextlib import closing

import pytest
from alembic import command
from alembic.config import Config
from sqlalchemy import create_engine, text

from myolinks.assets import MIGRATIONS
from myolinks.store.database import FILE_NAME, Database
from myolinks.store.tables import PatientRow, RepetitionRow
from tests.support.processes import json_of, refusal, run
from tests.support.waiting import count


def test_a_backup_taken_during_play_restores_whole(start_server, tmp_path):
    backup, elsewhere = tmp_path / "backup", tmp_path / "elsewhere"
    with start_server(
        "station", "--source", "sim:speed=6", "--exercise", "knee-swing"
    ).page() as page:
        page.send("start")
        page.session(lambda s: s["shots"] == 2)
        run("backup", backup, "--data-dir", tmp_path)

    run("restore", backup, "--data-dir", elsewhere)

    again = json_of("rescore", "--data-dir", elsewhere)["repetitions"]
    with closing(Database(elsewhere)) as restored:
        assert count(restored, RepetitionRow) == len(again) >= 2
    assert "--replace" in refusal("restore", backup, "--data-dir", elsewhere)
    assert "exists already" in refusal("backup", backup, "--data-dir", tmp_path)
    backup.write_bytes(backup.read_bytes()[:50_000])
    assert "damaged" in refusal("restore", backup, "--data-dir", tmp_path / "third")


@pytest.mark.parametrize("revision", ["0001", "0002"])
def test_a_database_of_an_earlier_schema_opens_whole(database, played, tmp_path, revision):
    (tmp_path / "old").mkdir()
    engine = create_engine(f"sqlite:///{tmp_path / 'old' / FILE_NAME}")
    with engine.begin() as old, database.engine.connect() as new:
        config = Config(attributes={"connection": old})
        config.set_main_option("script_location", str(MIGRATIONS))
        command.upgrade(config, revision)
        names = old.scalars(text("SELECT name FROM sqlite_master WHERE type = 'table'")).all()
        queries = {}
        for name in set(names) - {"alembic_version"}:
            columns = old.execute(text(f"SELECT * FROM {name}")).keys()
            queries[name] = text(f"SELECT {', '.join(columns)} FROM {name} ORDER BY 1, 2")
            for row in new.execute(queries[name]):
                old.exec_driver_sql(
                    f"INSERT INTO {name} VALUES ({', '.join('?' * len(row))})", tuple(row)
                )
        before = {name: old.execute(query).all() for name, query in queries.items()}
    engine.dispose()

    with closing(Database(tmp_path / "old")) as upgraded, upgraded.reading() as db:
        assert {name: db.execute(query).all() for name, query in queries.items()} == before
        assert not db.get(PatientRow, uuid.UUID(before["patients"][0].id)).from_clinic
    assert len(before["repetitions"]) == 3


def test_a_backup_replaces_a_database_that_no_longer_opens(database, played, tmp_path):
    backup, broken = tmp_path / "backup", tmp_path / "broken"
    run("backup", backup, "--data-dir", tmp_path)
    broken.mkdir()
    (broken / FILE_NAME).write_text("ruined" * 999)

    assert "--replace" in refusal("restore", backup, "--data-dir", broken)
    assert "its name" in refusal("restore", tmp_path / "typo", "--replace", "--data-dir", broken)
    assert [each.name for each in broken.iterdir()] == [FILE_NAME]
    run("restore", backup, "--replace", "--data-dir", broken)

    assert next(broken.glob("replaced-*.sqlite3")).read_text() == "ruined" * 999
    with closing(Database(broken)) as restored:
        assert count(restored, RepetitionRow) == len(played)
