"""Which columns and rows of a class list are the pupils'."""

from judge.class_lists.lists import ListTest

ANN = "a@example.org|Ann Lee|a@example.org"
BOB = "b@example.org|Bob Roy|b@example.org"
TWO_ADDRESSES = "Name,School email,Personal email\nAnn Lee,a@example.org,home@example.net\n"


class Columns(ListTest):
    def test_the_columns_are_told_on_standard_error_alone(self):
        links = self.run_list("Nom;Prénom;Classe;Courriel\nLee;Ann;2B;a@example.org\n")
        self.assertRegex(links, r"\Aa@example.org\thttp\S+\n\Z")
        self.assertEqual(self.said, 'list: 1 pupil: names from B "Prénom", A "Nom"; addresses from D "Courriel"; '
                         "IDs from the addresses\n")

    def test_a_dry_run_writes_nothing(self):
        self.put({"list": b""})
        before = sorted(self.folder.rglob("*"))
        self.assertEqual(self.read("ID,Name,Email\n7,Ann Lee,a@example.org\n", "-o", "drafts"),
                         ["7|Ann Lee|a@example.org"])
        self.assertEqual(sorted(self.folder.rglob("*")), before)
        self.leaf("invite", "c", "ann", "--dry-run", code=2)
        self.assertIn("expected --list", self.said)

    def test_other_peoples_names_and_addresses_are_not_taken(self):
        for text in ("Student name,School name,Team name,Email\nAnn Lee,Hill High,Owls,a@example.org",
                     "Name,Emergency contact email,Contact email\nAnn Lee,mum@example.org,a@example.org",
                     "StudentName,ParentEmail,StudentEmail\nAnn Lee,mum@example.org,a@example.org",
                     "Nom,Prénom,Mail du prof,Ton adresse\nLee,Ann,prof@example.org,a@example.org",
                     "Élève;Nom;Prénom;E-mail;Nom du responsable\nLEE Ann;Lee;Ann;a@example.org;Roy",
                     "Student,Full name,First name,Email\nAnn Lee,Ann Lee,Ann,a@example.org",
                     "Name,Email,Notes\nAnn Lee,a@example.org,ask mum@example.org first",
                     "Email Address,Your name,Your email\na@example.org,Ann Lee,A@example.org",
                     "Kid,Club,Parent email,Post\nAnn Lee,Owls,mum@example.org,a@example.org",
                     "Teacher,t@example.org\nName,Class 2B\nName,Email\nAnn Lee,a@example.org"):
            with self.subTest(text):
                self.assertEqual(self.read(text), [ANN])

    def test_a_lone_address_of_an_adult_is_taken_only_if_chosen(self):
        text = "Name,Parent email\nAnn Lee,mum@example.org\n"
        self.assertEqual(self.read(text), ["Ann Lee|Ann Lee"])
        self.assertIn("add --address-column 'Parent email'", self.said)
        self.assertEqual(self.read(text, "--address-column", "B"), ["mum@example.org|Ann Lee|mum@example.org"])
        self.assertIn("found none", self.refusal("Parent email\nmum@example.org\n"))

    def test_two_columns_that_could_be_the_address_are_a_question(self):
        self.assertIn('list:1: expected one column for the pupil\'s address, found B "School email" (such as '
                      '"a@example.org") and C "Personal email" (such as "home@example.net"); add --address-column '
                      "'School email' or --address-column 'Personal email'", self.refusal(TWO_ADDRESSES))
        for headings in "Name,Email,Email\n", "Name,Email,Other\n", "":
            self.assertRegex(self.refusal(headings + "Ann Lee,a@example.org,b@example.org\n"),
                             "add --address-column .* or --address-column")

    def test_columns_that_could_be_the_name_are_a_question(self):
        for headings in "Name,Name", "First name,Family name in capitals", "Nom,Prénom officiel":
            self.assertIn("expected one column for the pupil's name", self.refusal(headings + "\nAnn,LEE\n"))

    def test_a_column_is_chosen_by_heading_letter_or_number(self):
        for column in "school EMAIL", "B", "b", "2":
            self.assertEqual(self.read(TWO_ADDRESSES, "--address-column", column), [ANN])
        self.assertEqual(self.read(TWO_ADDRESSES, "--address-column", "B", "--address-column", "C"),
                         [ANN + ", home@example.net"])
        self.assertEqual(self.read(TWO_ADDRESSES, "--address-column", "none"), ["Ann Lee|Ann Lee"])
        self.assertEqual(self.read("ID,Name,Email\n1,Ann Lee,a@example.org", "--id-column", "none"), [ANN])
        self.assertEqual(self.read("Nr,Nachname,Vorname\n7,Lee,Ann", "--id-column", "Nr", "--name-column", "Vorname",
                                   "--name-column", "Nachname"), ["7|Ann Lee"])
        self.assertEqual(self.read("7,Ann Lee", "--id-column", "1"), ["7|Ann Lee"])
        self.assertIn("warning: list:1: is read as a pupil", self.said)
        self.assertIn('expected one column for --name-column D, found none; give the letter of one of A "Name", B',
                      self.refusal(TWO_ADDRESSES, "--address-column", "B", "--name-column", "D"))


class Rows(ListTest):
    def test_canvas(self):
        self.assertEqual(self.read('Student,ID,SIS User ID,SIS Login ID,Section,Leaf (501)\n,,,,,Manual Posting\n'
                                   '    Points Possible,,,,,10.00\n"Lee, Ann",4102,S7,alee,A,\n'
                                   '"Student, Test",4199,,f3a9,A,\n'), ["4102|Lee, Ann||S7, alee"])
        for line, text in (2, "Manual Posting"), (3, "Points Possible"), (5, "Student, Test"):
            self.assertIn(f'list:{line}: passed over, as it is not a pupil: "{text}"', self.said)

    def test_brightspace(self):
        self.assertEqual(self.read("OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n"
                                   '#1001,#alee,"Lee, Jr",Ann,a@example.org,#\n,#broy,Roy,Bob,b@example.org,#\n'),
                         ["1001|Ann Lee, Jr|a@example.org|alee", "broy|Bob Roy|b@example.org"])

    def test_blackboard(self):
        self.assertEqual(self.read("Last Name\tFirst Name\tUsername\tStudent ID\nLee\tAnn\talee\t7\n"
                                   "Roy_PreviewUser\tBob\tbroy_previewuser\t\n".encode("utf-16")), ["alee|Ann Lee||7"])

    def test_moodle_keeps_the_ids_of_earlier_releases(self):
        self.assertEqual(self.read("First name,Last name,ID number,Email address\nAnn,Lee,7,a@example.org\n"),
                         [ANN + "|7"])

    def test_an_id_that_was_taken_for_a_quantity_draws_a_warning(self):
        self.assertEqual(self.read("ID,Name\n1001.0,Ann Lee\n1.2E+11,Bob Roy\n1.2,Cy Fox\n"),
                         ["1001.0|Ann Lee", "1.2E+11|Bob Roy", "1.2|Cy Fox"])
        self.assertEqual(self.said.count("a spreadsheet may have changed"), 2)

    def test_a_further_id_that_two_pupils_have_is_nobodys(self):
        self.assertEqual(self.read("ID,Name,Login\n1,Ann Lee,2\n2,Bob Roy,x\n3,Cy Fox,X\n4,Di Orr,4\n"),
                         ["1|Ann Lee", "2|Bob Roy", "3|Cy Fox", "4|Di Orr"])
        self.assertEqual(self.said.count("shares a further ID"), 3)

    def test_every_row_is_a_pupil_or_is_named(self):
        rows = ["Group,Last name,First name,Email", '# Left, "in March', "#N/A,Lee,Ann,a@example.org", "---,---",
                "Group,Last name,First name,Email", "#2,Roy,Bob,b@example.org", "B", ",Total,Cy,#REF!", "Total,3",
                "3 élèves"]
        self.assertEqual(self.read("\n".join(rows)), [ANN, BOB, "Cy Total|Cy Total"])
        for line in 2, 4, 5, 7, 9, 10:
            self.assertIn(f"list:{line}: passed over", self.said)
        self.assertIn('list:8: has an error in column D, read as empty: "#REF!"', self.said)

    def test_many_remarks_are_summed_up(self):
        self.assertEqual(self.read("ann\n" + "#bob\n" * 100), ["ann"])
        self.assertIn("list: the same for rows 10-101", self.said)

    def test_a_row_that_cannot_be_told_is_refused(self):
        self.assertIn("list:2: expected a name", self.refusal("Name,Email\n#Bob Roy,b@example.org\n"))
        self.assertIn("list:2: expected a closing quote",
                      self.refusal('Name,Email\n"Ann Lee,a@example.org\n"Bob Roy",b@example.org\n'))

    def test_limits(self):
        most = "".join(f"p{n}\n" for n in range(20000))
        self.assertEqual(len(self.read(most + ",,\n" * 50000)), 20000)
        self.assertIn("list:20001: expected at most 20000 rows", self.refusal(most + "p\n"))
        self.assertIn("list:2: expected at most 32768 bytes in a cell", self.refusal("ID,Name\n1," + "n" * 32769))
        self.assertIn("list:1: expected at most 1000 columns", self.refusal("a," * 1001))
        self.assertIn("expected at most 64 MiB of cells", self.refusal(("," * 999 + "a\n") * 3000))
