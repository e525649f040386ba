"""The desk's routes: who may use them, what they show, and what they change."""

import http.client
import io
import json
import random
import re
import threading
import time
import zipfile

from desk import Desk, send
from own_task import SERVE_OPTIONS, OwnTaskTest
from program import ROOT, RoundTest, corridor
from wrappings import mail, mbox, zipped

CLASS = "ID,Name,Email\nann,Ann Lee,ann@example.org\nbob,Bob Roy,bob@example.org\ncy,Cy Wu,cy@example.org\n"
SOURCE = (ROOT / "judge/desk/desk.cpp").read_text()
ROUTES = ["state", *re.findall(r'\{"([a-z-]+)", \{\w+, (?:true|false)\}\}', SOURCE)]


class DeskTest(RoundTest):
    options = ()

    def setUp(self):
        super().setUp()
        self.open_desk(*self.options)
        self.tokens = self.desk.enrol(CLASS)

    def open_desk(self, *options):
        self.desk = Desk(self.contest, *options)
        self.addCleanup(self.desk.stop)

    def row(self, entrant, condition):
        self.desk.wait_until(lambda: condition(self.desk.entrants()[entrant]))
        return self.desk.entrants()[entrant]


class AccessTest(DeskTest):
    def files(self):
        return {path: path.read_bytes() for path in self.contest.rglob("*") if path.is_file()}

    def test_each_route_refuses_no_token_an_entrants_token_another_origin_and_a_proxy(self):
        self.assertEqual(len(ROUTES), 10)
        self.desk.upload(self.tokens["ann"], "leaf.1.out", corridor(100))
        view = self.desk.state()["view"]
        row = self.row("ann", lambda row: row["page"])
        pages = ["index.html", "test-1.html", "replay.html", row["page"], f"data/{row['cells'][0][2]}.js"]
        before = self.files()
        strangers = [({"Origin": "https://example.org"}, "other_origin"), ({"Origin": "null"}, "other_origin"),
                     ({"Origin": self.desk.url.rstrip("/")}, "other_origin"),
                     ({"Sec-Fetch-Site": "same-site"}, "other_origin"),
                     ({"Sec-Fetch-Site": "cross-site"}, "other_origin"),
                     ({"Host": "127.0.0.1.example.org"}, "desk_is_local"),
                     ({"X-Forwarded-For": "192.0.2.1"}, "desk_is_local"),
                     ({"Forwarded": "for=192.0.2.1"}, "desk_is_local")]
        wrong_tokens = [({"Authorization": token and f"Bearer {token}"}, "not_the_coach")
                        for token in (None, self.tokens["ann"], view.split("/")[1], self.desk.token[:-1])]
        fields = {"seen": 0, "notice": "Hello", "id": "bob", "answer": "entrant", "entrant": "", "url": self.desk.url}
        for route in ROUTES:
            for headers, error in wrong_tokens + strangers:
                response = self.desk.post(route, {"cy.zip": zipped({"leaf.1.out": corridor(100)})}, headers, **fields)
                self.assertEqual((response.status // 100, response.data["error"]), (4, error), (route, headers))
            self.assertEqual(send(self.desk.desk_port, "GET", f"/api/{route}").status, 401)
            # The pupils' port has no such route, whatever the token.
            self.assertEqual(send(self.desk.port, "POST", f"/api/{route}", b"", {
                "Authorization": f"Bearer {self.desk.token}"}).status, 405)
        for page in pages:
            self.assertEqual(self.desk.view(page).status, 200)
            for key in "none", self.tokens["ann"]:
                self.assertEqual(send(self.desk.desk_port, "GET", f"/view/{key}/en/{page}").status, 401)
            for headers, error in strangers:
                self.assertEqual(send(self.desk.desk_port, "GET", f"/{view}en/{page}", None, headers).data["error"],
                                 error)
        self.assertEqual(self.files(), before)
        self.assertEqual(self.desk.ask("/me.html", self.desk.token)[0], 401)
        self.assertNotIn(self.desk.token, self.desk.said())

    def test_the_page_itself_holds_nothing_of_the_contest_and_sets_no_cookie(self):
        page = send(self.desk.desk_port, "GET", "/")
        self.assertNotRegex(page.data.decode(), "Round|Ann")
        self.assertIn("frame-ancestors 'none'", page.getheader("Content-Security-Policy"))
        self.assertIsNone(self.desk.post("state").getheader("Set-Cookie"))
        for path in "/contest.yaml", "/desk.cpp", "/..":
            self.assertEqual(send(self.desk.desk_port, "GET", path).status, 404)

    def test_a_flag_lets_a_proxy_in_and_still_no_other_origin(self):
        self.open_desk("--desk-host", "127.0.0.1")
        proxy = {"Host": "desk.example.org", "X-Forwarded-For": "192.0.2.1"}
        self.assertEqual([self.desk.post("state", {}, {**proxy, "Origin": origin}).status
                          for origin in ("https://desk.example.org", "https://example.org")], [200, 403])
        self.leaf("serve", "c", "--desk-host", "127.0.0.1", code=2)


class WatchingTest(DeskTest):
    def test_it_shows_everybody_while_the_leaderboard_is_hidden_frozen_and_secret(self):
        self.desk.change("rule", leaderboard="hidden", best="secret", freezes="2026-03-01T10:00Z")
        self.desk.ask("/me.html", self.tokens["bob"])
        self.desk.upload(self.tokens["ann"], "leaf.2.out", corridor(105))
        row = self.row("ann", lambda row: row["attempts"])
        self.assertEqual((row["rank"], row["total"], row["cells"][0], row["cells"][1][:2]),
                         (1, "7.500", None, ["g7", "7.500"]))
        self.assertIn(b"7.500 / 10.000", self.desk.view(f"data/{row['cells'][1][2]}.js").data)
        self.assertIn(b"7.500", self.desk.view("index.html").data)
        self.open_desk()
        self.assertEqual({entrant: (row["opened"], row["attempts"]) for entrant, row in self.desk.entrants().items()},
                         {"ann": (False, 1), "bob": (True, 0), "cy": (False, 0)})

    def test_it_says_whose_files_keep_failing_and_why(self):
        for name, data in ("leaf.1.out", corridor(100)), ("leaf.1.out", b"x"), ("leaf.2.out", corridor(100)), \
                ("leaf.1.out", b"1 1 2 2\n"):
            self.desk.upload(self.tokens["ann"], name, data)
        for _ in range(3):
            self.desk.upload(self.tokens["bob"], "answer.docx", b"words")
        self.desk.upload(self.tokens["cy"], "all.zip", zipped({"main.py": b"print()"}))
        self.row("cy", lambda row: row["failing"])
        failing = {entrant: row["failing"] for entrant, row in self.desk.entrants().items()}
        self.assertEqual([each["count"] for each in failing.values()], [2, 3, 1])
        for each, why in zip(failing.values(),
                             ["leaf.1.out, line 1: .*diagonal", "answer.docx was not kept", "no answer"]):
            self.assertRegex(each["why"], why)
        self.assertEqual(self.desk.view(f"data/{failing['ann']['replay']}.js").status, 200)
        for entrant in failing:
            self.desk.upload(self.tokens[entrant], "leaf.1.out", corridor(100))
            self.row(entrant, lambda row: row["failing"] is None)

    def test_it_tells_of_a_disagreement_and_of_a_broken_contest_yaml(self):
        self.desk.change("rule", closes="2026-03-01T12:00", zone="Europe/Paris")
        self.configure("closes: 2026-03-01T10:00Z\n")
        self.assertEqual([(each["value"], each["written"]) for each in self.desk.state()["disagreements"]],
                         [("2026-03-01T11:00:00Z", "2026-03-01T10:00:00Z")])
        self.configure("close: 1\n")
        self.desk.wait_until(lambda: "contest.yaml:3: expected a known key" in str(self.desk.state()["warnings"]))

    def test_a_state_that_the_page_has_is_not_sent_again(self):
        serial = self.desk.state()["serial"]
        self.assertEqual(self.desk.do("state", known=serial), {"serial": serial})


class ChangingTest(DeskTest):
    def test_two_tabs_cannot_undo_each_others_changes(self):
        changes = [("rule", {"closes": "2030-03-01T12:00Z"}, {"undo": "closes"}),
                   ("rule", {"entrant": "ann", "ranked": "false"}, {"entrant": "ann@example.org", "ranked": "true"}),
                   ("who", {"id": "bob", "answer": "entrant", "entrant": "cy"}, {"id": "bob", "answer": "undo"})]
        for route, first, second in changes:
            # Each is on another subject than those before it, so having seen none of them is no conflict.
            self.desk.do(route, seen=0, **first)
            self.assertEqual(self.desk.post(route, seen=0, **second).status, 409)
            self.assertEqual(self.desk.post(route, **second).status, 409)
        self.assertEqual([ruling["stands"] for ruling in self.desk.state()["rulings"]], [True] * 3)
        for route, _, second in changes:
            self.desk.change(route, **second)
        later = {"class.csv": CLASS.replace("ann@", "lee@").encode()}
        version = self.desk.do("class-list", later)["version"]
        self.desk.enrol("ID,Name\ndi,Di Fox\n")
        self.assertEqual(self.desk.post("class-list", later, confirm=version).status, 409)

    def test_a_kill_leaves_each_change_whole_or_absent(self):
        def change(round):
            number = f"{round:04}"
            self.desk.change("rule", notice=number, closes=f"{2100 + round}-01-01T00:00Z")
            self.desk.enrol(f"ID,Name\na{number},A {number}\nb{number},B {number}\n")

        def keep_changing():
            try:
                while True:
                    change(len(done))
                    done.append(True)
            except (OSError, ValueError, http.client.HTTPException):
                pass

        done = []
        chance = random.Random(1)
        for _ in range(6):
            (worker := threading.Thread(target=keep_changing)).start()
            count = len(done)
            self.desk.wait_until(lambda: len(done) > count)
            time.sleep(chance.random() / 30)
            self.desk.process.kill()
            worker.join()
            self.desk.process.wait()
            self.open_desk()
            state = self.desk.state()
            round = int(state["settings"]["notice"])
            self.assertEqual(state["settings"]["closes"], f"{2100 + round}-01-01T00:00:00Z")
            self.assertIn(round, [len(done) - 1, len(done)])
            pupils = {row["id"]: row["invited"] for row in state["entrants"] if row["id"][1].isdigit()}
            for entrant, is_invited in pupils.items():
                self.assertEqual(pupils["ab"[entrant[0] == "a"] + entrant[1:]], is_invited)

    def test_a_class_list_is_shown_before_it_is_taken_and_other_columns_can_be_chosen(self):
        files = {"élèves.csv": "Nom;Courriel;Email\nDi Fox;di@example.org;fox@example.net\n".encode()}
        reading = self.desk.do("class-list", files)
        self.assertRegex(reading["fault"], "^élèves.csv:1: ")
        self.assertEqual([column["heading"] for column in reading["columns"]], ["Nom", "Courriel", "Email"])
        reading = self.desk.do("class-list", files, address="C")
        self.assertEqual((reading["pupils"], reading["taken"]), ([["Di Fox", "fox@example.net", "fox@example.net"]],
                                                                 {"name": [0], "address": [2], "id": []}))
        self.assertEqual(len(self.desk.entrants()), 3)
        self.desk.do("class-list", files, address="C", confirm=reading["version"])
        self.assertEqual(self.desk.entrants()["fox@example.net"]["name"], "Di Fox")

    def test_each_member_of_a_team_gets_a_slip_with_their_times_and_a_stranger_gets_none(self):
        self.desk.change("who", id="bob", answer="entrant", entrant="ann")
        self.desk.change("rule", timezone="Europe/Paris", closes="2030-03-01T12:00Z", language="fr")
        self.desk.change("rule", entrant="cy", closes="2030-03-01T13:00Z")
        self.take({"m.eml": mail("who@example.net", {"leaf.1.out": corridor(100)})})
        slips = self.desk.do("slips", url="https://leaf.example.org/")["slips"]
        self.assertEqual([(slip["name"], slip["times"][-13:-8]) for slip in slips],
                         [("Ann Lee", "13:00"), ("Bob Roy", "13:00"), ("Cy Wu", "14:00")])
        self.assertEqual(self.desk.entrants()["ann"]["name"], "Ann Lee + Bob Roy")
        self.assertEqual(self.desk.state()["site_url"], "https://leaf.example.org/")
        self.assertEqual(self.desk.post("slips", url="leaf.example.org").status, 422)

    def test_files_are_imported_together_under_their_own_names(self):
        self.desk.change("rule", closes="2026-03-01T12:00Z")
        answers = {name: zipped({"leaf.1.out": corridor(100)}) for name in ("Ann Lee.zip", "-Bob Roy.zip")}
        summary = self.desk.do("import", answers, time="2026-03-01T12:30", zone="Europe/Paris")
        self.assertEqual([(row["entrant"], row["new"]) for row in summary["entrants"]], [("ann", 1), ("bob", 1)])
        self.assertEqual(self.totals(), {"ann": 10, "bob": 10})
        summary = self.desk.do("import", {"Ann Lee et Cy Wu.zip": zipped({"leaf.2.out": corridor(100)})})
        self.assertEqual(summary["held"], 1)
        self.assertEqual([(each["held"], each["likely"]) for each in self.desk.state()["questions"]],
                         [(True, ["ann", "cy"])])
        self.assertIn("after the close",
                      str(self.desk.do("import", {"leaf.3.out": corridor(100)}, entrant="cy")["said"]))

    def test_the_downloads_are_those_of_the_terminal_with_its_warnings(self):
        self.desk.do("import", {"inbox.mbox": mbox(mail(sender, {"leaf.1.out": corridor(105)})
                                                   for sender in ("ann@example.org", "who@example.net"))})
        marks = self.desk.post("marks", semicolons="yes")
        self.assertEqual(marks.data.decode().replace("\r", ""),
                         self.leaf("score", "c", "--all", "--format=csv-semicolon"))
        self.assertIn('who is "who@example.net"', json.loads(marks.getheader("Leaf-Said"))[0])
        self.assertEqual(zipfile.ZipFile(io.BytesIO(self.desk.do("replies"))).namelist(),
                         ["ann.eml", "bob.eml", "cy.eml", "who@example.net.eml"])
        for fields, options in ({}, ["--no-solutions"]), ({"solutions": "yes"}, []):
            report = zipfile.ZipFile(io.BytesIO(self.desk.do("report", **fields)))
            self.leaf("report", "c", "-o", "site", *options)
            self.assertEqual({name: report.read(name) for name in report.namelist()},
                             {str(path.relative_to(self.folder / "site")): path.read_bytes()
                              for path in (self.folder / "site").rglob("[!.]*.*")})


class OwnTaskDeskTest(DeskTest, OwnTaskTest):
    options = SERVE_OPTIONS

    def test_it_works_for_a_task_with_its_own_checker(self):
        for entrant, answer in ("ann", b"8"), ("bob", b"8"), ("cy", b"none"):
            self.desk.upload(self.tokens[entrant], "small.out", answer)
        self.assertIn("no number in none", self.row("cy", lambda row: row["failing"])["failing"]["why"])
        self.assertEqual(self.desk.entrants()["ann"]["cells"], [None, ["g10", "10.000", None]])
        self.assertEqual(self.desk.view("test-1.html").status, 200)
        self.assertEqual(self.desk.view("replay.html").status, 404)
        self.assertIn(b"1,ann,Ann Lee,10.000", self.desk.do("marks"))
