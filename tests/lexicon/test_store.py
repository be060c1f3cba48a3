import pytest

from editors_assistant.base.errors import EditorsAssistantError
from editors_assistant.lexicon.store import Store, write_store


def test_every_key_is_found_and_no_other(tmp_path):
    table = {f"wörd{number}": str(number) for number in range(0, 60_000, 2)}
    write_store(tmp_path / "table", table)
    store = Store(tmp_path / "table")
    assert all(store.get(f"wörd{n}") == table.get(f"wörd{n}") for n in range(60_000))


@pytest.mark.parametrize("keep", [0, 20, -3])
def test_a_truncated_file_is_refused(tmp_path, keep):
    path = tmp_path / "table"
    write_store(path, {"word": "value"})
    path.write_bytes(path.read_bytes()[:keep])
    with pytest.raises(EditorsAssistantError, match="damaged"):
        Store(path)
