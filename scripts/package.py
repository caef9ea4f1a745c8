"""Trunk's last step: finishes the page, and writes its service worker and its one-file copy.

The module and its glue stay as wasm-bindgen wrote them. The glue goes into the page, because a
worker must be made from its text to run offline and from the disk.
"""

import base64
import gzip
import hashlib
import html
import os
import re
from pathlib import Path

STATIC = Path(__file__).parent.parent / "static"
HEAD_MARK = '<meta name="additions" />'


def data_address(contents: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(contents).decode()}"


def text_of(path: Path) -> str:
    """A lecturer's editor may have saved it as UTF-16."""
    contents = path.read_bytes()
    return contents.decode(
        "utf-16" if contents[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    )


def filled(page: str, mark: str, contents: str) -> str:
    if page.count(mark) != 1:
        raise SystemExit(f"index.html must have {mark} exactly once")
    return page.replace(mark, contents)


def themed(picture: Path) -> str:
    """An exported SVG, with the style sheet's variables for its colors, so that it turns dark too."""
    svg = text_of(picture)
    light_theme = text_of(STATIC / "theme.css").split("@media")[0]
    for name, color in re.findall(r"(--[\w-]+): (#\w+);", light_theme):
        svg = svg.replace(f'"{color}"', f'"var({name})"')
    return svg


def with_contents(page: str, glue: str) -> str:
    """What is read later goes into the head, since the module replaces the body's contents."""
    page = re.sub(r"\s*<link rel=\"(module)?preload\"[^>]*>", "", page)
    icon = data_address((STATIC / "icon.svg").read_bytes(), "image/svg+xml")
    page = filled(page, "__ICON__", icon)
    page = filled(page, "__DIAGRAM__", themed(STATIC / "loading" / "diagram.svg"))
    page = filled(page, "__COMTE__", themed(STATIC / "loading" / "comte.svg"))

    lessons = [
        f'<meta class="lesson-file" content="{html.escape(text_of(path))}" />'
        for path in sorted((STATIC / "lessons").glob("*.txt"))
    ]
    additions = [*lessons, f'<script id="glue">{glue}</script>']
    return filled(page, HEAD_MARK, "\n".join(additions))


def with_start(page: str, address: str, length: int) -> str:
    """This comes last, so that the pictures show before an inlined module has been read."""
    attributes = f'id="module" data-address="{address}" data-length="{length}"'
    script = text_of(STATIC / "js" / "start.js")
    return filled(
        page, "__START__", f'<script type="module" {attributes}>{script}</script>'
    )


def one_file(page: str, site: Path, fonts: list[str], module: bytes) -> str:
    for font in fonts:
        page = page.replace(
            font, data_address((site / font).read_bytes(), "font/woff2")
        )
    license_ = html.escape(text_of(site / "fonts" / "OFL.txt"))
    page = filled(
        page, "</head>", f'<meta name="font-license" content="{license_}" /></head>'
    )

    level = 9 if os.environ["TRUNK_PROFILE"] == "release" else 1
    packed = gzip.compress(module, level, mtime=0)
    return with_start(page, data_address(packed, "application/gzip"), len(module))


def service_worker(files: list[str], whole_app: str) -> str:
    version = hashlib.sha256(whole_app.encode()).hexdigest()[:16]
    script = text_of(STATIC / "js" / "offline.js")
    return script.replace("__VERSION__", version).replace("__FILES__", " ".join(files))


def main() -> None:
    site = Path(os.environ["TRUNK_STAGING_DIR"])
    [glue] = site.glob("comte-web*.js")
    [module] = site.glob("*.wasm")
    fonts = [f"fonts/{font.name}" for font in sorted((site / "fonts").glob("*.woff2"))]

    page = with_contents(text_of(site / "index.html"), text_of(glue))
    glue.unlink()

    whole_app = one_file(page, site, fonts, module.read_bytes())
    outputs = {
        "index.html": with_start(page, module.name, module.stat().st_size),
        "comte.html": whole_app,
        "offline.js": service_worker(["./", module.name, *fonts], whole_app),
    }
    for name, text in outputs.items():
        (site / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
