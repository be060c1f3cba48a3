import pytest

from editors_assistant.contract.registry import Registry
from editors_assistant.formats.reading import read_string

FOREIGN = [
    "Le bateau est parti à midi, et personne sur le quai ne lui a fait signe. Elle l'a regardé "
    "jusqu'à ce que la pluie cache la cheminée, puis elle est rentrée chez son frère.",
    "Die Fähre legte am Mittag ab, und niemand winkte ihr nach. Sie sah ihr zu, bis der Regen "
    "den Schornstein verbarg, und ging dann langsam zu ihrem Bruder zurück.",
    "El barco salió a mediodía y nadie en el muelle se despidió. Ella lo miró hasta que la lluvia "
    "ocultó la chimenea y luego volvió a casa de su hermano.",
    "Паром ушёл в полдень, и никто на пристани не помахал ему вслед. Она долго смотрела на дождь.",
]
ENGLISH = "The ferry left at noon, and nobody on the quay waved to the people that were on it. " * 5


def read(text):
    return read_string(text, Registry())


def checked(document):
    return [block.text for block in document.blocks if block.part != "foreign"]


@pytest.mark.parametrize("text", FOREIGN)
def test_a_foreign_text_gets_one_notice(text):
    document = read(f"{text}\n\nOui\n\n{text}")
    assert not checked(document)
    assert document.notices == ("The text does not seem to be in English, so it was not checked.",)


def test_a_foreign_paragraph_is_set_aside():
    document = read(f"{ENGLISH}\n\n{FOREIGN[0]}\n\nNo.")
    assert checked(document) == [ENGLISH.strip(), "No."]
    assert "Le bateau" in document.notices[0]


@pytest.mark.parametrize(
    "text",
    [
        "Teh dgo barkd.",
        "\n".join(["Quercus robur", "Fagus sylvatica", "Betula pendula"] * 20),
        "quinoa, tahini, za'atar, sumac, harissa, labneh, freekeh, " * 6 + "dukkah.",
        "Preheat oven. Chop onions finely. Fry gently until golden. Add stock, simmer ten minutes. "
        "Season well. Serve hot over rice. Keeps three days chilled.",
        "Ngugi wa Thiongo, Chimamanda Ngozi Adichie. Tsitsi Dangarembga. Ayi Kwei Armah. " * 4,
    ],
)
def test_short_terse_and_list_like_english_is_checked(text):
    document = read(text)
    assert checked(document)
    assert not document.notices
