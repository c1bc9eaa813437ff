import importlib.util
import re
import tempfile
import unittest
from pathlib import Path

import lamina_layout as lamina

TEXT = "digraph { a -> { b c d é } }"


class PicturesTest(unittest.TestCase):
    def test_the_extension_chooses_the_format(self) -> None:
        drawing = lamina.draw(TEXT)
        with tempfile.TemporaryDirectory() as folder:
            for name, start in (("a.svg", b"<?xml"), ("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF")):
                drawing.save(Path(folder, name))
                self.assertTrue(Path(folder, name).read_bytes().startswith(start))
        self.assertIn(">é<", drawing.svg)

    def test_options_and_attributes_act_as_in_the_text(self) -> None:
        drawing = lamina.draw(TEXT, width=1, focus=["b", "c"], node_attr={"shape": "box"})
        same = 'digraph { lamina_width=1 lamina_focus="b,c" node [shape=box] a -> { b c d é } }'
        self.assertEqual(drawing.svg, lamina.draw(same).svg)
        self.assertNotEqual(drawing.svg, lamina.draw(TEXT).svg)

    def test_a_drawing_stays_like_an_earlier_one(self) -> None:
        earlier = lamina.draw("digraph { a -> c a -> b }")
        for like, order in ((None, "bc"), (earlier, "cb"), (earlier.to_bytes("json"), "cb")):
            plain = lamina.draw("digraph { a -> b a -> c }", like=like).to_bytes("plain").decode()
            x = {id: float(at) for id, at in re.findall(r"^node ([bc]) (\S+)", plain, re.MULTILINE)}
            self.assertLess(x[order[0]], x[order[1]])

    def test_errors_and_warnings(self) -> None:
        with self.assertRaisesRegex(lamina.DotError, "line 2: syntax error") as caught:
            lamina.draw("digraph {\n a -> }")
        self.assertEqual(caught.exception.line, 2)
        with self.assertRaisesRegex(ValueError, "bmp"):
            lamina.draw(TEXT).to_bytes("bmp")
        with self.assertWarnsRegex(lamina.LaminaWarning, "nonesuch"):
            lamina.draw("digraph { a [color=nonesuch] }")

    def test_a_comparison_has_the_layerings_asked_for(self) -> None:
        comparison = lamina.compare(TEXT, layerings=["longest-path", "coffman-graham"], widths=[2])
        table = comparison.to_bytes("txt").decode()
        self.assertIn("coffman-graham", table)
        self.assertNotIn("min-width", table)

    @unittest.skipUnless(importlib.util.find_spec("IPython"), "needs IPython")
    def test_jupyter_shows_both(self) -> None:
        from IPython.core.formatters import DisplayFormatter

        shown, _ = DisplayFormatter().format(lamina.draw(TEXT))
        self.assertIn("<svg", shown["image/svg+xml"])
        shown, _ = DisplayFormatter().format(lamina.compare(TEXT))
        self.assertIn("<svg", shown["image/svg+xml"])
        self.assertRegex(shown["text/html"], r'^<iframe [^<>]*srcdoc="[^"<>]+"></iframe>$')
