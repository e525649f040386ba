#include <csignal>
#include <set>

#include "judge/identity/safe_names.hpp"
#include "tests/support/scoring.hpp"

namespace leaf::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

constexpr const char* received =
    "Received: from a by b;\n Sun, 1 Mar 2026 11:15:00 +0100\n"
    "Received: from forged; Thu, 1 Jan 2026 00:00:00 +0000\n";

std::string mail_text(const std::string& from, const std::string& part,
                      const std::string& head = received) {
  return head + "From: " + from +
         "\nDate: Sat, 28 Feb 2026 08:00:00 +0000\nMIME-Version: 1.0\n"
         "Content-Type: multipart/mixed; boundary=cut\n\n--cut\nContent-Type: text/plain\n\n"
         "Hello,\n\nFrom what I see it works.\n--cut\n" +
         part + "\n--cut--\n";
}

std::string attached(const std::string& name, const std::string& body) {
  return "Content-Disposition: attachment; filename=\"" + name + "\"\n\n" + body;
}

class Import : public ContestTest {
 protected:
  Import() { write_corridor_contest(scratch, "", 2); }

  /// Imports twice, and checks that the second time changes nothing.
  Outcome import(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {"import", "c"});
    Outcome outcome = leaf(arguments);
    EXPECT_EQ(outcome.exit_code, 0) << outcome.err;
    const auto before = scratch.snapshot();
    EXPECT_THAT(leaf(arguments).out, HasSubstr("already filed"));
    EXPECT_TRUE(scratch.snapshot() == before);
    return outcome;
  }
};

TEST_F(Import, AnEmailIsDecodedAndDatedByTheReceivingServer) {
  scratch.write("leaf.1.out", corridor_output(102));
  shell("zip -q z.zip leaf.1.out; base64 z.zip > z.txt");
  const std::string text = replace_all(
      mail_text("=?ISO-8859-1?Q?=C9quipe?= =?UTF-8?B?IOadjg==?= <Team@Example.org>",
                "Content-Type: application/zip\nContent-Transfer-Encoding: base64\n"
                "Content-Disposition: attachment; filename*=UTF-8''r%C3%A9ponses.zip\n\n" +
                    scratch.read("z.txt")),
      "\n", "\r\n");
  scratch.write("m.eml", text);
  EXPECT_EQ(import({"m.eml"}).out,
            "m.eml: filed as team@example.org/2026-03-01T101500Z\n\n"
            "Entrant           Name       New  Already filed  Tests found\n"
            "team@example.org  Équipe 李    1              0  1\n\n"
            "Attempts: 1 new, 0 filed before, for 1 entrant.\n");
  const auto stored = scratch.snapshot("c/submissions/team@example.org/2026-03-01T101500Z");
  EXPECT_TRUE(stored.at("réponses.zip") == scratch.read("z.zip"));
  EXPECT_TRUE(stored.at(".message.eml") == text);
  const Json row = standings()["standings"][0];
  EXPECT_EQ(row["name"], "Équipe 李");
  EXPECT_EQ(row["total"], 9.0);
  EXPECT_EQ(warnings, "");
}

TEST_F(Import, AMailboxKeepsPeopleApartAndGoesOnPastABadMessage) {
  const std::string marker = "From x Mon Mar  2 09:30:00 2026\n";
  scratch.write(
      "inbox", marker +
                   mail_text("Team <a@example.org>", attached("leaf.1.out", corridor_output(100))) +
                   '\n' + marker + mail_text("", attached("leaf.1.out", "")) + '\n' + marker +
                   "From: c@example.org\n\nA question\n\n" + marker +
                   mail_text("Team <a@example.com>",
                             attached("../../leaf.1.out", corridor_output(104)), ""));
  const Outcome outcome = leaf({"import", "c", "inbox"});
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_THAT(outcome.err,
              HasSubstr("inbox (message 2): not filed: expected an e-mail with one sender"));
  EXPECT_THAT(outcome.err,
              HasSubstr("inbox (message 3): not filed: no answer was found in the e-mail from c@"));
  EXPECT_TRUE(scratch.has("c/submissions/a@example.com/2026-03-02T093000Z/leaf.1.out"));
  EXPECT_THAT(ranking(), ElementsAre("1 a@example.org 10.0", "2 a@example.com 8.0"));
  EXPECT_EQ(standings()["standings"][0]["name"], "Team (a@example.org)");
}

TEST_F(Import, AMailboxSavedByAnEditorIsStillSplit) {
  const std::string marker = "\nFrom x Mon Mar  2 09:30:00 2026\n";
  const std::string text =
      marker + mail_text("a@example.org", attached("leaf.1.out", corridor_output(100))) + marker +
      mail_text("b@example.org", attached("leaf.1.out", corridor_output(104)));
  for (const std::string& bytes : {text, "\uFEFF" + text.substr(1), widen(text, 2, false, true)}) {
    scratch.remove("c/submissions");
    scratch.write("inbox", bytes);
    import({"inbox"});
    EXPECT_THAT(ranking(), ElementsAre("1 a@example.org 10.0", "2 b@example.org 8.0"));
  }
}

TEST_F(Import, TheSendersOwnDateIsALastResort) {
  write_corridor_contest(scratch, "opens: 2026-03-01T00:00Z\n");
  scratch.write("mails/m.eml",
                mail_text("a@example.org", attached("leaf.1.out", corridor_output(100)), ""));
  const Outcome outcome = import({"mails"});
  EXPECT_THAT(outcome.err, HasSubstr("the sender's own Date is used"));
  EXPECT_THAT(outcome.err, HasSubstr("2026-02-28T08:00:00Z is before the opening"));
  import({"mails", "--time", "2026-03-01T10:00Z"});
  EXPECT_THAT(ranking(), ElementsAre("1 a@example.org 10.0"));
}

TEST_F(Import, LooseFilesNeedAnEntrantAndNoneReplacesAnother) {
  scratch.write("x/leaf.1.out", corridor_output(104));
  scratch.write("y/leaf.1.out", corridor_output(102));
  EXPECT_THAT(fault_of({"import", "c", "x/leaf.1.out"}), HasSubstr("expected --entrant"));
  EXPECT_THAT(fault_of({"import", "c", "x/leaf.1.out", "--entrant", "../x"}),
              HasSubstr("expected an entrant ID"));
  EXPECT_THAT(fault_of({"import", "c", "x/leaf.1.out", "typo", "--entrant", "Ωμέγα"}),
              HasSubstr("typo: expected a file"));
  EXPECT_FALSE(scratch.has("c/submissions/Ωμέγα"));
  import({"x/leaf.1.out", "y/leaf.1.out", "--entrant", "Ωμέγα"});
  EXPECT_THAT(ranking(), ElementsAre("1 Ωμέγα 9.0"));
  EXPECT_THAT(warnings, HasSubstr("not counted: a different file"));
}

TEST_F(Import, AnArchiveOrAFolderNamesOnlyANewEntrant) {
  scratch.write("x/leaf.1.out", corridor_output(104));
  scratch.write("y/leaf.1.out", corridor_output(102));
  shell("tar czf x/team.tar.gz y/leaf.1.out; zip -q y/team.zip x/leaf.1.out; mv x/team.tar.gz .");
  import({"team.tar.gz", "x/"});
  EXPECT_THAT(ranking(), ElementsAre("1 team 9.0", "2 x 8.0"));
  EXPECT_THAT(fault_of({"import", "c", "y/team.zip"}), HasSubstr("this entrant exists already"));
}

TEST_F(Import, SeveralPeopleNeverBecomeOneEntrant) {
  scratch.write("class/a/leaf.1.out", corridor_output(100));
  scratch.write("class/b/leaf.2.out", corridor_output(100));
  shell(
      "mkdir zips c/submissions; zip -qj zips/a.zip class/a/*; zip -qj zips/b.zip class/b/*; zip "
      "-qr all.zip zips; cp zips/b.zip c/submissions/a.zip");
  for (const char* path : {"class", "zips", "all.zip"}) {
    EXPECT_THAT(fault_of({"import", "c", path}), HasSubstr("found answers in several"));
  }
  EXPECT_THAT(fault_of({"import", "c", "zips/a.zip"}), HasSubstr("exists already"));
}

TEST_F(Import, AnEmailStaysWithTheEntrantThatTheCoachChose) {
  scratch.write("inbox/1",
                mail_text("a@example.org", attached("leaf.1.out", corridor_output(100))));
  scratch.write("inbox/2", mail_text(std::string(300, 'n') + " <b@example.org>",
                                     attached("leaf.1.out", corridor_output(100))));
  scratch.write("inbox/notes.txt", "");
  import({"inbox/1", "--entrant", "team"});
  EXPECT_THAT(import({"inbox"}).err, HasSubstr("notes.txt: not judged"));
  EXPECT_THAT(ranking(), ElementsAre("1 b@example.org 10.0", "1 team 10.0"));
  EXPECT_EQ(standings()["standings"][0]["name"], std::string(60, 'n') + "…");
}

TEST_F(Import, GoingBackToAnOlderFileIsPointedOut) {
  write_corridor_contest(scratch, "keep: last\n");
  for (const int moves : {100, 102, 100}) {
    scratch.write("leaf.1.out", corridor_output(moves));
    warnings = import({"leaf.1.out", "--entrant", "a"}).err;
  }
  EXPECT_THAT(warnings, HasSubstr("a later one still counts; --time files it anew"));
}

TEST_F(Import, ACmsExportGivesEachUserTheirAttemptsInOrder) {
  write_corridor_contest(scratch, "keep: last\n", 2);
  scratch.write("cms/u1/9/output_000.txt.txt", corridor_output(104));
  scratch.write("cms/u1/10/output_000.txt.txt", corridor_output(102));
  scratch.write("cms/u1/11/output_000.txt.txt", corridor_output(104));
  scratch.write("cms/notes.txt", "");
  scratch.write("cms/u2/12/output_001.txt", corridor_output(100));
  shell("zip -qr cms.zip cms");
  EXPECT_THAT(fault_of({"import", "c", "cms.zip"}), HasSubstr("found a CMS export"));
  EXPECT_THAT(import({"cms"}).err, HasSubstr("notes.txt: not judged"));
  EXPECT_THAT(ranking(), ElementsAre("1 u2 10.0", "2 u1 8.0"));
}

TEST_F(Import, AFullDiskOrAKillLeavesNoPartOfAnAttempt) {
  scratch.write("a/leaf.1.out", corridor_output(100));
  scratch.write("a/leaf.2.out", corridor_output(100) + std::string(4'000'000, '\n'));
  const Outcome full =
      Process({"bash", "-c", "ulimit -f 100; exec \"$0\" import c a", leaf_program()},
              scratch.root())
          .wait();
  EXPECT_EQ(full.exit_code, 2);
  EXPECT_THAT(full.err, HasSubstr("c/submissions: cannot be written"));
  EXPECT_TRUE(list_folder(scratch.path("c/submissions")).empty());

  Process killed({leaf_program(), "import", "c", "a"}, scratch.root());
  while (list_folder(scratch.path("c/submissions")).empty()) {
  }
  killed.signal(SIGKILL);
  killed.wait();
  EXPECT_THAT(ranking(), ::testing::AnyOf(ElementsAre(), ElementsAre("1 a 20.0")));
  EXPECT_EQ(warnings, "");
  import({"a"});
  EXPECT_EQ(list_folder(scratch.path("c/submissions")).size(), 1U);
}

TEST(SafeNames, DifferentIdentitiesGetDifferentUsableIds) {
  const std::string long_name(300, 'x');
  const std::vector<std::string> identities = {
      "a/b", "a%2Fb", "a_b", "a\\b", ".",    "..",       "%2E.",          "李",
      "王",  "a\n",   "a.",  "\xFF", "\xFE", "__MACOSX", "1" + long_name, "2" + long_name};
  std::set<std::string> ids;
  for (const std::string& identity : identities) {
    EXPECT_EQ(error_of([&] { check_entrant_id(entrant_id_for(identity)); }), "no error");
    ids.insert(entrant_id_for(identity));
  }
  EXPECT_EQ(ids.size(), identities.size());
  EXPECT_EQ(entrant_id_for("李@例.cn"), "李@例.cn");
  EXPECT_EQ(safe_file_name("x/.."), ".%2E");
  EXPECT_EQ(safe_file_name(".receipt"), "%2Ereceipt");
}

}  // namespace
}  // namespace leaf::testing
