"""Bytes to text, for manuscripts, rule bases and word lists as people save them."""

from __future__ import annotations

import codecs
import contextlib
import re
from dataclasses import dataclass

from .errors import EditorsAssistantError

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_BOMS = {
    "utf-32-le": codecs.BOM_UTF32_LE,
    "utf-32-be": codecs.BOM_UTF32_BE,
    "utf-8": codecs.BOM_UTF8,
    "utf-16-le": codecs.BOM_UTF16_LE,
    "utf-16-be": codecs.BOM_UTF16_BE,
}
_LEGACY = {"cp1252": "Windows-1252", "mac-roman": "Mac Roman"}
#: How much of a file is weighed in guessing its encoding.
_SAMPLE = 200_000
_SAVE_AS = "Save it as .docx or plain text, and check that."
_SIGNATURES = {
    b"%PDF-": f"is a PDF, which cannot be checked. Open it in a word processor. {_SAVE_AS}",
    b"{\\rtf": f"is in Rich Text Format. {_SAVE_AS}",
    b"\xffWPC": f"is a WordPerfect file. {_SAVE_AS}",
    b"\x1f\x8b": "is compressed with gzip. Unpack it, and check what it holds.",
}
_OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1d]")
_UTF8_PUNCTUATION_OR_ACCENT = re.compile(rb"\xe2\x80[\x80-\xbf]|\xc3[\xa0-\xbf]")

#: What the characters beyond ASCII are mostly used for in English. The wrong code page turns them
#: into capitals inside words, and marks in places where no writer puts them. Only a file that is
#: not in UTF-8 needs it compiled.
_PLAUSIBLE = r"""(?x)
      (?<=[A-Za-z])’(?=(?:s|t|d|m|ll|re|ve|clock)\b)(?P<strong>)
    | (?<![^\s(\[—‘“])[‘“](?=[\w‘“…’]) | (?<=[\w.,;:!?…—’”)])[’”](?!\w) | (?<=[A-Z])’(?=\w)
    | (?<=[^\W_]|[ ’”])[–—](?=[\w\s‘“”’]) | (?<=[\w ])…(?![a-z])
    | (?<=[A-Za-z])[àáâäãåçèéêëíîïñóôöøúüûßœæ] | [àáâäåçéêíîóôöøúüœæ](?=[a-z])
    | (?<!\w)[ÀÁÄÅÇÉÖØÜÆ](?=[a-z]{2}) | (?<=[ ])à(?=[ ])
    | [£€¥§±](?=\s?\d) | (?<=\d)[°½¼¾] | (?<=\S)\xa0(?=\S) | (?<!\S)[•©](?=\s) | (?<=\w)[®™](?!\w)
"""


@dataclass(frozen=True)
class Decoded:
    """A file's text, without its byte-order mark and with its line ends as they are."""

    text: str
    #: A codec that gives back the file's bytes, after `bom`.
    encoding: str
    bom: bytes = b""
    #: What to tell the user, if the encoding was a guess.
    notices: tuple[str, ...] = ()


def decode(
    data: bytes, name: str, encoding: str | None = None, *, declared: str | None = None
) -> Decoded:
    """Decode the file called `name`, or say why it is not text.

    A byte-order mark decides, then the user's `encoding`, then valid UTF-8, then what the file has
    `declared` about itself. Only after those is there a guess.
    """
    refuse_other_formats(data, name)
    named = _codec(encoding) if encoding else None
    marked = next((codec for codec, bom in _BOMS.items() if data.startswith(bom)), None)
    if marked:
        bom = _BOMS[marked]
        decoded = Decoded(_strictly(data[len(bom) :], marked, name), marked, bom)
    elif named:
        if named in ("utf-16", "utf-32"):
            named += "-be" if data[:1] == b"\0" else "-le"
        decoded = Decoded(_strictly(data, named, name), named)
    else:
        decoded = _detect(data, name, declared)
    sample = decoded.text[:8192]
    if len(_CONTROLS.findall(sample)) > 2 + len(sample) // 50:
        raise _binary(name)
    if "\0" in decoded.text:
        raise _null(decoded.text, name)
    return decoded


def refuse_other_formats(data: bytes, name: str) -> None:
    """Name the formats that people send by mistake, whatever their extension says."""
    if data.startswith(_OLE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise EditorsAssistantError(
                f"{name} is encrypted. Remove its password in Word (File > Info > Protect "
                "Document), and check it again."
            )
        raise EditorsAssistantError(
            f"{name} is in the old .doc format, or another of Office 97–2003. {_SAVE_AS}"
        )
    if data.startswith(b"PK\x03\x04"):
        if b"word/document" in data:
            raise EditorsAssistantError(f"{name} is a Word file. Give it the extension .docx.")
        what = "an OpenDocument file" if b"opendocument" in data[:100] else "a zip archive"
        raise EditorsAssistantError(f"{name} is {what}, which cannot be checked. {_SAVE_AS}")
    for signature, complaint in _SIGNATURES.items():
        if data.startswith(signature):
            raise EditorsAssistantError(f"{name} {complaint}")


def _binary(name: str) -> EditorsAssistantError:
    return EditorsAssistantError(f"{name} is a binary file, not text. {_SAVE_AS}")


def _null(text: str, name: str) -> EditorsAssistantError:
    line = line_number(text, text.index("\0"))
    return EditorsAssistantError(
        f"{name}, line {line}: a null character shows that the file is damaged or binary. "
        "Remove it, or save the file again as UTF-8."
    )


def line_number(text: str, offset: int) -> int:
    return len(re.findall(r"\r\n?|\n", text[:offset])) + 1


def _codec(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise EditorsAssistantError(
            f"“{encoding}” is not an encoding. Try utf-8, utf-16, windows-1252 or mac-roman."
        ) from None
    return codecs.lookup(encoding).name.removesuffix("-sig")


def _strictly(data: bytes, codec: str, name: str) -> str:
    try:
        return data.decode(codec)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(codec, "replace")
        line = line_number(before, len(before))
        raise EditorsAssistantError(
            f"{name}, line {line}: byte 0x{data[error.start]:02X} is not valid {codec.upper()}. "
            "The file is cut short or mixes encodings: save it again as UTF-8, or name its "
            "encoding with --encoding."
        ) from None


def _detect(data: bytes, name: str, declared: str | None) -> Decoded:
    if data.count(0) > len(data) // 10:
        return _unmarked_utf16(data, name)
    # Declarations outlive a change of encoding, so one counts only if UTF-8 does not say otherwise.
    for candidate in filter(None, (declared, "utf-8") if data.isascii() else ("utf-8", declared)):
        with contextlib.suppress(LookupError, ValueError):
            return Decoded(data.decode(candidate), codecs.lookup(candidate).name)
    if len(_CONTROLS.findall(data[:8192].decode("latin-1"))) > 2:
        raise _binary(name)
    if _UTF8_PUNCTUATION_OR_ACCENT.search(data):
        _strictly(data, "utf-8", name)
    codec = max(_LEGACY, key=lambda codec: _plausibility(data, codec))
    unexplained = len(re.findall(rb"[\x80-\xff]{2}", data[:_SAMPLE]))
    if unexplained > max(_plausibility(data, codec), 1):
        raise EditorsAssistantError(
            f"{name} is not in UTF-8, UTF-16, Windows-1252 or Mac Roman. Save it as UTF-8, or "
            "name a manuscript's encoding with --encoding."
        )
    notice = f"Not UTF-8, so read as {_LEGACY[codec]}. If that is wrong, use --encoding."
    return Decoded(_strictly(data, codec, name), codec, notices=(notice,))


def _unmarked_utf16(data: bytes, name: str) -> Decoded:
    """In English, every other byte of UTF-16 is nearly always zero."""
    for codec, high_bytes in (("utf-16-le", data[1::2]), ("utf-16-be", data[::2])):
        if high_bytes.count(0) > 0.6 * len(high_bytes):
            try:
                return Decoded(data.decode(codec), codec)
            except UnicodeDecodeError:
                break
    raise _binary(name)


def _plausibility(data: bytes, codec: str) -> int:
    try:
        text = data.decode(codec)
    except UnicodeDecodeError:
        return -1
    uses = re.finditer(_PLAUSIBLE, text[:_SAMPLE])
    return sum(1 if use["strong"] is None else 3 for use in uses)
