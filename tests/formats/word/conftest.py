import io
import re
import zipfile

import pytest

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
NAMESPACES = (
    f'xmlns:w="{W}" xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    f'xmlns:r="{OFFICE}"'
)
TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"


def _expanded(xml):
    """{text} is a run, {i|text} one in italics, and {begin} and its kin are a field's marks."""
    xml = re.sub(r"\{(begin|separate|end)\}", r'<w:r><w:fldChar w:fldCharType="\1"/></w:r>', xml)
    xml = re.sub(r"\{=(.*?)\}", r"<w:r><w:instrText>\1</w:instrText></w:r>", xml)
    text = '<w:t xml:space="preserve">'
    xml = re.sub(r"\{(\w+)\|(.*?)\}", rf"<w:r><w:rPr><w:\1/></w:rPr>{text}\2</w:t></w:r>", xml)
    return re.sub(r"\{(.*?)\}", rf"<w:r>{text}\1</w:t></w:r>", xml)


def _relationships(targets):
    links = "".join(
        f'<Relationship Id="rId{n}" Type="{OFFICE}/{role}" Target="{target}"/>'
        for n, (role, target) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{PACKAGE}/relationships">{links}</Relationships>'


def _docx(body, *, strict=False, prologue="", **parts):
    body = body if "<w:p>" in body else f"<w:p>{body}</w:p>"
    types = "".join(
        f'<Override PartName="/word/{name.partition(".")[0]}.xml" ContentType="{TYPE}.{name}+xml"/>'
        for name in ("document.main", *parts)
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
        "_rels/.rels": _relationships({"officeDocument": "word/document.xml"}),
        "word/_rels/document.xml.rels": _relationships({name: f"{name}.xml" for name in parts}),
        "word/document.xml": f"{prologue}<w:document {NAMESPACES}><w:body>{_expanded(body)}"
        "</w:body></w:document>",
    }
    for name, xml in parts.items():
        files[f"word/{name}.xml"] = f"<w:{name} {NAMESPACES}>{_expanded(xml)}</w:{name}>"
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in files.items():
            if strict:
                xml = xml.replace(W, "http://purl.oclc.org/ooxml/wordprocessingml/main")
                xml = xml.replace(OFFICE, "http://purl.oclc.org/ooxml/officeDocument/relationships")
            archive.writestr(name, xml)
    return output.getvalue()


@pytest.fixture(scope="session")
def docx():
    """Makes a Word file from the XML of its body and of any other parts."""
    return _docx
