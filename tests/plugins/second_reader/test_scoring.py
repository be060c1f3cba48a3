import json
import os
import random
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from ea_plugins.second_reader import SecondReader, cache, store
from ea_plugins.second_reader.runtime import Runtime
from ea_plugins.second_reader.tokenizer import Tokenizer

GROUP = "We fed the", [" cat at ten.", " cats at ten.", " cat ten."]


def tokenizer():
    return Tokenizer(**json.loads((store.installed().folder / store.TOKENIZER).read_bytes()))


@pytest.fixture
def tokens_read(monkeypatch):
    counts, answer = [], Runtime.answer

    def counting(self, trees):
        counts.append(sum(len(tree.tokens) for tree in trees))
        answer(self, trees)

    monkeypatch.setattr(Runtime, "answer", counting)
    return counts


@pytest.mark.parametrize("more", [{}, {"output": (299, 96)}])
def test_scores_are_those_of_the_model_in_the_file(tiny, more):
    model, reader = tiny(more=more), SecondReader()
    reader.install(model.path, lambda *step: None)
    context, endings = GROUP
    for ending, scores in zip(endings, reader.score([GROUP])[0], strict=True):
        tokens = [token for token, _ in tokenizer().encode(context + ending)]
        expected = model.log_probabilities(tokens)[len(tokenizer().encode(context)) :]
        assert scores.log_probabilities == pytest.approx(expected, abs=0.15)


def test_spans_count_in_the_ending(reader):
    [[scores]] = reader.score([("Café:", [" the cats é"])])
    assert scores.spans == [(0, 4), (4, 9), (9, 10), (10, 11), (10, 11)]
    assert scores.until(9) == sum(scores.log_probabilities[:2])
    assert scores.until(11) == scores.total


def test_endings_that_split_a_token_differently_are_scored_from_the_same_place(reader):
    [cut], [whole] = (reader.score([g]) for g in [("a cat", ["s", "."]), ("a", [" cats", " cat."])])
    assert [each.total for each in cut] == [each.total for each in whole]


def test_spans_cover_any_text(reader):
    chance, encode = random.Random(0), tokenizer().encode
    pieces = [" the", " cat", "s", "'s", " ", "\n", "12", "é", "😀", "\ud800", "\0", "-" * 150]
    for _ in range(200):
        text = "".join(chance.choices(pieces, k=chance.randrange(12)))
        spans = dict.fromkeys(span for _, span in encode(text))
        assert "".join(text[start:end] for start, end in spans) == text


def test_a_special_token_in_a_manuscript_is_text(reader):
    assert len(tokenizer().encode("<|endoftext|>")) == len("<|endoftext|>")


def test_nothing_to_score(reader):
    assert reader.score([]) == []
    none, [empty] = reader.score([("the", []), ("", [""])])
    assert (none, empty.total) == ([], 0)


def test_a_shared_beginning_is_read_once(reader, tokens_read):
    reader.score([("a" * 50, ["bcd", "bce", "xyz"])])
    assert tokens_read == [1 + 50 + len("bc") + len("xy")]


def test_a_score_does_not_depend_on_the_rest_of_the_batch(reader):
    groups = [("x" * size, GROUP[1]) for size in range(30)]
    together = reader.score(groups)
    store.cache_file().unlink()
    assert [reader.score([group])[0] for group in groups] == together


def test_long_texts_and_many_endings_are_scored_whole(reader):
    endings = [f"{number} " * 10 for number in range(100, 160)]
    [long], many = reader.score([("x" * 700, ["y" * 900]), ("the", endings)])
    assert len(long.log_probabilities) == 900
    alone = reader.score([("the", endings[-1:])])[0][0]
    assert many[-1].log_probabilities == pytest.approx(alone.log_probabilities, abs=0.1)


def test_a_second_run_reads_only_what_changed(reader, tokens_read):
    first = reader.score([GROUP])
    assert SecondReader().score([GROUP, ("", ["new"])])[:1] == first
    assert tokens_read[1:] == [len("new")]
    assert b"We fed" not in store.cache_file().read_bytes()


def test_another_model_does_not_use_the_old_scores(reader, tiny):
    first = reader.score([GROUP])
    reader.install(tiny(seed=1).path, lambda *step: None)
    assert reader.score([GROUP]) != first


def test_a_damaged_cache_is_begun_again(reader, tokens_read):
    first = reader.score([GROUP])
    store.cache_file().write_bytes(b"not a database" * 100)
    assert reader.score([GROUP]) == reader.score([GROUP]) == first
    assert len(tokens_read) == 2


def test_a_damaged_score_is_not_believed(reader):
    first = reader.score([GROUP])
    with closing(sqlite3.connect(store.cache_file())) as database, database:
        database.execute("UPDATE scores SET value = zeroblob(length(value))")
    assert reader.score([GROUP]) == first


def test_a_cache_that_cannot_be_written_is_no_error(reader, tmp_path):
    (tmp_path / "cache").write_text("A file is in the folder's way.")
    assert reader.score([GROUP])[0][0].total < 0


def test_the_cache_is_bounded_and_keeps_the_newest(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "MAX_BYTES", 50_000)
    scores, keys = cache.Cache(tmp_path / "scores"), [cache.key_of(n) for n in range(200)]
    for key in keys:
        scores.write({key: [-1.0] * 200})
    assert (tmp_path / "scores").stat().st_size < 60_000
    assert list(scores.read([keys[0], keys[-1]])) == keys[-1:]


def test_several_writers_share_the_cache(tmp_path):
    keys = [cache.key_of(number) for number in range(40)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda key: cache.Cache(tmp_path / "scores").write({key: [-1.0]}), keys))
    assert len(cache.Cache(tmp_path / "scores").read(keys)) == len(keys)


def test_the_runtime_loads_only_to_score_and_with_its_telemetry_off(reader):
    script = """if True:
        import os, sys
        from editors_assistant.contract.registry import Registry

        model = Registry().language_model()
        assert not {"onnx", "gguf", "platformdirs"} & set(sys.modules)
        model.prepare()

        def watch(event, details):
            if event == "import" and details[0] == "onnxruntime":
                print(os.environ["ORT_DISABLE_TELEMETRY"])

        sys.addaudithook(watch)
        model.score([("", ["the cat"])])
    """
    environment = {k: v for k, v in os.environ.items() if k != "ORT_DISABLE_TELEMETRY"}
    output = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert output.split() == ["1"]
