"""./run checks versions before it installs. Every tool that it would call here is a mock."""

import pathlib
import shutil
import subprocess
import tempfile
import unittest

from program import ROOT


class PrepareTest(unittest.TestCase):
    def install(self, offered, step="install_packages build", **mocks):
        """The exit code, the messages, and whether apt-get was asked to install."""
        folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        for tool in ("dirname", "env", "grep", "head", "sort"):
            (folder / tool).symlink_to(shutil.which(tool))
        if offered:
            mocks.update({"dpkg-query": "", "apt-get": f'echo "$1" >>{folder}/log', "sudo": '"$@"',
                          "apt-cache": f'case $2 in cmake) v={offered[0]};; *) v={offered[1]};; esac\n'
                                       'echo "  Installed: (none)"; echo "  Candidate: $v"'})
        for name, script in mocks.items():
            (folder / name).write_text(f"#!/bin/sh\n{script}\n")
            (folder / name).chmod(0o755)
        (folder / "log").touch()
        done = subprocess.run(["/bin/bash", "-euc", f"source {ROOT}/.setup/prepare.sh; {step}"],
                              env={"PATH": str(folder)}, capture_output=True, text=True)
        return done.returncode, done.stderr, "install" in (folder / "log").read_text()

    def test_versions_that_will_do_are_installed(self):
        for offered in (("3.25.1-1", "4:12.2.0-3"), ("4.0.3-1", "4:14.2.0-1")):
            self.assertEqual(self.install(offered)[::2], (0, True))

    def test_nothing_is_installed_where_a_version_is_too_old(self):
        for offered, cause in ((("3.22.1-1ubuntu1", "4:12.2.0-3"), "cmake 3.25 or later, found 3.22.1"),
                               (("3.25.1-1", "4:11.2.0-1ubuntu1"), "g++ 12 or later, found 11.2.0")):
            code, messages, has_installed = self.install(offered)
            self.assertEqual((code, has_installed), (2, False))
            self.assertIn(cause, messages)

    def test_a_tool_on_the_path_is_the_one_that_counts(self):
        self.assertEqual(self.install(("3.22.1-1", "4:12.2.0-3"), cmake="echo cmake version 3.30.0")[::2],
                         (0, True))
        messages = self.install(None, "configure release absent", cmake="echo cmake version 3.9.0")[1]
        self.assertIn("found 3.9.0", messages)
