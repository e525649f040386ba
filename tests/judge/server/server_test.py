"""The submission site, over HTTP on the loopback interface."""

import concurrent.futures
import hashlib
import http.client
import io
import itertools
import os
import random
import select
import socket
import subprocess
import threading
import time
import zipfile

from program import LEAF, DemoTest, leaf
from served import Site
from wrappings import zipped


class ServerTest(DemoTest):
    def setUp(self):
        super().setUp()
        self.best = (self.contest / "reference" / "leaf.2.out").read_bytes()

    def serve(self, *options):
        site = Site(self.contest, *options)
        self.addCleanup(site.stop)
        return site

    def stored(self):
        return sorted(path for path in (self.contest / "submissions").rglob("*") if path.is_file())

    def refusal(self, answer):
        return answer[0], answer[1]["error"]

    def test_an_upload_is_judged_stored_and_ranked_as_leaf_score_does(self):
        site = self.serve()
        token, = site.invite("Équipe 李")
        status, answer = site.upload(token, "LEAF.2%20(1).OUT", self.best + b"9 9 9 8\n")
        self.assertEqual(status, 200)
        verdict, = answer["tests"]
        self.assertEqual([verdict[key] for key in ("id", "verdict", "moves", "points", "final")],
                         [2, "valid", 85, 9.405, True])
        kept = self.contest / "submissions" / "Équipe 李" / answer["attempt"] / "LEAF.2 (1).OUT"
        self.assertEqual(kept.read_bytes(), self.best + b"9 9 9 8\n")

        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr("x/leaf.2.out", self.best)
            archive.writestr("x/leaf.3.out", "1 1 2 2\n")
            archive.writestr("x/notes.doc", "")
        answer = site.upload(token, "..%2F..%2Fall.zip", packed.getvalue())[1]
        self.assertEqual([test["verdict"] for test in answer["tests"]], ["valid", "invalid_move"])
        self.assertEqual((answer["notices"][0]["file"], answer["total"]), ("all.zip/x/notes.doc", 10))
        self.assertEqual(site.ask("/api/standings"), (200, site.score()))
        self.assertNotIn(token, site.stop() + (self.contest / "invitations.yaml").read_text())

    def test_changes_to_the_folder_appear(self):
        site = self.serve()
        site.ask("/index.html")
        leaf("import", self.contest, self.contest / "reference" / "leaf.1.out", "--entrant", "new")
        site.wait_until(lambda: b">new<" in site.ask("/index.html")[1])
        self.add_settings("points: 20\nkeep: last")
        (self.contest / "submissions" / "direct").rename(self.folder / "gone")
        site.wait_until(site.agrees)
        (self.contest / "submissions" / "one-steiner" / "leaf.1.out").write_text("oops")
        site.wait_until(site.agrees)
        self.add_settings("entrants: {new: {also: [one-steiner]}}")
        site.wait_until(site.agrees)
        (self.contest / "inputs" / "leaf.5.in").write_text("2\n1 1\n2 1\n")
        site.wait_until(site.agrees)
        self.add_settings("not yaml: [")
        self.assertEqual(site.ask("/api/standings")[0], 200)
        self.assertIn("the site goes on as it was", site.stop())

    def test_a_fault_on_the_judges_side_is_logged_once_and_the_site_goes_on(self):
        # Root reads anything, unless it gives that up.
        wrapper = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"]
        site = Site(self.contest, wrapper=wrapper if os.geteuid() == 0 else [])
        self.addCleanup(site.stop)
        token, = site.invite("a")
        site.upload(token, "leaf.2.out", self.best)
        before = site.score()
        (self.contest / "submissions" / "direct" / "leaf.1.out").chmod(0)
        with open(self.contest / "invitations.yaml", "a") as invitations:
            invitations.write("<<<<<<< HEAD\n")
        site.wait_until(lambda: "Permission denied" in site.said())
        self.assertEqual(site.ask("/api/standings"), (200, before))
        self.assertEqual([site.ask("/me.html", token)[0], site.upload(token, "leaf.2.out", self.best)[0]], [200, 200])
        log = site.stop()
        self.assertEqual([log.count("Permission denied"), log.count("invitations.yaml:")], [1, 1])

    def test_the_log_has_verdicts_and_refusals_and_the_quota_counts_what_is_unpacked(self):
        site = self.serve("--quota", "40000")
        token, = site.invite("a")
        site.upload("wrong", "leaf.1.out", b"")
        archive = zipped({"leaf.2.out": self.best + b"\n" * 30_000, "leaf.3.out": b"?"})
        self.assertEqual(site.upload(token, "a.zip", archive)[0], 200)
        self.assertEqual(self.refusal(site.upload(token, "leaf.1.out", b"")), (413, "over_quota"))
        self.assertRegex(site.stop(), "an unknown link: leaf.1.out, refused: wrong_token\n"
                                      ".* a/.*: a.zip, .*; test 2 valid in 84 moves; test 3 malformed\n"
                                      ".* a: leaf.1.out, refused: over_quota\n")

    def test_uploads_amid_changes_of_the_settings_give_what_leaf_score_does(self):
        self.add_settings("keep: last\ncompare_to: entrants")
        settings = (self.contest / "contest.yaml").read_text()
        site = self.serve("--rate", "1000")

        def take_part(token):
            dice = random.Random(tokens.index(token))
            return {site.upload(token, "leaf.2.out", self.best + b"9 9 9 8\n" * dice.randrange(5))[0]
                    for _ in range(15)}

        tokens = site.invite("a", "b", "c", "d")
        with concurrent.futures.ThreadPoolExecutor(4) as pool:
            statuses = pool.map(take_part, tokens)
            for change in ["entrants: {a: {also: [b]}}", "entrants: {c: {ranked: true, also: [a]}}", "points: 7"] * 3:
                (self.folder / "next").write_text(settings + change)
                (self.folder / "next").rename(self.contest / "contest.yaml")
                site.ask("/index.html")
        self.assertEqual(list(statuses), [{200}] * 4)
        site.wait_until(site.agrees)
        row, = [row for row in site.score()["standings"] if row["entrant"] == "d"]
        self.assertIn(b"<dd>%d <small>/ 9<" % row["rank"], site.ask("/me.html", tokens[3])[1])

    def test_a_missing_wrong_or_revoked_token_stores_nothing(self):
        site = self.serve()
        first, second, other = site.invite("a", "a", "b")
        before = self.stored()
        self.assertEqual(site.ask("/me.html", first)[0], 200)
        connection = site.connect()
        connection.request("GET", "/me.html", headers={"Authorization": f"Bearer {first}"})
        cookie = connection.getresponse().getheader("Set-Cookie").split(";")[0]
        connection.close()
        self.assertNotIn(first, cookie)
        self.assertEqual(site.ask("/inputs/leaf.1.in", Cookie=cookie)[0], 200)
        others_hash = hashlib.sha256(other.encode()).hexdigest()
        for forged in (cookie[:-1] + "x", cookie[:-64], f"leaf={others_hash}{cookie[-64:]}"):
            self.assertEqual(site.ask("/inputs/leaf.1.in", Cookie=forged)[0], 401)
        self.assertEqual(site.upload(None, "leaf.2.out", self.best, Cookie=cookie)[0], 401)
        leaf("invite", self.contest, "a", "--revoke")
        self.assertEqual(site.ask("/inputs/leaf.1.in", Cookie=cookie)[0], 401)
        for token in (None, "", first, second, others_hash):
            self.assertEqual(self.refusal(site.upload(token, "leaf.2.out", self.best)), (401, "wrong_token"))
            self.assertEqual(site.ask("/inputs/leaf.1.in", token)[0], 401)
        self.assertEqual(self.stored(), before)
        self.assertEqual(site.upload(other, "leaf.2.out", self.best)[0], 200)

    def test_a_class_list_is_invited_whole_or_not_at_all(self):
        (self.folder / "class").write_bytes("é1\r\n\r\n # comment\r\nB 2\r\n".encode("utf-16"))
        lines = leaf("invite", self.contest, "--list", self.folder / "class").splitlines()
        self.assertEqual([line.split("\t")[0] for line in lines], ["é1", "B 2"])
        before = (self.contest / "invitations.yaml").read_text()
        for text, cause in (("a\nb\na\n", ":3: expected each entrant once"), ("a\nb;c\n", ":2: expected one"),
                            ("../x\n", ":1: expected an entrant ID")):
            done = subprocess.run([LEAF, "invite", self.contest, "--list", "-"], input=text,
                                  capture_output=True, text=True)
            self.assertIn(cause, done.stderr)
        self.assertEqual((self.contest / "invitations.yaml").read_text(), before)

    def test_secrets_and_other_entrants_moves_are_never_served(self):
        site = self.serve()
        token, = site.invite("direct")
        keys = {row["entrant"]: row["key"] for row in site.score()["standings"]}
        own, other = keys["direct"], keys["spanning-tree-hasty"]
        self.assertIn(b'"runs"', site.ask(f"/data/2-{own}.js", token)[1])
        self.assertIn(b'"reference":""', site.ask("/data/2.js", token)[1])
        for path in (f"/data/2-{other}.js", f"/data/2-{other}_0.js", "/data/2-reference.js", "/contest.yaml",
                     "/invitations.yaml", "/reference/leaf.2.out", "/inputs/../reference/leaf.2.out",
                     "/inputs/%2e%2e/contest.yaml", "/submissions/one-steiner/leaf.2.out"):
            self.assertEqual(site.ask(path, token)[0], 404, path)
        for path in ("/api/standings", "/index.html", "/test-2.html", f"/entrant-{other}.html", "/me.html"):
            status, body = site.ask(path, token)
            self.assertEqual(status, 200)
            self.assertNotIn("18 7 19 8", str(body), path)
        self.assertNotRegex(site.ask("/test-2.svg")[1], rb'class="fresh"[^>]*d="M')

    def test_opening_and_closing_times_hold(self):
        site = self.serve()
        token, = site.invite("a")
        settings = (self.contest / "contest.yaml").read_text()
        self.add_settings("opens: 2999-01-01T00:00Z")
        self.assertEqual(self.refusal(site.upload(token, "leaf.2.out", self.best)), (403, "not_open"))
        for path in ("/inputs/leaf.1.in", "/handout.zip", "/data/1.js", "/test-1.svg", "/test-1.html"):
            self.assertEqual(site.ask(path, token)[0], 403, path)
        (self.contest / "contest.yaml").write_text(settings)

        def closing_midway():
            yield self.best[:10]
            self.add_settings("closes: 2001-01-01T00:00Z")
            yield self.best[10:]

        self.assertEqual(self.refusal(site.upload(token, "leaf.2.out", closing_midway())), (403, "closed"))
        self.assertEqual(site.ask("/inputs/leaf.1.in", token), (200, b"4\n1 2\n2 4\n3 5\n5 3\n"))
        self.assertFalse((self.contest / "submissions" / "a").exists())

    def test_an_entrant_has_their_own_deadline_and_may_be_unranked(self):
        self.add_settings("closes: 2001-01-01T00:00Z\nentrants:\n"
                          "  a: {also: [a@example.org], closes: 2999-01-01T00:00Z, ranked: FALSE}")
        site = self.serve()
        extended, other = site.invite("a@example.org", "b")
        before = site.ask("/api/standings")
        self.assertEqual(site.upload(extended, "Copie%20de%20leaf2.txt", self.best)[1]["total"], 10)
        self.assertEqual(self.refusal(site.upload(other, "leaf.2.out", self.best)), (403, "closed"))
        self.assertRegex(site.ask("/me.html", extended)[1], b"2999")
        self.assertEqual(site.ask("/api/standings"), before)

    def test_revoking_stops_an_upload_that_is_under_way(self):
        site = self.serve()

        def revoked_midway():
            yield self.best[:10]
            while not list(self.contest.glob("submissions/.leaf-*")):
                time.sleep(0.01)
            leaf("invite", self.contest, "a", "--revoke")
            yield self.best[10:]

        answer = site.upload(site.invite("a")[0], "leaf.2.out", revoked_midway())
        self.assertEqual(self.refusal(answer), (401, "wrong_token"))
        self.assertFalse((self.contest / "submissions" / "a").exists())

    def test_the_public_sees_no_address_and_no_stray_file(self):
        site = self.serve()
        token, = site.invite("pupil@example.org")
        site.upload(token, "a.zip", zipped({"leaf.2.out": self.best, "diary.txt": b"?"}))
        row, = [row for row in site.ask("/api/standings")[1]["standings"] if row["name"] == "pupil"]
        self.assertEqual(row["entrant"], row["key"])
        for page in "/index.html", "/test-2.html", f"/entrant-{row['key']}.html":
            self.assertNotRegex(site.ask(page)[1], b"@example|diary")
        self.assertIn(b"diary", site.ask("/me.html", token)[1])

    def test_a_hidden_board_keeps_others_progress_off_an_entrants_page(self):
        self.add_settings("compare_to: entrants")
        site = self.serve()
        token, = site.invite("a")
        best = rb"\b%d\b" % site.score()["tests"][3]["best"]
        self.assertRegex(site.ask("/me.html", token)[1], best)
        self.add_settings("leaderboard: hidden")
        site.upload(token, "leaf.4.out", b"")
        self.assertNotRegex(site.ask("/me.html", token)[1], best)

    def test_the_leaderboard_can_be_frozen_or_hidden(self):
        site = self.serve()
        token, = site.invite("late-comer")
        before = site.score()
        self.add_settings("freezes: 2001-01-01T00:00Z")
        self.assertEqual(site.upload(token, "leaf.2.out", self.best)[1]["total"], 10)
        self.assertEqual(site.ask("/api/standings"), (200, before))
        self.assertIn(b"frozen", site.ask("/index.html")[1])
        self.assertNotIn(b"Rank", site.ask("/me.html", token)[1])
        self.add_settings("leaderboard: hidden")
        self.assertEqual(self.refusal(site.ask("/api/standings")), (403, "board_hidden"))
        self.assertEqual([site.ask(page)[0] for page in ("/", "/index.html", "/test-2.html", "/test-2.svg")],
                         [200, 403, 403, 200])

    def test_each_limit_on_uploads_has_its_refusal(self):
        site = self.serve("--max-upload-size", "20000", "--quota", "50000", "--rate", "5")
        token, = site.invite("a")
        self.assertEqual(self.refusal(site.upload(token, "notes.txt", b"")), (422, "unknown_name"))
        for body in (b" " * 3_000_000, iter([b" " * 15_000] * 2)):
            self.assertEqual(self.refusal(site.upload(token, "leaf.2.out", body)), (413, "upload_too_large"))
        self.assertEqual(site.upload(token, "leaf.2.out", b" " * 20_000)[0], 200)
        self.assertEqual(self.refusal(site.upload(token, "leaf.2.out", b" " * 20_000)), (413, "over_quota"))
        self.assertEqual(site.upload(token, "leaf.2.out", self.best)[0], 200)
        self.assertEqual(self.refusal(site.upload(token, "leaf.2.out", b"")), (429, "too_many_uploads"))
        self.assertEqual(len(list((self.contest / "submissions").glob("a/*/*"))), 2)

    def test_slow_clients_are_told_and_dropped(self):
        site = self.serve("--timeout", "1")
        token, = site.invite("a")
        before = self.stored()
        put = f"PUT /api/submissions/leaf.2.out HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {token}\r\n"
        for start in ("GET / HTTP/1.1\r\nHo", put + "Content-Length: 1000\r\n\r\n1 2"):
            with socket.create_connection(("127.0.0.1", site.port)) as client:
                client.sendall(start.encode())
                self.assertRegex(client.makefile().read(), r"(?s)^HTTP/1.1 408 .*too_slow")
        site.stop()
        self.assertEqual(self.stored(), before)

    def test_a_client_that_drips_bytes_is_dropped_though_it_never_pauses(self):
        site = self.serve("--timeout", "2")
        token, = site.invite("a")
        put = f"PUT /api/submissions/leaf.2.out HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {token}\r\n"
        for start in ("GET / HTTP/1.1\r\nHost: ", put + "Content-Length: 100000\r\n\r\n"):
            with socket.create_connection(("127.0.0.1", site.port)) as client:
                client.sendall(start.encode())
                drips = 0
                while not select.select([client], [], [], 0.05)[0]:
                    client.sendall(b"1")
                    self.assertLess(drips := drips + 1, 600, "each byte renewed the client's time")
                self.assertRegex(client.recv(4096), rb"(?s)^HTTP/1.1 408 .*too_slow")
        self.assertFalse((self.contest / "submissions" / "a").exists())

    def test_a_client_that_keeps_up_the_rate_may_take_longer_than_the_timeout(self):
        site = self.serve("--timeout", "3")

        def steadily():
            for _ in range(40):
                yield b"\n" * 640
                time.sleep(0.1)
            yield self.best

        self.assertEqual(site.upload(site.invite("a")[0], "leaf.2.out", steadily())[1]["total"], 10)

    def test_connections_over_the_limit_are_told(self):
        site = self.serve("--max-connections", "2")
        for connection in (site.connect(), site.connect()):
            self.addCleanup(connection.close)
            connection.request("GET", "/leaf.css")
            connection.getresponse().read()
        self.assertEqual(self.refusal(site.ask("/")), (503, "too_many_connections"))

    def test_uploads_at_the_same_moment_all_survive(self):
        site = self.serve()
        tokens = site.invite("a", "b", "c") * 10

        def visit(token):
            answer = site.upload(token, "leaf.2.out", self.best)[1]
            for path in ("/me.html", "/index.html", "/data/2.js"):
                self.assertEqual(site.ask(path, token)[0], 200)
            return token, answer["attempt"], answer["total"]

        with concurrent.futures.ThreadPoolExecutor(15) as pool:
            receipts = set(pool.map(visit, tokens))
        self.assertEqual((len(receipts), {total for _, _, total in receipts}), (30, {10}))
        self.assertEqual(site.ask("/api/standings"), (200, site.score()))

    def test_a_kill_loses_no_acknowledged_upload_and_leaves_no_partial_one(self):
        site = self.serve("--rate", "1000")
        names = [f"e{number}" for number in range(6)]
        body = self.best + b"\n" * 30_000
        acknowledged, enough, stalled = [], threading.Event(), threading.Event()

        def keep_uploading(name, token):
            for _ in range(200):
                try:
                    acknowledged.append((name, site.upload(token, "leaf.2.out", body)[1]["attempt"]))
                except (OSError, http.client.HTTPException):
                    return
                if len(acknowledged) >= 30:
                    enough.set()

        def half_a_body():
            yield self.best
            stalled.set()
            site.process.wait()

        with concurrent.futures.ThreadPoolExecutor(7) as pool:
            pool.submit(site.upload, site.invite("half")[0], "leaf.2.out", half_a_body())
            stalled.wait()
            list(itertools.starmap(pool.submit, zip([keep_uploading] * 6, names, site.invite(*names))))
            enough.wait(120)
            site.process.kill()
        self.assertGreaterEqual(len(acknowledged), 30)

        submissions = self.contest / "submissions"
        self.assertTrue(list(submissions.glob(".leaf-*")))
        standings = self.serve().ask("/api/standings")[1]
        self.assertEqual(standings, site.score())
        self.assertEqual(list(submissions.glob(".leaf-*")) + list(submissions.glob("half")), [])
        attempts = {(path.parent.name, path.name) for path in submissions.glob("e?/*")}
        self.assertLessEqual(set(acknowledged), attempts)
        for name, attempt in attempts:
            self.assertEqual((submissions / name / attempt / "leaf.2.out").read_bytes(), body)
