"""DOT text to pictures."""

import ctypes
import html
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from ._errors import warn
from ._graph import Pair
from ._native import Call, encoded, engine, texts

Option = str | float | Pair | list[str] | os.PathLike[str] | Mapping[str, object] | None


def _bytes_of(text: str | bytes) -> bytes:
    if not isinstance(text, (str, bytes)):
        raise TypeError(f"expected text, not {type(text).__name__}")
    return text.encode() if isinstance(text, str) else text


class _Picture:
    def __init__(self, text: str | bytes, options: dict[str, Option]) -> None:
        self._text = _bytes_of(text)
        self._attributes: list[tuple[str, str, str]] = []
        for kind in ("graph", "node", "edge"):
            given = options.pop(f"{kind}_attr", None) or {}
            if not isinstance(given, Mapping):
                raise TypeError(f"{kind}_attr must be a mapping")
            self._attributes += [(kind, name, str(value)) for name, value in given.items()]
        self._options = options
        self._made: dict[str, bytes] = {}
        self._warned: set[str] = set()

    def _call(self, format: bytes, options: int) -> int:
        raise NotImplementedError

    def _make(self, format: str, call: Call) -> tuple[bytes, list[str]]:
        library = engine()
        with library.options(self._options) as options:
            for attribute in self._attributes:
                library.options_set_attribute(options, *map(encoded, attribute))
            with call.cancelled_by(lambda: library.options_cancel(options)):
                output = self._call(encoded(format), options)
        try:
            data = ctypes.string_at(library.output_bytes(output), library.output_size(output))
            return data, texts(library.output_warning, output)
        finally:
            library.output_free(output)

    def to_bytes(self, format: str) -> bytes:
        """In any format of the command line, such as "svg", "png" or "pdf"."""
        if format not in self._made:
            call = Call()
            self._made[format], warnings = call.run(lambda: self._make(format, call))
            warn(warning for warning in warnings if warning not in self._warned)
            self._warned.update(warnings)
        return self._made[format]

    def save(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """The format is by default that of the file's extension."""
        Path(path).write_bytes(self.to_bytes(format or Path(path).suffix[1:].lower()))

    @property
    def svg(self) -> str:
        return self.to_bytes("svg").decode()

    def _repr_svg_(self) -> str:
        return self.svg


class Drawing(_Picture):
    """What `draw` returns. Jupyter shows it."""

    def __init__(self, text: str | bytes, options: dict[str, Option], like: bytes | None) -> None:
        super().__init__(text, options)
        self._like = like

    def _call(self, format: bytes, options: int) -> int:
        if self._like is not None:
            engine().options_like(options, self._like, len(self._like))
        return int(engine().draw(self._text, len(self._text), format, options))


class Comparison(_Picture):
    """What `compare` returns, in the formats of `lamina compare`. Jupyter shows it."""

    def __init__(self, text: str | bytes, options: dict[str, Option], lists: list[bytes]) -> None:
        super().__init__(text, options)
        self._lists = lists

    def _call(self, format: bytes, options: int) -> int:
        return int(engine().compare(self._text, len(self._text), format, *self._lists, options))

    def _repr_html_(self) -> str:
        # In a frame of its own, the page's styles and script stay out of the notebook.
        page = html.escape(self.to_bytes("html").decode())
        sandbox, style = "allow-scripts allow-downloads", "width: 100%; height: 800px; border: 0"
        return f'<iframe sandbox="{sandbox}" style="{style}" srcdoc="{page}"></iframe>'


def draw(
    text: str | bytes, *, like: Drawing | str | bytes | None = None, **options: Option
) -> Drawing:
    """Draws the first graph of DOT text.

    The options are those of `layout` and of the command line, as in `width=4` or
    `focus=["a", "b"]`, and win over the text's. `graph_attr`, `node_attr` and `edge_attr` are as
    dot's -G, -N and -E. Images are read only with `allow_files=True`. The drawing stays close to
    `like`: an earlier one, or the text of its SVG, JSON or DOT.

    Raises DotError for bad text, ValueError for a wrong option, and MissingLibraryError.
    """
    earlier = like.svg if isinstance(like, Drawing) else like
    drawing = Drawing(text, options, None if earlier is None else _bytes_of(earlier))
    drawing.to_bytes("svg")
    return drawing


def compare(
    text: str | bytes,
    *,
    layerings: Iterable[str] = (),
    orderings: Iterable[str] = (),
    widths: Iterable[int] = (),
    **options: Option,
) -> Comparison:
    """Draws the graph under every combination of the three lists; by default, all layerings."""
    lists = [
        encoded(values if isinstance(values, str) else ",".join(map(str, values)))
        for values in (layerings, orderings, widths)
    ]
    comparison = Comparison(text, options, lists)
    comparison.to_bytes("svg")
    return comparison
