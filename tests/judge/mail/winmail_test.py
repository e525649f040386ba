"""What an import makes of a winmail.dat that is damaged, or holds other messages."""

import struct

from program import RoundTest, corridor
from wrappings import mail, mbox, winmail

A, B = "a@example.org", "b@example.org"
ONE, TWO = {"leaf.1.out": corridor(100)}, {"leaf.2.out": corridor(100)}
MESSAGE_INTERFACE = bytes.fromhex("0703020000000000c000000000000046")


def attribute(level, tag, data):
    return struct.pack(f"<B2I{len(data)}sH", level, tag, len(data), data, sum(data) % 65536)


def one_property(kind, tag, value):
    return struct.pack("<I2H2I", 1, kind, tag, 1, len(value)) + value + bytes(-len(value) % 4)


def attached(message, sender=""):
    """To be added to the end of a winmail.dat."""
    message += attribute(1, 0x69003, one_property(0x1F, 0x5D01, sender.encode("utf-16le"))) if sender else b""
    properties = one_property(0x0D, 0x3701, MESSAGE_INTERFACE + message)
    return attribute(2, 0x69002, bytes(14)) + attribute(2, 0x69005, properties)


class WinmailTest(RoundTest):
    def send(self, dat):
        self.take({"m.eml": mail(A, {"winmail.dat": dat})})

    def test_damage_is_told_and_the_files_before_it_count(self):
        self.send(winmail({**ONE, **TWO})[:-10])
        self.assertIn("its winmail.dat cannot be read in full, as it is cut short; ask the sender", self.said)
        self.assertEqual(self.totals(), {A: 10})

    def test_damage_is_told_of_a_bare_one_too(self):
        self.take({"winmail.dat": winmail({**ONE, **TWO})[:-10]}, "--entrant", "a")
        self.assertIn("it is cut short", self.said)
        self.assertEqual(self.totals(), {"a": 10})

    def test_damage_is_told_within_an_attached_mailbox(self):
        self.take({"m.eml": mail(A, {"a.mbox": mbox([mail(A, ONE), mail(A, {"winmail.dat": winmail(TWO)[:-10]})])})})
        self.assertIn("it is cut short", self.said)

    def test_one_with_no_file_draws_no_warning(self):
        self.take({"m.eml": mail(A, {"winmail.dat": winmail({}), **ONE})})
        self.assertEqual((self.said, self.totals()), ("", {A: 10}))

    def test_an_attached_message_counts_for_its_own_sender(self):
        self.send(winmail({}) + attached(winmail(TWO), B))
        self.assertEqual(self.totals(), {B: 10})

    def test_the_files_of_an_attached_message_with_no_sender_are_named_and_count_for_nobody(self):
        self.send(winmail(ONE) + attached(winmail(TWO)))
        self.assertIn("a message from somebody with no address, so leaf leaves out leaf.2.out", self.said)
        self.assertEqual(self.totals(), {A: 10})

    def test_messages_too_deep_within_others_are_told(self):
        dat = winmail(TWO)
        for _ in range(20):
            dat = winmail({}) + attached(dat, A)
        self.send(dat)
        self.assertIn("too deep to read", self.said)
