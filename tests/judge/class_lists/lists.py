"""Reads class lists with "leaf invite --dry-run"."""

from program import RoundTest


class ListTest(RoundTest):
    def run_list(self, content, *options, code=0):
        self.put({"list": content.encode() if isinstance(content, str) else content})
        return self.leaf("invite", "c", "--list", "list", *options, code=code)

    def read(self, content, *options):
        """Gives "ID|NAME|ADDRESSES|OTHER IDS" for each pupil, less the empty fields at the end."""
        rows = self.run_list(content, "--dry-run", *options).splitlines()
        return [row.rstrip("\t").replace("\t", "|") for row in rows]

    def refusal(self, content, *options):
        self.assertEqual(self.run_list(content, *options, code=2), "")
        self.assertFalse((self.contest / "invitations.yaml").exists())
        return self.said
