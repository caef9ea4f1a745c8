"""Trunk's last step: finishes the page, and writes its service worker and its one-file copy."""

import base64
import hashlib
import html
import os
import re
from pathlib import Path

from pack import packed
from split import Cut
from wasm import Module, code_of

SCRIPTS = Path(__file__).parent
STATIC = SCRIPTS.parent / "static"
SHARED_SCRIPTS = ["lzma.js", "unpack.js", "parts.js"]
MARK = '<meta name="additions" />'


def data_address(contents: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(contents).decode()}"


def text_of(path: Path) -> str:
    """A lecturer's editor may have saved it as UTF-16."""
    contents = path.read_bytes()
    return contents.decode(
        "utf-16" if contents[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    )


def fingerprint(contents: bytes) -> str:
    return hashlib.sha256(contents).hexdigest()[:16]


def parts_of(module: Path) -> list[bytes]:
    lines = text_of(SCRIPTS / "later.txt").splitlines()
    later = [line.strip() for line in lines if line.strip() and line[0] != "#"]
    cut = Cut(Module(module.read_bytes()), later)
    return [packed(p, code_of(p)) for p in (cut.first_part(), cut.rest_part())]


def glue_of(script: Path) -> str:
    """What both the page and its workers run. It gets to instantiate the module itself."""
    glue, offered = text_of(script), "{ initSync }"
    assert glue.count(offered) == 1
    glue = glue.replace(
        offered, "{ imports: __wbg_get_imports, adopt: __wbg_finalize_init }"
    )
    own = [text_of(STATIC / "js" / name) for name in SHARED_SCRIPTS]
    return "\n".join([glue, *own])


def finished(page: str, glue: str, parts: list[str]) -> str:
    """Everything goes into the head, since the module replaces the body's contents."""
    lessons = sorted((STATIC / "lessons").glob("*.txt"))
    additions = [
        *(
            f'<meta class="lesson-file" content="{html.escape(text_of(p))}" />'
            for p in lessons
        ),
        *(f'<meta class="part" content="{part}" />' for part in parts),
        f'<script id="glue">{glue}</script>',
        f'<script type="module">{text_of(STATIC / "js" / "start.js")}</script>',
    ]
    assert page.count(MARK) == 1
    return page.replace(MARK, "\n".join(additions))


def main() -> None:
    site = Path(os.environ["TRUNK_STAGING_DIR"])
    [script], [module] = site.glob("comte-web*.js"), site.glob("*.wasm")
    page, glue = text_of(site / "index.html"), glue_of(script)
    parts = {f"comte-{fingerprint(part)}.bin": part for part in parts_of(module)}
    for name, part in parts.items():
        (site / name).write_bytes(part)
    script.unlink()
    module.unlink()
    page = re.sub(r"\s*<link rel=\"(module)?preload\"[^>]*>", "", page)
    page = page.replace(
        "__ICON__", data_address((STATIC / "icon.svg").read_bytes(), "image/svg+xml")
    )
    (site / "index.html").write_text(
        finished(page, glue, list(parts)), encoding="utf-8"
    )

    fonts = [f"fonts/{font.name}" for font in sorted((site / "fonts").glob("*.woff2"))]
    for font in fonts:
        page = page.replace(
            font, data_address((site / font).read_bytes(), "font/woff2")
        )
    inside = [data_address(part, "application/x-lzma") for part in parts.values()]
    license_ = html.escape(text_of(site / "fonts" / "OFL.txt"))
    page = page.replace(
        MARK, f'<meta name="font-license" content="{license_}" />{MARK}'
    )
    (site / "comte.html").write_text(finished(page, glue, inside), encoding="utf-8")

    version = fingerprint((site / "comte.html").read_bytes())
    worker = text_of(STATIC / "js" / "offline.js").replace("__VERSION__", version)
    worker = worker.replace("__FILES__", " ".join(["./", *parts, *fonts]))
    (site / "offline.js").write_text(worker, encoding="utf-8")


if __name__ == "__main__":
    main()
