"""The build's check of includes, on a small project of three layers."""

import pathlib
import subprocess
import tempfile
import unittest

from program import ROOT

LAYERS = "leaf_layer(rules judge/blower/rules PORTABLE)\nleaf_layer(low judge/low USES rules)\n"
FILES = {
    "judge/blower/rules/a.cpp": "#include <string>\n", "judge/blower/rules/a.hpp": "",
    "judge/low/a.cpp": '#include "judge/blower/rules/a.hpp"\n', "judge/low/a.hpp": "",
    "judge/high/a.cpp": '#include "judge/low/a.hpp"\n', "judge/high/a.hpp": "", "judge/high/web/a.css": "",
}


class LayersTest(unittest.TestCase):
    def build(self, file="judge/high/a.cpp", line="", uses="low"):
        """What the build complains of, with `line` added to `file`."""
        root = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name, text in FILES.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text(text + (line + "\n" if name == file else ""))
        (root / "CMakeLists.txt").write_text(
            f"cmake_minimum_required(VERSION 3.25)\nproject(p CXX)\ninclude({ROOT}/.setup/layers.cmake)\n"
            f"{LAYERS}leaf_layer(high judge/high USES {uses})\n")
        done = subprocess.run("cmake -B b -G Ninja -DCMAKE_CXX_COMPILER_WORKS=ON && ninja -C b", shell=True,
                              cwd=root, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        return done.stdout if done.returncode else ""

    def test_includes_that_follow_the_layers_build(self):
        self.assertEqual(self.build(), "")

    def test_an_include_against_the_layers_fails_with_its_line(self):
        for file, line in (("judge/low/a.cpp", '#include "judge/high/a.hpp"'),
                           ("judge/low/a.cpp", "#  include <judge/high/a.hpp>"),
                           ("judge/low/a.cpp", '#include "../high/a.hpp"'),
                           ("judge/low/a.cpp", 'auto* style = "judge/high/web/a.css";'),
                           ("judge/high/a.cpp", '#include "judge/blower/rules/a.hpp"'),
                           ("judge/blower/rules/a.cpp", '#include "judge/base/a.hpp"'),
                           ("judge/blower/rules/a.cpp", "#include <unistd.h>")):
            self.assertIn(f"{file}:2: expected", self.build(file, line), line)

    def test_a_layer_links_only_earlier_layers_that_it_uses(self):
        self.assertIn("found none of judge/blower/rules", self.build(uses="low rules"))
        self.assertIn("declared before it, found later", self.build(uses="low later"))
