"""Each test runs `ea lsp` in its own process, so each covers a whole story."""

import asyncio
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lsprotocol import types

from editors_assistant.lsp.files import LONG_FILE
from tools.lsp_client import editor

TERMS = "rules:\n  press.terms: {kind: terms, prefer: {email: [e-mail]}}\n"


def uri_of(name):
    return Path(name).resolve().as_uri()


def places(diagnostics):
    return [
        (d.range.start.line, d.range.start.character, d.range.end.character) for d in diagnostics
    ]


async def actions_at(session, uri, diagnostic):
    context = types.CodeActionContext([diagnostic])
    params = types.CodeActionParams(types.TextDocumentIdentifier(uri), diagnostic.range, context)
    return {a.title: a for a in await session.client.text_document_code_action_async(params)}


async def run(session, action):
    params = types.ExecuteCommandParams(action.command.command, arguments=action.command.arguments)
    await session.client.workspace_execute_command_async(params)


def test_findings_follow_typing_and_come_with_a_fix_and_a_reason(write):
    write("ea.yaml", TERMS + "  press.tags: {kind: regex, pattern: '<b>', message: 'No {text}.'}\n")

    async def story():
        async with editor() as session:
            uri = uri_of("my book é.txt")
            session.open(uri, "One\f😀 two.\r\n\r\n😀😀 An e-mail came.\r\n")
            (found,) = await session.diagnostics(uri)
            assert (places([found]), found.code) == ([(2, 8, 14)], "press.terms")
            fix = (await actions_at(session, uri, found))["Change to “email”"]
            assert list(fix.edit.changes[uri]) == [types.TextEdit(found.range, "email")]

            session.type(uri, 2, 8, "email", over=6)
            assert not await session.diagnostics(uri)
            session.type(uri, 0, 7, "<b> e-mail ")
            assert places(await session.diagnostics(uri)) == [(0, 7, 10), (0, 11, 17)]
            params = types.HoverParams(types.TextDocumentIdentifier(uri), types.Position(0, 8))
            hover = await session.client.text_document_hover_async(params)
            message, reason, *_ = hover.contents.value.split("\n\n")
            assert message == r"**No \<b\>. (press.tags)**"
            assert "patterns" in reason

            closed = types.DidCloseTextDocumentParams(types.TextDocumentIdentifier(uri))
            session.client.text_document_did_close(closed)
            assert not await session.diagnostics(uri)
            assert not session.messages

    asyncio.run(story())


def test_what_is_dismissed_in_the_editor_is_dismissed_by_ea_check(write, ea):
    write("ea.yaml", TERMS + "  spelling.*: on\n")
    text = "An e-mail came.\n\nAn e-mail came.\n\nWe recieve it.\n"

    async def story():
        async with editor() as session:
            uri = uri_of(write("a.txt", text))
            session.open(uri, text)
            _, second, typo = await session.diagnostics(uri)
            await run(
                session, (await actions_at(session, uri, second))["Ignore here (press.terms)"]
            )
            for _ in ("at once", "after the check"):
                assert places(await session.diagnostics(uri)) == [(0, 3, 9), (4, 3, 10)]
            await run(session, (await actions_at(session, uri, typo))["Add “recieve” to word list"])
            for _ in ("at once", "after the check"):
                assert places(await session.diagnostics(uri)) == [(0, 3, 9)]

    asyncio.run(story())
    assert re.findall(r"a.txt:(\d+)", ea("check", "-f", "concise", "a.txt").out) == ["1"]
    assert Path("a.txt").read_text() == text


def test_a_rule_base_is_reloaded_and_a_broken_one_is_reported(write):
    write("ea.yaml", "extends: [terms.yaml\n")

    async def story():
        async with editor() as session:
            uri = uri_of("a.md")
            session.open(uri, "An e-mail, `e-mail` and a web site.\n")
            assert not await session.diagnostics(uri)
            assert "Nothing is checked" in session.messages[0]
            assert await session.diagnostics(uri_of("ea.yaml"))

            write("terms.yaml", TERMS)
            write("ea.yaml", "extends: terms.yaml\n")
            assert places(await session.diagnostics(uri, bool)) == [(0, 3, 9)]
            await session.diagnostics(uri_of("ea.yaml"), lambda found: not found)

            write("terms.yaml", TERMS + "  press.trems: on\n")
            (error,) = await session.diagnostics(uri_of("terms.yaml"))
            assert (error.range.start.line, "press.terms" in error.message) == (2, True)
            assert places(await session.diagnostics(uri)) == [(0, 3, 9)]

            write("terms.yaml", TERMS.replace("email: [e-mail]", "website: [web site]"))
            await session.diagnostics(uri, lambda found: places(found) == [(0, 26, 34)])

    asyncio.run(story())


def test_a_long_file_gets_the_edited_paragraph_first_and_then_the_whole(house):
    filler = "".join(f"This is sentence {n} of the book.\n\n" for n in range(LONG_FILE // 12))

    async def story():
        async with editor("--rulebase", house, encoding="utf-8") as session:
            uri = "untitled:Untitled-1"
            session.open(uri, f"Café news.\n\n{filler}An e-mail came.\n", "markdown")
            ((last, *_),) = places(await session.diagnostics(uri))
            session.type(uri, 0, 6, "e-mail\nand ")
            quick = await session.diagnostics(uri)
            assert places(quick) == [(0, 6, 12), (last + 1, 3, 9)]
            assert list(await actions_at(session, uri, quick[0])) == ["Change to “email”"]
            assert await session.diagnostics(uri) == quick
            session.type(uri, 3, 0, "```\n")
            await session.diagnostics(uri, lambda found: places(found) == [(0, 6, 12)])

    asyncio.run(story())


def test_a_plugin_that_prints_or_fails_does_not_break_the_protocol(install, house, monkeypatch):
    install("noisy", "print('Content-Length: 99\\r\\n\\r\\n', flush=True)\nraise KeyError('oops')")
    monkeypatch.setenv("PYTHONPATH", sys.path[0])

    async def story():
        async with editor("--rulebase", house) as session:
            session.open(uri_of("a.txt"), "An e-mail came.")
            assert await session.diagnostics(uri_of("a.txt"))
            session.type(uri_of("a.txt"), 0, 0, " ")
            assert await session.diagnostics(uri_of("a.txt"))
            assert ["“noisy”" in message for message in session.messages] == [True]

    asyncio.run(story())


NEOVIM_STORY = """
vim.cmd("edit a.md")
assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics")
local found = vim.diagnostic.get(0)[1]
local position = { line = 0, character = 7 }
local params = {
  textDocument = { uri = vim.uri_from_bufnr(0) },
  range = { start = position, ["end"] = position },
  context = { diagnostics = {} },
}
local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/codeAction", params, 60000))
local client = (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
vim.lsp.util.apply_workspace_edit(answer.result[1].edit, client.offset_encoding)
assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == 0 end), "not cleared")
vim.fn.writefile({ vim.fn.json_encode({ found.col, found.end_col }) }, "columns.json")
vim.cmd("write")
"""


@pytest.mark.skipif(not shutil.which("nvim"), reason="needs Neovim")
def test_neovim_set_up_as_the_manual_says(write, tmp_path):
    manual = (Path(__file__).parents[2] / "docs/editors.md").read_text(encoding="utf-8")
    write("init.lua", re.search(r"```lua\n(.*?)```", manual, re.DOTALL)[1])
    write("story.lua", NEOVIM_STORY)
    write("ea.yaml", TERMS)
    write("a.md", "😀 An e-mail came.\n")
    home = {f"XDG_{name}_HOME": str(tmp_path) for name in ("CONFIG", "CACHE", "DATA", "STATE")}
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    ran = subprocess.run(
        ["nvim", "--headless", "-n", "-u", "init.lua", "-c", "luafile story.lua", "-c", "qa!"],
        env=os.environ | home | {"PATH": path},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=200,
    )
    assert Path("a.md").read_text(encoding="utf-8") == "😀 An email came.\n", ran.stderr
    assert json.loads(Path("columns.json").read_text()) == [8, 14]
