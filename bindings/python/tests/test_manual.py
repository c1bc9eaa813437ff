import importlib.util
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


class ManualTest(unittest.TestCase):
    def test_the_examples_run_without_warnings(self) -> None:
        for page in ("README.md", "bindings/python/README.md", "docs/python.md"):
            text = (ROOT / page).read_text(encoding="utf-8")
            examples = re.findall(r"^```python\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
            self.assertTrue(examples)
            for example in examples:
                if "networkx" in example and not importlib.util.find_spec("matplotlib"):
                    continue
                with self.subTest(example), tempfile.TemporaryDirectory() as folder:
                    ran = subprocess.run(
                        [sys.executable, "-c", example],
                        cwd=folder,
                        env={**os.environ, "MPLBACKEND": "agg"},
                        capture_output=True,
                        text=True,
                    )
                    self.assertEqual(ran.returncode, 0, ran.stderr)
                    self.assertNotIn("LaminaWarning", ran.stderr)
