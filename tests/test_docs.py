"""The manual's examples run, and print what the manual says.

In a `console` block each `$ ` line is a command and the rest is its output, where `...` stands for
any text. `python` blocks are executed. A block with `title="NAME"` is saved as that file instead.
"""

import doctest
import re
import shlex
import shutil

import pytest

from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
RUNNABLE = [page for page in PAGES if re.search("```(console|python)", page.read_text("utf-8"))]


def page_id(page):
    return str(page.relative_to(ROOT))


@pytest.mark.parametrize("page", RUNNABLE, ids=page_id)
def test_examples(page, cli, own_catalog, tmp_path, monkeypatch):
    if (ROOT / "examples").exists():
        shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    namespace = {}
    for language, title, text in BLOCK.findall(page.read_text("utf-8")):
        if title:
            (tmp_path / title).write_text(text, "utf-8")
        elif language == "python":
            exec(text, namespace)
        elif language == "console":
            for example in re.split(r"^\$ ", text.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
                command, _, expected = example.partition("\n")
                words = shlex.split(command.removeprefix("./run ").removeprefix("partwise "))
                run = cli("", *words)
                assert run.code != 2 or expected.startswith("error"), f"{command}\n{run.err}"
                got = (run.out + run.err).strip() + "\n"
                same = doctest.OutputChecker().check_output(
                    (expected.strip() or "...") + "\n", got, doctest.ELLIPSIS
                )
                assert same, f"{command}\nprints:\n{got}"


@pytest.mark.parametrize("page", PAGES, ids=page_id)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
