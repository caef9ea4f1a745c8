"""Trunk's last step: finishes the page, and writes its service worker and its one-file copy."""

import base64
import gzip
import hashlib
import html
import os
import re
from pathlib import Path

STATIC = Path(__file__).parent.parent / "static"
MARK = '<meta name="additions" />'


def data_address(contents: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(contents).decode()}"


def text_of(path: Path) -> str:
    """A lecturer's editor may have saved it as UTF-16."""
    contents = path.read_bytes()
    return contents.decode(
        "utf-16" if contents[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    )


def finished(page: str, glue: str, module: str) -> str:
    """Everything goes into the head, since the module replaces the body's contents."""
    lessons = sorted((STATIC / "lessons").glob("*.txt"))
    parts = [
        *(
            f'<meta class="lesson-file" content="{html.escape(text_of(p))}" />'
            for p in lessons
        ),
        f'<meta name="module" content="{module}" />',
        f'<script id="glue">{glue}</script>',
        f'<script type="module">{text_of(STATIC / "js" / "start.js")}</script>',
    ]
    assert page.count(MARK) == 1
    return page.replace(MARK, "\n".join(parts))


def main() -> None:
    site = Path(os.environ["TRUNK_STAGING_DIR"])
    [script], [module] = site.glob("comte-web*.js"), site.glob("*.wasm")
    page, glue = text_of(site / "index.html"), text_of(script)
    script.unlink()
    page = re.sub(r"\s*<link rel=\"(module)?preload\"[^>]*>", "", page)
    page = page.replace(
        "__ICON__", data_address((STATIC / "icon.svg").read_bytes(), "image/svg+xml")
    )
    (site / "index.html").write_text(
        finished(page, glue, module.name), encoding="utf-8"
    )

    fonts = [f"fonts/{font.name}" for font in sorted((site / "fonts").glob("*.woff2"))]
    for font in fonts:
        page = page.replace(
            font, data_address((site / font).read_bytes(), "font/woff2")
        )
    packed = data_address(
        gzip.compress(module.read_bytes(), mtime=0), "application/gzip"
    )
    license_ = html.escape(text_of(site / "fonts" / "OFL.txt"))
    page = page.replace(
        MARK, f'<meta name="font-license" content="{license_}" />{MARK}'
    )
    (site / "comte.html").write_text(finished(page, glue, packed), encoding="utf-8")

    version = hashlib.sha256((site / "comte.html").read_bytes()).hexdigest()[:16]
    worker = text_of(STATIC / "js" / "offline.js").replace("__VERSION__", version)
    worker = worker.replace("__FILES__", " ".join(["./", module.name, *fonts]))
    (site / "offline.js").write_text(worker, encoding="utf-8")


if __name__ == "__main__":
    main()
