"""Mailboxes and wrappings: each message is filed, or is named with the reason."""

import binascii

from program import RoundTest, corridor
from wrappings import COACH, mail, mbox, winmail, zipped

A, B, C = (f"{name}@example.org" for name in "abc")
ONE, TWO = {"leaf.1.out": corridor(100)}, {"leaf.2.out": corridor(100)}
THREE = [mail(A, ONE, "Hi.\n\nFrom test 1 on: it was hard.\n"), mail(B, ONE), mail(C, ONE)]


class Mailboxes(RoundTest):
    def test_every_way_to_store_mail_gives_each_sender_their_answer(self):
        stores = [{"Inbox": mbox(THREE, separator).replace(b"\n", end)} for separator, end in [
            (b"From \n", b"\r\n"), (b"From - Sun Mar  1 11:00:00 2026\n", b"\r"), (b"From MAILER-DAEMON\n", b"\n"),
            (b"From 18@xxx Sun Mar 01 10:15:00 +0000 2026\n", b"\r\n"),
            (b"From x Sun Mar  1 10:15:00 2026\n>From - Sun Mar 01 2026 10:20:00\n", b"\n")]]
        stores += [
            {"mmdf": b"".join(b"\1\1\1\1\n" + each + b"\1\1\1\1\n" for each in THREE)},
            {f"Maildir/cur/{n}.host:2,S": top + THREE[n]
             for n, top in enumerate([b"", b"X-Odd: 1\n", b"ARC-Seal: i=1;\n a=b\n"])},
            {f"In.mbox/Messages/{n}.emlx": b"%-10d\n" % len(each) + each + b"<plist/>" for n, each in enumerate(THREE)},
            {"takeout.zip": zipped({"Takeout/Mail/All mail.mbox": mbox(THREE), "Takeout/archive_browser.html": b""})}]
        for files in stores:
            with self.subTest(start=repr(files)[:70]):
                self.start()
                self.assertIn("3 new, 0 filed before, for 3 entrants", self.take(files))
                self.assertEqual(self.said, "")
                self.assertIn("0 new, 3 filed before", self.take(files))
                self.assertEqual(self.totals(), {A: 10, B: 10, C: 10})

    def test_a_damaged_separator_is_named_with_its_mending(self):
        whole = b"From x Sun Mar  1 10:15:00 2026\n"
        damaged = [whole.replace(b" ", gap, count) for gap in ("\u00a0".encode(), b"\xa0") for count in (1, 9)]
        cases = [(b"", whole, 0), (damaged[0], whole, 2), (damaged[1], whole, 0)]
        cases += [(whole, each, 0) for each in damaged + [whole.replace(b" ", b"\t"), "\ufeff".encode() + whole]]
        for top, middle, code in cases:
            with self.subTest(top=top, middle=middle):
                self.start()
                before = top + mail(A, ONE) + b"\n"
                self.take({"all.mbox": before + middle + mail(B, ONE)}, code=code)
                self.assertRegex(self.said, r"all.mbox.*line %d may start another" % (before.count(b"\n") + 1))
        self.take({"all.mbox": mbox([mail(A, ONE), mail(B, ONE)], b"From -\n")})
        self.assertEqual((self.said, self.totals()), ("", {A: 10, B: 10}))

    def test_a_note_that_starts_like_mail_is_not_mail(self):
        self.take({"a/leaf.1.out": corridor(100), "a/1.txt": b"From a, year 10.\nTo: you\n",
                   "a/note": b"From: me\nSubject: hello\n\nText"})
        self.assertEqual(self.totals(), {"a": 10})

    def test_what_no_entrant_sent_is_named_and_can_be_filed_all_the_same(self):
        for top, reason in [("X-Gmail-Labels: Archived,Sent", "among your sent"), ("X-Gmail-Labels: Spam", "spam"),
                            ("X-Gmail-Labels: =?UTF-8?Q?Messages_envoy=C3=A9s?=", "among your sent"),
                            ("X-Mozilla-Status: 0009", "deleted"), ("X-Spam-Flag: YES", "spam"),
                            ("X-Failed-Recipients: z@example.org", "bounce"),
                            ("Auto-Submitted: auto-replied", "automatic reply")]:
            with self.subTest(top):
                self.start()
                summary = self.take({"all": mbox([mail(A, ONE), mail(B, ONE, top=top + "\n")])})
                self.assertRegex(summary, f"Passed over, as .*{reason}.*: 1")
                self.assertRegex(self.said, f"message 2.: not filed: .*{reason}.*: leaf import c all --message 2\n")
                self.assertEqual(self.totals(), {A: 10})
        self.leaf("import", "c", "all", "--message", "2")
        self.assertEqual(self.totals(), {A: 10, B: 10})

    def test_folders_of_sent_and_deleted_mail_are_passed_over(self):
        own = mail(COACH, ONE)
        self.take({"m/Inbox": mbox([mail(A, ONE)]), "m/Sent": mbox([own]), "m/.Trash/cur/1:2,S": own,
                   "m/cur/2:2,ST": own, "m/Éléments envoyés/3.eml": own, "m/Sent.eml": mail(B, ONE)})
        self.assertEqual(self.said.count("not filed"), 4)
        self.assertEqual(self.totals(), {A: 10, B: 10})

    def test_a_saved_message_to_an_entrant_is_the_coachs_own(self):
        self.configure(f"entrants: {{{COACH}: A pupil}}")
        self.take({"m.eml": mail(A, ONE).replace(b"Received", b"X-Note"),
                   "Bin.Li/cur/1.bin.example.org:2,S": mail(B, ONE)})
        self.assertEqual(self.totals(), {B: 10})

    def test_a_download_does_not_date_a_message_and_a_forged_one_moves_nothing(self):
        download = "Received: from pop.example.org by pc with POP3 (fetchmail-6.4); Mon, 2 Mar 2026 08:00:00 +0000\n"
        server = "Received: from b.example.org [192.0.2.1] by mx.example.org; Tue, 3 Mar 2026 08:00:00 +0000\n"
        filed = self.take({"1.eml": mail(A, ONE, top=download), "2.eml": mail(B, ONE, top=server + download)})
        self.assertIn(f"{A}/2026-03-01T101500Z", filed)
        self.assertIn(f"{B}/2026-03-03T080000Z", filed)

    def test_a_dry_run_tells_the_same_and_writes_nothing(self):
        self.put({"all": mbox(THREE + [THREE[0], mail("d@example.org")])})
        before = sorted(self.folder.rglob("*"))
        dry, said = self.leaf("import", "c", "all", "--dry-run"), self.said
        self.assertEqual(sorted(self.folder.rglob("*")), before)
        real = self.leaf("import", "c", "all")
        self.assertEqual(dry.split("\n\n")[1], real.split("\n\n")[1])
        self.assertRegex(dry, rf"\n{A} +1 +1  1\n(.|\n)*nothing is written: 3 new, 1 filed before")
        self.assertEqual(said, self.said)


class Wrappings(RoundTest):
    def test_answers_are_found_in_winmail_and_in_attached_mail(self):
        inner = mail(A, ONE)
        for number, message in enumerate([
                mail(A, {"winmail.dat": winmail(ONE)}), mail(A, {"ATT00001.bin": winmail({"x.zip": zipped(ONE)})}),
                mail(A, forwarded=[inner]), mail(A, {"attachment": inner}), mail(A, {"m.dat": winmail({"m": inner})}),
                mail(A, {"image001.png": b"\x89PNG", **ONE})]):
            with self.subTest(number):
                self.start()
                self.take({"m.eml": message})
                self.assertEqual(self.said, "")
                self.assertEqual(self.totals(), {A: 10})

    def test_what_cannot_be_read_is_named_with_what_to_ask_for(self):
        outlook = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
        uuencoded = "begin 644 leaf.1.out\n" + binascii.b2a_uu(b"1 1 2 1\n").decode() + "`\nend\n"
        for message, advice in [(mail(A, {"smime.p7m": b"0\x80"}), "S/MIME"), (mail(A, text=uuencoded), "uuencoded"),
                                (mail(A, text=corridor(100).decode()), "pasted"), (mail(A, {"a.msg": outlook}), ".eml"),
                                (mail(A, {"solve.py": b""}, "https://drive.example.org/1\n"), "link")]:
            self.assertIn("as no answer was found in it: 1", self.take({"m.eml": message}))
            self.assertRegex(self.said, f"not filed: no answer was found in the e-mail from {A}.*{advice}.*sender")
        partial = mail(A, {"leaf.1.out": b""}).replace(b"Content-Dis", b"X-Apple-Content-Length: 9\nContent-Dis")
        self.take({"m.partial.emlx": partial})
        self.assertIn("Apple Mail keeps leaf.1.out outside", self.said)
        self.take({"a.msg": outlook}, code=2)
        self.assertIn("save it as .eml", self.said)
        self.assertEqual(self.totals(), {})

    def test_one_odd_message_harms_no_other(self):
        groups = b"From: o@example.org\nTo: " + b"\n ".join([b"g:" * 400] * 200) + b"\n\nHello\n"
        parts = b"From: o@example.org\n" + b"".join(
            b"Content-Type: multipart/mixed; boundary=b%d\n\n--b%d\n" % (n, n) for n in range(20_000))
        chain = b"From: o@example.org\nContent-Type: message/rfc822\n\n" * 5000
        self.take({"all": mbox([THREE[0], groups, THREE[1], parts, chain, THREE[2]])}, code=2)
        for number in 2, 4, 5:
            self.assertIn(f"all (message {number}): not filed", self.said)
        self.assertEqual(self.totals(), {A: 10, B: 10, C: 10})

    def test_no_attachment_replaces_another_of_its_name(self):
        parts = [b'--b\nContent-Disposition: attachment; filename="leaf.1.out"\n\n' + corridor(moves)
                 for moves in [104] * 150 + [100] + [102] * 150]
        self.take({"m.eml": b"From: a@example.org\nContent-Type: multipart/mixed; boundary=b\n\n" + b"".join(parts)})
        self.assertEqual(len(list(self.contest.glob("submissions/**/leaf.1.out"))), 301)
        self.assertEqual(self.totals(), {A: 10})
